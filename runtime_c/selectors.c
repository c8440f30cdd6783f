#include "selectors.h"

#include <stdlib.h>
#include <string.h>

#include "heap/collector.h"
#include "primitives/text.h"

/* Both are filled when a selector is first asked for. */
static ms_value *by_number;
static MSRoots by_name; /* open addressing */
static size_t name_count;
static ms_value *spellings; /* the objects of those that are no literals, one after another */

static void *zeroed(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    if (!memory) ms_run_out_of_memory(ms_current_site);
    return memory;
}

ms_u64 ms_sum_of_name(MSText name) {
    ms_u64 total = 0;
    for (ms_int index = 0; index < name.size; index++) total = total * 31 + name.code_points[index];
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

static size_t fixed_words(void) {
    return 3 + ms_program.behaviors[MS_SELECTOR_CLASS].layout.slot_count;
}

static size_t words_to_spell(const char *name) {
    return *name ? fixed_words() + (strlen(name) + 1) / 2 : 0;
}

/* Like a literal, it lies outside the heap. */
static ms_value spelled(ms_value *words, const char *name, ms_u32 number) {
    size_t length = strlen(name);
    ms_u32 *code_points = (ms_u32 *)(words + fixed_words());
    for (size_t index = 0; index < length; index++) code_points[index] = (ms_u8)name[index];
    *MS_HEADER(words) = (MSObject){MS_SELECTOR_CLASS, MS_STATIC_GC, MS_FROZEN, number};
    MS_PART(words, 0) = (MSPart){MS_SMALL(length), code_points};
    return (ms_value)words;
}

static void spell_the_rest(void) {
    size_t total = 0;
    const char *name = ms_program.selector_names;
    for (ms_u32 number = 1; number < ms_program.selector_count; number++, name += strlen(name) + 1)
        total += words_to_spell(name);
    ms_value *next = spellings = zeroed(total, sizeof *spellings);
    name = ms_program.selector_names;
    for (ms_u32 number = 1; number < ms_program.selector_count; number++, name += strlen(name) + 1) {
        if (*name) enter(spelled(next, name, number));
        next += words_to_spell(name);
    }
}

static void enter_those_of_the_program(void) {
    by_number = zeroed(ms_program.selector_count, sizeof *by_number);
    grow();
    for (void *const *literal = ms_program.literal_selectors; *literal; literal++)
        enter((ms_value)*literal);
    spell_the_rest();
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
    selector = ms_instantiate(MS_SELECTOR_CLASS, name.size);
    ms_u32 *code_points = ms_text_of(selector).code_points;
    for (ms_int index = 0; index < name.size; index++) code_points[index] = name.code_points[index];
    MS_HEADER(selector)->flags |= MS_FROZEN;
    enter(selector);
    return selector;
}
