/* The write barrier's slow paths: where old objects may point to young ones.
 *
 * Most objects are remembered whole and then no longer watched. A bulky one stays watched, and
 * each element stored to sets a bit in its span's dirty map. Either way a place is recorded
 * once between collections.
 */
#include "collector.h"

static MSStack objects;
static MSStack dirty_words; /* pairs: a word of a dirty map, and the first value it stands for */
static bool has_lost_a_store;

void ms_remember(ms_value object) {
    ms_u8 *gc = &MS_HEADER(object)->gc;
    if (!(*gc & MS_WATCHED)) return;
    if (!(*gc & MS_BULKY)) *gc &= ~MS_WATCHED;
    if (*gc & MS_REMEMBERED) return;
    *gc |= MS_REMEMBERED;
    if (!has_lost_a_store && ms_reserve(&objects, 1))
        *objects.top++ = object;
    else
        has_lost_a_store = true;
}

static void set_dirty_bits(const MSSpan *span, size_t first, size_t count) {
    for (size_t length; count; first += length, count -= length) {
        length = ms_least(count, 64 - first % 64);
        ms_u64 *bits = &ms_dirty_map(span)[first / 64];
        if (!*bits) {
            if (has_lost_a_store || !ms_reserve(&dirty_words, 2)) {
                has_lost_a_store = true;
                return;
            }
            *dirty_words.top++ = (ms_value)bits;
            *dirty_words.top++ = (ms_value)&MS_WORD(span->start, first / 64 * 64);
        }
        *bits |= ms_bit_row(first % 64, length);
    }
}

void ms_remember_elements(ms_value object, ms_value *first, size_t count) {
    ms_u8 *gc = &MS_HEADER(object)->gc;
    if (!count) return;
    if (*gc & MS_BULKY) {
        if (count == 1 && (!ms_is_object(*first) || MS_HEADER(*first)->gc & MS_COLORS)) return;
        MSSpan *span = ms_span_at((uintptr_t)first);
        if (span && ms_is_large(span)) {
            set_dirty_bits(span, (size_t)(first - (ms_value *)span->start), count);
            return;
        }
        *gc &= ~MS_BULKY; /* these elements have no dirty map */
    }
    ms_remember(object);
}

void ms_remember_element(ms_value object, ms_value address) {
    if (address)
        ms_remember_elements(object, (ms_value *)address, 1);
    else
        ms_remember(object);
}

bool ms_remembers_everything(void) { return !has_lost_a_store; }

void ms_trace_remembered(void) {
    for (ms_value *object = objects.base; object != objects.top; object++) ms_retrace(*object);
    for (ms_value *pair = dirty_words.base; pair != dirty_words.top; pair += 2) {
        for (ms_u64 bits = *(ms_u64 *)pair[0]; bits; bits &= bits - 1) {
            ms_trace_values(&MS_WORD(pair[1], __builtin_ctzll(bits)), 1);
            ms_heap.root_words++;
        }
    }
}

void ms_forget_remembered(void) {
    for (ms_value *pair = dirty_words.base; pair != dirty_words.top; pair += 2)
        *(ms_u64 *)pair[0] = 0;
    ms_empty_stack(&objects);
    ms_empty_stack(&dirty_words);
    has_lost_a_store = false;
}
