/* The collector's work lists. */
#include <stdlib.h>

#include "collector.h"

enum { LEAST_WORDS = 4096, MOST_IDLE_WORDS = 64 * 1024 };

static size_t words_between(const ms_value *from, const ms_value *to) {
    return ((uintptr_t)to - (uintptr_t)from) / sizeof *from;
}

static bool set_capacity(MSStack *stack, size_t capacity) {
    size_t used = words_between(stack->base, stack->top);
    ms_value *base = realloc(stack->base, capacity * sizeof *base);
    if (base) *stack = (MSStack){base, base + used, base + capacity};
    return base;
}

bool ms_grow_stack(MSStack *stack, size_t words) {
    size_t needed = words_between(stack->base, stack->top) + words;
    return set_capacity(stack, ms_most(2 * needed, LEAST_WORDS));
}

void ms_empty_stack(MSStack *stack) {
    stack->top = stack->base;
    if (words_between(stack->base, stack->end) > MOST_IDLE_WORDS)
        set_capacity(stack, MOST_IDLE_WORDS);
}
