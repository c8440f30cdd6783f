#include "selectors.h"

#include <stdlib.h>
#include <string.h>

#include "heap/collector.h"
#include "primitives/text.h"

/* Both are filled when a selector is first asked for. */
static ms_value *by_number;
static MSRoots by_name; /* open addressing */
static size_t name_count;
static ms_value *spellings; /* the objects of those that are no literals */

static void *zeroed(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    if (!memory) ms_run_out_of_memory(ms_current_site);
    return memory;
}

ms_u64 ms_sum_of_name(MSText name) {
    ms_u64 total = 0;
    for (ms_int index = 0; index < name.size; index++) total = total * 31 + ms_text_at(name, index);
    return total;
}

static ms_value *place_of(MSText name) {
    for (size_t probe = ms_sum_of_name(name) * 0x9E3779B97F4A7C15u >> 32;; probe++) {
        ms_value *place = &by_name.values[probe & (by_name.count - 1)];
        if (*place == MS_NIL || ms_text_equal(ms_text_of(*place), name)) return place;
    }
}

static void grow(void) {
    MSRoots old = by_name;
    size_t count = old.count ? 2 * old.count : 256;
    by_name.values = zeroed(count, sizeof(ms_value));
    by_name.count = count;
    for (size_t index = 0; index < old.count; index++)
        if (old.values[index]) *place_of(ms_text_of(old.values[index])) = old.values[index];
    if (old.count) free(old.values);
    else ms_heap_add_roots(&by_name);
}

static void enter(ms_value selector) {
    if (2 * name_count++ >= by_name.count) grow();
    *place_of(ms_text_of(selector)) = selector;
    by_number[MS_HEADER(selector)->hash] = selector;
}

/* Like a literal, it lies outside the heap. */
static ms_value spelled(ms_value *words, const char *name, ms_u32 number) {
    *MS_HEADER(words) = (MSObject){MS_SELECTOR_CLASS, MS_STATIC_GC, MS_FROZEN, number};
    MS_PART(words, 0) = (MSPart){MS_SMALL(strlen(name)), (void *)name};
    return (ms_value)words;
}

static void enter_those_of_the_program(void) {
    by_number = zeroed(ms_program.selector_count, sizeof *by_number);
    grow();
    for (void *const *literal = ms_program.literal_selectors; *literal; literal++)
        enter((ms_value)*literal);
    size_t words = 3 + ms_program.behaviors[MS_SELECTOR_CLASS].layout.slot_count;
    spellings = zeroed(ms_program.selector_count, words * sizeof *spellings);
    const char *name = ms_program.selector_names;
    for (ms_u32 number = 1; number < ms_program.selector_count; number++) {
        if (*name) enter(spelled(spellings + number * words, name, number));
        name += strlen(name) + 1;
    }
}

void ms_free_selectors(void) {
    free(by_number);
    free(by_name.values);
    free(spellings);
    by_name.count = 0;
}

ms_value ms_selector_numbered(ms_u32 number) {
    if (!by_number) enter_those_of_the_program();
    return by_number[ms_program.selectors[number].public_selector ?: number];
}

ms_value ms_intern(MSText name) {
    if (!by_number) enter_those_of_the_program();
    ms_value selector = *place_of(name);
    if (selector != MS_NIL) return selector;
    selector = ms_instantiate_flagged(MS_SELECTOR_CLASS, name.size, ms_needs_width(name) * MS_WIDE);
    ms_move_text(ms_string_text(selector), name);
    MS_HEADER(selector)->flags |= MS_FROZEN;
    enter(selector);
    return selector;
}
