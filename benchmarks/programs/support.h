/* What the programs share: the twin of Support.ms. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static inline long problem_size(int argc, char **argv) {
    if (argc != 2) {
        fprintf(stderr, "usage: %s SIZE\n", argv[0]);
        exit(2);
    }
    return atol(argv[1]);
}

static inline void *checked(void *memory) {
    if (!memory) abort();
    return memory;
}

static inline long below(long limit) {
    static long seed = 42;
    seed = (seed * 1664525 + 1013904223) & 0x3FFFFFFF;
    return (seed >> 10) % limit;
}

static inline void add_to_checksum(long *checksum, long number) {
    *checksum = (*checksum * 31 + number) % 1000003;
}

/* A string that grows at its end. It starts as all zeros. */
typedef struct {
    char *characters;
    size_t size, capacity;
} Text;

static inline void put(Text *text, char character) {
    if (text->size == text->capacity) {
        text->capacity = text->capacity ? 2 * text->capacity : 16;
        text->characters = checked(realloc(text->characters, text->capacity));
    }
    text->characters[text->size++] = character;
}

static inline void put_all(Text *text, const char *string) {
    while (*string) put(text, *string++);
}

static inline void put_number(Text *text, long number) {
    if (number >= 10) put_number(text, number / 10);
    put(text, '0' + number % 10);
}
