/* The twin of Words.ms. */
#include <ctype.h>

#include "support.h"

static const char *const syllables[] = {"ka", "lo", "mi",  "ren", "tu", "sha",
                                        "vo", "ne", "pri", "dal", "e",  "qua"};

static void put_word(Text *text) {
    for (long n = below(4) + 1; n > 0; n--) put_all(text, syllables[below(12)]);
}

static void put_sentence(Text *text) {
    size_t start = text->size;
    put_word(text);
    text->characters[start] = toupper(text->characters[start]);
    for (long n = below(12) + 3; n > 0; n--) {
        put(text, ' ');
        put_word(text);
    }
    put_all(text, ". ");
}

typedef struct { char *word; long count; } Entry;
typedef struct { Entry *entries; size_t size, capacity; } Table;

static Table new_table(size_t capacity) {
    return (Table){checked(calloc(capacity, sizeof(Entry))), 0, capacity};
}

static Entry *entry_for(const Table *table, const char *word) {
    uint32_t hash = 2166136261u;
    for (const char *each = word; *each; each++) hash = (hash ^ *each) * 16777619u;
    for (;; hash++) {
        Entry *entry = &table->entries[hash & (table->capacity - 1)];
        if (!entry->word || strcmp(entry->word, word) == 0) return entry;
    }
}

static void grow(Table *table) {
    Table larger = new_table(2 * table->capacity);
    for (size_t i = 0; i < table->capacity; i++)
        if (table->entries[i].word) *entry_for(&larger, table->entries[i].word) = table->entries[i];
    larger.size = table->size;
    free(table->entries);
    *table = larger;
}

static void count(Table *table, const char *word) {
    if (2 * table->size >= table->capacity) grow(table);
    Entry *entry = entry_for(table, word);
    if (!entry->word) {
        entry->word = checked(strdup(word));
        table->size++;
    }
    entry->count++;
}

static void count_all(Table *table, const char *next) {
    Text word = {0};
    for (;;) {
        while (*next && !isalpha(*next)) next++;
        if (!*next) break;
        for (word.size = 0; isalpha(*next); next++) put(&word, tolower(*next));
        put(&word, '\0');
        count(table, word.characters);
    }
    free(word.characters);
}

static int by_rank(const void *first, const void *second) {
    const Entry *a = first, *b = second;
    return a->count == b->count ? strcmp(a->word, b->word) : a->count > b->count ? -1 : 1;
}

static Text report_of(const Table *table) {
    Entry *ranking = checked(malloc((table->size + 1) * sizeof *ranking));
    for (size_t i = 0, n = 0; i < table->capacity; i++)
        if (table->entries[i].word) ranking[n++] = table->entries[i];
    qsort(ranking, table->size, sizeof *ranking, by_rank);
    Text report = {0};
    for (size_t i = 0; i < table->size; i++) {
        put_all(&report, ranking[i].word);
        put_all(&report, ": ");
        put_number(&report, ranking[i].count);
        put(&report, '\n');
    }
    free(ranking);
    return report;
}

int main(int argc, char **argv) {
    long size = problem_size(argc, argv), checksum = 0;
    Text text = {0};
    for (long i = 0; i < size; i++) put_sentence(&text);
    put(&text, '\0');
    Table table = new_table(16);
    count_all(&table, text.characters);
    Text report = report_of(&table);
    for (size_t i = 0; i < report.size; i++) add_to_checksum(&checksum, report.characters[i]);
    printf("%ld\n", checksum);
}
