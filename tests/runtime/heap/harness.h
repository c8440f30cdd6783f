/* A tiny program for the memory manager to serve, and what its test cases share. */
#ifndef HARNESS_H
#define HARNESS_H

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "heap/collector.h"
#include "text.h"

enum {
    PAIR = MS_FIRST_DECLARED, /* two slots */
    PARTICLE,                 /* five slots, of which 1 and 3 are raw */
    MIXED,                    /* two parts of values, one of text, one of bytes, and two slots */
    LIST,                     /* a part of values and a slot */
    EMPTY,
    CLASS_SIDE, /* like LIST */
    BEHAVIOR_COUNT
};

enum { CONSTANT_COUNT = 4 };

#define CHECK(condition) ((condition) ? (void)0 : fail(__FILE__, __LINE__, #condition))
#define NOINLINE static __attribute__((noinline))

/* Defines a case, which the first argument of the executable selects. */
#define CASE(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void add_##name(void) { add_case(#name, name); }           \
    static void name(void)

void add_case(const char *name, void (*run)(void));
__attribute__((noreturn)) void fail(const char *file, int line, const char *condition);

extern ms_value constants[CONSTANT_COUNT];
extern ms_value stateful_class;
extern bool refuses_realloc;
extern size_t refused_reallocs;
extern jmp_buf *fatal_exit; /* if set, ms_fatal jumps there */

size_t random_below(size_t bound);
size_t resident_bytes(void);
size_t peak_resident_bytes(void);

/* Overwrites what finished calls left on the stack. */
void scrub_stack(void);

/* Allocates garbage of many sizes until there have been that many more collections. */
void churn(size_t collections);

MS_INLINE ms_value pair(ms_value first, ms_value second) {
    ms_value object = ms_allocate(PAIR, 3, 0);
    MS_WORD(object, 1) = first;
    MS_WORD(object, 2) = second;
    return object;
}

MS_INLINE ms_value *elements_of(ms_value object) { return MS_PART(object, 0).elements; }

MS_INLINE void put_word(ms_value object, size_t word, ms_value value) {
    MS_WORD(object, word) = value;
    ms_slot_barrier(object, value);
}

MS_INLINE void put_element(ms_value object, unsigned part, size_t index, ms_value value) {
    ms_value *element = (ms_value *)MS_PART(object, part).elements + index;
    *element = value;
    ms_element_barrier(object, element, value);
}

MS_INLINE bool is_pair_of(ms_value object, size_t number) {
    return ms_is_object_of(object, PAIR) && MS_WORD(object, 1) == MS_SMALL(number);
}

#endif
