/* Finding the roots and marking what they reach.
 *
 * An object is marked when it leaves the work list, after waiting in a short queue while its
 * header is prefetched. Long rows of values wait in a list of their own and are taken a slice at
 * a time. If the system refuses room for a list, objects are marked without being scanned, and
 * a pass over all marked objects finds them afterwards.
 */
#include <stdio.h>
#include <stdlib.h>

#include "collector.h"

enum { SLICE_VALUES = 256, QUEUE_LENGTH = 16 };

static MSStack pending; /* objects, marked or not */
static MSStack rows;    /* pairs: the address of some values, and their number */
static bool has_unscanned;
static ms_u8 color = MS_COLORS & -MS_COLORS;

static void *stack_base;
static MSRoots *root_tables;

void ms_heap_set_stack_base(void *base) { stack_base = base; }

void ms_heap_add_roots(MSRoots *roots) {
    roots->next = root_tables;
    root_tables = roots;
}

void ms_swap_colors(void) { color ^= MS_COLORS; }

/* Answers whether the object was unmarked. */
MS_INLINE bool mark(ms_value object) {
    if (MS_HEADER(object)->gc & color) return false;
    MS_HEADER(object)->gc = color | MS_WATCHED;
    MSSpan *span = ms_span_of(object);
    size_t index = ms_cell_index(span, object);
    span->marks[index / 64] |= (ms_u64)1 << index % 64;
    span->marked++;
    return true;
}

__attribute__((cold)) static void mark_without_scanning(const ms_value *values, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (ms_is_object(values[i]) && mark(values[i])) has_unscanned = true;
}

__attribute__((noinline)) static void postpone(const ms_value *values, size_t count) {
    if (!ms_reserve(&rows, 2)) {
        mark_without_scanning(values, count);
        return;
    }
    *rows.top++ = (ms_value)values;
    *rows.top++ = count;
}

/* With no branch, which would often be mispredicted. */
MS_INLINE ms_value *push_if_object(ms_value *top, ms_value value) {
    *top = value;
    return top + (!(value & 7) & (value != MS_NIL));
}

MS_INLINE ms_value *push_objects(ms_value *top, const ms_value *values, size_t count) {
    size_t i = 0;
    for (; i + 4 <= count; i += 4) { /* arrays that have room to grow are mostly nil */
        if (!(values[i] | values[i + 1] | values[i + 2] | values[i + 3])) continue;
        top = push_if_object(push_if_object(top, values[i]), values[i + 1]);
        top = push_if_object(push_if_object(top, values[i + 2]), values[i + 3]);
    }
    for (; i < count; i++) top = push_if_object(top, values[i]);
    return top;
}

void ms_trace_values(const ms_value *values, size_t count) {
    if (count > SLICE_VALUES)
        postpone(values, count);
    else if (ms_reserve(&pending, count))
        pending.top = push_objects(pending.top, values, count);
    else
        mark_without_scanning(values, count);
}

static void trace_slots(ms_value object, const MSLayout *layout) {
    const ms_value *slots = &MS_WORD(object, 1 + 2 * ms_part_count(layout));
    size_t next = 0;
    for (ms_u64 raw = ms_raw_slots(object, layout); raw; raw &= raw - 1) {
        size_t skipped = __builtin_ctzll(raw);
        if (skipped > next) ms_trace_values(slots + next, skipped - next);
        next = skipped + 1;
    }
    ms_trace_values(slots + next, layout->slot_count - next);
}

static size_t size_of(const MSPart *part) { return (size_t)ms_small_of(part->size); }

MS_INLINE void trace_parts(ms_value object, const MSLayout *layout) {
    unsigned count = ms_part_count(layout);
    const void *inline_elements = &MS_WORD(object, 1 + 2 * count + layout->slot_count);
    for (unsigned index = 0; index < count; index++) {
        const MSPart *part = &MS_PART(object, index);
        ms_value storage = MS_NIL;
        if (part->elements != inline_elements) storage = (ms_value)ms_storage_of(object, part);
        if (storage) ms_trace_values(&storage, 1);
        if (index >= layout->value_parts || MS_HEADER(object)->flags & MS_RAW) continue;
        if (!storage) ms_trace_values(part->elements, size_of(part));
        if (size_of(part) > MS_MOST_SHARING_WORDS) MS_HEADER(object)->gc |= MS_BULKY;
    }
}

__attribute__((cold, noreturn)) static void report_dangling(ms_value object) {
    fprintf(stderr, "internal error: the collector reached %p, which is no object\n",
            (void *)object);
    abort();
}

__attribute__((noinline)) static void scan(ms_value object) {
    unsigned behavior = MS_HEADER(object)->behavior;
    if (behavior < MS_FIRST_DECLARED) {
        switch (behavior) {
        case MS_INTEGER_CLASS:
        case MS_FLOAT_CLASS:
        case MS_RAW_STORAGE:
            return;
        case MS_CLOSURE_CLASS:
            ms_trace_values(((MSClosure *)object)->captures, ((MSClosure *)object)->capture_count);
            return;
        case MS_CONTEXT:
            ms_trace_values(&MS_WORD(object, 1), 1);
            return;
        case MS_VALUE_STORAGE:
            ms_trace_values(((MSStorage *)object)->elements,
                            ((MSStorage *)object)->capacity / sizeof(ms_value));
            return;
        }
    }
    if (MS_UNLIKELY(behavior >= ms_program.behavior_count)) report_dangling(object);
    const MSLayout *layout = &ms_program.behaviors[behavior].layout;
    trace_slots(object, layout);
    trace_parts(object, layout);
}

static void trace_next_slice(void) {
    size_t count = ms_least(rows.top[-1], SLICE_VALUES);
    const ms_value *values = (const ms_value *)rows.top[-2];
    rows.top[-2] = (ms_value)(values + count);
    if (!(rows.top[-1] -= count)) rows.top -= 2;
    ms_trace_values(values, count);
}

typedef struct {
    const ms_value *values;
    size_t count;
} Row;

/* Most objects hold all their values in one row of their own words. For others it is too long. */
MS_INLINE Row only_row(ms_value object) {
    const Row none = {NULL, SIZE_MAX};
    unsigned behavior = MS_HEADER(object)->behavior;
    bool is_sequence = behavior >= MS_STRING_CLASS && behavior <= MS_BYTE_ARRAY_CLASS;
    if ((behavior < MS_FIRST_DECLARED && !is_sequence) || behavior >= ms_program.behavior_count)
        return none;
    const MSLayout *layout = &ms_program.behaviors[behavior].layout;
    bool is_raw = MS_HEADER(object)->flags & MS_RAW;
    if (!ms_part_count(layout))
        return is_raw ? none : (Row){&MS_WORD(object, 1), layout->slot_count};
    const MSPart *part = &MS_PART(object, 0);
    const ms_value *slots = &MS_WORD(object, 3);
    if (ms_part_count(layout) > 1 || part->elements != slots + layout->slot_count) return none;
    return (Row){slots, layout->slot_count + (layout->value_parts && !is_raw ? size_of(part) : 0)};
}

/* It keeps the top of the work list in a register, as long as it meets only plain objects. */
static void drain(void) {
    ms_value queue[QUEUE_LENGTH], *top = pending.top;
    size_t entered = 0, left = 0;
    for (;;) {
        while (entered - left < QUEUE_LENGTH && top != pending.base) {
            __builtin_prefetch((void *)*--top, 1);
            queue[entered++ % QUEUE_LENGTH] = *top;
        }
        if (entered == left) {
            pending.top = top;
            if (rows.top == rows.base) return;
            trace_next_slice();
            top = pending.top;
            continue;
        }
        ms_value object = queue[left++ % QUEUE_LENGTH];
        if (!mark(object)) continue;
        Row row = only_row(object);
        size_t room = ((uintptr_t)pending.end - (uintptr_t)top) / sizeof *top;
        if (MS_LIKELY(row.count <= ms_least(room, SLICE_VALUES))) {
            top = push_objects(top, row.values, row.count);
        } else {
            pending.top = top;
            scan(object);
            top = pending.top;
        }
    }
}

/* For an object that is marked already, as its storage may be. */
static void trace_changes(ms_value object, bool with_elements) {
    const MSLayout *layout = &ms_program.behaviors[MS_HEADER(object)->behavior].layout;
    trace_slots(object, layout);
    ms_heap.root_words += 1 + layout->slot_count;
    for (unsigned index = 0; index < ms_part_count(layout); index++) {
        const MSPart *part = &MS_PART(object, index);
        ms_value storage = (ms_value)ms_storage_of(object, part);
        ms_trace_values(&storage, 1);
        if (index >= layout->value_parts || !with_elements) continue;
        ms_trace_values(part->elements, size_of(part));
        ms_heap.root_words += size_of(part);
    }
}

static bool is_bulky(ms_value object) {
    const MSLayout *layout = &ms_program.behaviors[MS_HEADER(object)->behavior].layout;
    for (unsigned index = 0; index < layout->value_parts; index++)
        if (size_of(&MS_PART(object, index)) > MS_MOST_SHARING_WORDS) return true;
    return false;
}

void ms_retrace(ms_value object) {
    MSObject *header = MS_HEADER(object);
    if (header->behavior == MS_CONTEXT || header->behavior == MS_CLOSURE_CLASS) {
        header->gc = color | MS_WATCHED;
        scan(object);
        return;
    }
    trace_changes(object, !(header->gc & MS_BULKY));
    header->gc = color | MS_WATCHED | (is_bulky(object) ? MS_BULKY : 0);
}

static void rescan_span(MSSpan *span) {
    for (size_t index = 0; index < span->cell_count; index++) {
        if (!ms_is_cell_marked(span, index)) continue;
        scan(ms_cell(span, index));
        drain();
    }
}

void ms_mark_reachable(void) {
    for (size_t i = 0; i < ms_program.stateful_class_count; i++)
        trace_changes((ms_value)ms_program.stateful_classes[i], true);
    drain();
    while (has_unscanned) {
        has_unscanned = false;
        ms_visit_spans(rescan_span);
    }
    ms_empty_stack(&pending);
    ms_empty_stack(&rows);
}

/* A free cell must not be taken for an object: what it points to may be long gone. */
static bool consider(uintptr_t address) {
    MSSpan *span = ms_span_at(address);
    if (!span) return true;
    size_t index = ms_cell_index(span, address);
    if (index >= span->swept && !ms_is_cell_marked(span, index)) return true;
    if (!ms_reserve(&pending, 1)) return false;
    *pending.top++ = ms_cell(span, index);
    return true;
}

static bool consider_table(const ms_value *values, size_t count) {
    ms_heap.root_words += count;
    for (size_t i = 0; i < count; i++)
        if (ms_is_object(values[i]) && !consider(values[i])) return false;
    return true;
}

__attribute__((noinline, no_sanitize("address"))) static bool consider_callers_frames(void) {
    const volatile uintptr_t *word = __builtin_frame_address(0);
    for (; (uintptr_t)word < (uintptr_t)stack_base; word++) {
        uintptr_t address = *word;
        ms_heap.root_words++;
        if (address < MS_CHUNK_BYTES) continue;
        /* A loop may keep only the address just past the elements that it walks. */
        if (!consider(address) || (address % 8 == 0 && !consider(address - 1))) return false;
    }
    return true;
}

__attribute__((noinline)) bool ms_find_roots(void) {
    __builtin_unwind_init(); /* saves the callers' registers in this frame */
    ms_heap.root_words = 0;
    bool found = consider_callers_frames() &&
                 consider_table(ms_program.constants, ms_program.constant_count);
    for (MSRoots *table = root_tables; found && table; table = table->next)
        found = consider_table(table->values, table->count);
    if (!found) ms_empty_stack(&pending);
    return found;
}
