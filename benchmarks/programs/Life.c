/* The twin of Life.ms. One kind of table serves as both set and dictionary. */
#include "support.h"

typedef struct { int x, y; } Cell;
typedef struct { Cell cell; int count; } Entry; /* free while its count is 0 */
typedef struct { Entry *entries; size_t size, capacity; } Table;

static Table new_table(size_t capacity) {
    return (Table){checked(calloc(capacity, sizeof(Entry))), 0, capacity};
}

static Entry *entry_for(const Table *table, Cell cell) {
    for (size_t hash = (cell.x * 65599L + cell.y) * 0x9E3779B97F4A7C15u >> 32;; hash++) {
        Entry *entry = &table->entries[hash & (table->capacity - 1)];
        if (!entry->count || (entry->cell.x == cell.x && entry->cell.y == cell.y)) return entry;
    }
}

static void grow(Table *table) {
    Table larger = new_table(2 * table->capacity);
    for (Entry *each = table->entries; each < table->entries + table->capacity; each++)
        if (each->count) *entry_for(&larger, each->cell) = *each;
    larger.size = table->size;
    free(table->entries);
    *table = larger;
}

static void add(Table *table, Cell cell) {
    if (2 * table->size >= table->capacity) grow(table);
    Entry *entry = entry_for(table, cell);
    if (entry->count++ == 0) {
        entry->cell = cell;
        table->size++;
    }
}

static Table neighbor_counts(const Table *cells) {
    Table counts = new_table(8);
    for (Entry *each = cells->entries; each < cells->entries + cells->capacity; each++) {
        if (!each->count) continue;
        for (int dx = -1; dx <= 1; dx++)
            for (int dy = -1; dy <= 1; dy++)
                if (dx || dy) add(&counts, (Cell){each->cell.x + dx, each->cell.y + dy});
    }
    return counts;
}

static void step(Table *cells) {
    Table counts = neighbor_counts(cells), survivors = new_table(8);
    for (Entry *each = counts.entries; each < counts.entries + counts.capacity; each++)
        if (each->count == 3 || (each->count == 2 && entry_for(cells, each->cell)->count))
            add(&survivors, each->cell);
    free(counts.entries);
    free(cells->entries);
    *cells = survivors;
}

int main(int argc, char **argv) {
    long size = problem_size(argc, argv), checksum = 0;
    Table cells = new_table(8);
    for (int i = 0; i < 1500; i++) {
        int x = below(64), y = below(64);
        add(&cells, (Cell){x, y});
    }
    for (long generation = 0; generation < size; generation++) {
        step(&cells);
        long sum = 0;
        for (Entry *each = cells.entries; each < cells.entries + cells.capacity; each++)
            if (each->count) sum += abs(each->cell.x) + abs(each->cell.y);
        add_to_checksum(&checksum, sum);
    }
    printf("%ld\n", checksum);
}
