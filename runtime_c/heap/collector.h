/* What the parts of the memory manager share. docs/memory.md has the overview.
 *
 *     spans.c       memory from the system
 *     allocator.c   size classes, lazy sweeping, large objects
 *     barrier.c     the remembered sets
 *     marker.c      roots and tracing
 *     collector.c   the steps of a collection, and when to take them
 *     stack.c       work lists
 *     limit.c       how much memory there may be
 *
 * Marks are sticky: an object that survives a collection is old until a major one. Each mark is
 * kept twice: in the header for tracing and the barrier, and in the span for sweeping.
 */
#ifndef MS_HEAP_COLLECTOR_H
#define MS_HEAP_COLLECTOR_H

#include "spans.h"

#pragma GCC visibility push(hidden)

/* The rest of MSObject.gc. */
enum {
    MS_COLORS = MS_STATIC_GC, /* two bits; major collections swap which of them means marked */
    MS_REMEMBERED = 8,
    MS_BULKY = 16 /* has too many elements to rescan, so it stays watched when remembered */
};

/* No request for this many bytes can be met, and smaller ones cannot overflow a size_t. */
#define MS_ABSURD_BYTES ((size_t)1 << MS_ADDRESS_BITS)

/* Fills freed cells under stress: as a value a wild pointer, as a header no behaviour. */
#define MS_POISON ((ms_value)0xDBDBDBDBDB00FFF8)

typedef struct {
    size_t young_bytes;   /* allocated since the last collection */
    size_t nursery_bytes; /* how many of those bring on the next */
    size_t old_bytes;     /* marked */
    size_t root_words;    /* scanned by the last collection however little survived */
    size_t minor_count, major_count;
    bool is_stressed;
} MSHeap;

extern MSHeap ms_heap;

/* A growable stack of words. */
typedef struct {
    ms_value *base, *top, *end;
} MSStack;

bool ms_grow_stack(MSStack *stack, size_t words);
void ms_empty_stack(MSStack *stack);

/* Fails if the system refuses the memory. */
MS_INLINE bool ms_reserve(MSStack *stack, size_t words) {
    size_t room = ((uintptr_t)stack->end - (uintptr_t)stack->top) / sizeof(ms_value);
    return MS_LIKELY(room >= words) || ms_grow_stack(stack, words);
}

/* allocator.c */

/* Like ms_allocate, and the words after the header are zero. */
ms_value ms_allocate_zeroed(unsigned behavior, size_t words);
/* Empties the cursors, so that spans tell exactly which cells hold objects. */
void ms_stop_allocating(void);
void ms_clear_marks(void);
/* After marking: frees the spans that nothing survived in, and offers the others' free cells. */
void ms_settle_spans(void);

/* barrier.c */

/* False if a store went unrecorded for want of memory: only a major collection is then safe. */
bool ms_remembers_everything(void);
void ms_trace_remembered(void);
void ms_forget_remembered(void);

/* marker.c */

/* Notes what the C stack and the root tables point to. If it fails, nothing has changed. */
bool ms_find_roots(void);
void ms_swap_colors(void);
void ms_trace_values(const ms_value *values, size_t count);
/* Traces from an old object, and watches it again. */
void ms_retrace(ms_value object);
void ms_mark_reachable(void);

/* The storage object that holds a part's elements, or NULL. An empty part owns none. */
MS_INLINE MSStorage *ms_storage_of(ms_value object, const MSPart *part) {
    uintptr_t elements = (uintptr_t)part->elements;
    MSSpan *span = part->size == MS_SMALL(0) ? NULL : ms_span_at(elements);
    if (!span) return NULL;
    ms_value holder = ms_cell(span, ms_cell_index(span, elements));
    return holder == object ? NULL : (MSStorage *)holder;
}

/* collector.c */

/* Minor or major, as is due. */
void ms_collect(ms_site site);
/* Frees all that can be freed, and returns it to the system. */
void ms_collect_in_need(ms_site site);

/* limit.c */

void ms_set_heap_limit(size_t bytes);
/* The limit, or some lower bound of it that is no less than `wanted`. */
size_t ms_heap_limit(size_t wanted);
__attribute__((noreturn, cold)) void ms_exceed_limit(ms_site site);
__attribute__((noreturn, cold)) void ms_run_out_of_memory(ms_site site);

#pragma GCC visibility pop

#endif
