/* Allocation beyond the inline bump: size classes, lazy sweeping and large objects.
 *
 * Sweeping reads only a span's marks. Each run of unmarked cells becomes the cursor of its size
 * class in turn, so dead objects are never touched.
 */
#include <string.h>

#include "collector.h"

/* Each size up to MS_MOST_BUMPED_WORDS is its own class. Then come four to each doubling. */
enum { FIRST_COARSE_CLASS = MS_MOST_BUMPED_WORDS + 1, CLASS_COUNT = FIRST_COARSE_CLASS + 4 * 6 };

_Static_assert(MS_MOST_BUMPED_WORDS == 1 << 5 && MS_MOST_SHARING_WORDS == 1 << (5 + 6),
               "the coarse classes cover six doublings");

typedef struct {
    MSCursor coarse_cursor;
    size_t run_bytes; /* the cursor's whole run, counted as allocated once it is used up */
    MSSpan *current;
    MSSpan *offered; /* spans with free cells among old objects */
    MSSpan *resting; /* spans whose holes are so small that only survivors are worth placing */
} SizeClass;

MSCursor ms_cursors[MS_MOST_BUMPED_WORDS + 1];

static SizeClass classes[CLASS_COUNT];
static MSSpan *unsettled; /* spans whose marks the next collection may change */

static unsigned class_of(size_t words) {
    if (words <= MS_MOST_BUMPED_WORDS) return (unsigned)words;
    unsigned magnitude = 63 - __builtin_clzll(words - 1);
    return FIRST_COARSE_CLASS + 4 * (magnitude - 5) + ((words - 1) >> (magnitude - 2) & 3);
}

static size_t cell_bytes_of(unsigned class) {
    if (class < FIRST_COARSE_CLASS) return class * sizeof(ms_value);
    size_t step = class - FIRST_COARSE_CLASS;
    return ((5 + step % 4) << (3 + step / 4)) * sizeof(ms_value);
}

static MSCursor *cursor_of(unsigned class) {
    return class < FIRST_COARSE_CLASS ? &ms_cursors[class] : &classes[class].coarse_cursor;
}

static void push_span(MSSpan **list, MSSpan *span) {
    span->next_of_size = *list;
    *list = span;
}

static MSSpan *pop_span(MSSpan **list) {
    MSSpan *span = *list;
    if (span) *list = span->next_of_size;
    return span;
}

static void unsettle(MSSpan *span) {
    span->next_unsettled = unsettled;
    unsettled = span;
}

static size_t free_bytes_in(const MSSpan *span) {
    return (size_t)(span->cell_count - span->marked) * span->cell_bytes;
}

static bool is_within_limit(size_t more_bytes) {
    return ms_span_bytes + more_bytes <= ms_heap_limit(ms_span_bytes + more_bytes);
}

static MSSpan *try_span(size_t bytes, size_t zero_from) {
    return is_within_limit(bytes) ? ms_take_span(bytes, zero_from) : NULL;
}

/* After a refusal. Gives up unless a collection wins a good share of the heap, since otherwise
 * the program would do little but collect. Answers NULL if `class` has free cells again. */
__attribute__((cold)) static MSSpan *span_in_need(size_t bytes, size_t zero_from,
                                                  const SizeClass *class, ms_site site) {
    size_t before = ms_span_bytes, room = bytes;
    bool met_limit = !is_within_limit(bytes);
    ms_collect_in_need(site);
    room += before - ms_span_bytes;
    MSSpan *offered = class ? class->offered : NULL;
    for (MSSpan *span = offered; span; span = span->next_of_size) room += free_bytes_in(span);
    if (room >= before / 16) {
        MSSpan *span = offered ? NULL : try_span(bytes, zero_from);
        if (offered || span) return span;
        met_limit = !is_within_limit(bytes);
    }
    if (met_limit) ms_exceed_limit(site);
    ms_run_out_of_memory(site);
}

static MSSpan *next_span(unsigned class, ms_site site) {
    SizeClass *self = &classes[class];
    if (self->offered) return pop_span(&self->offered);
    MSSpan *span = try_span(MS_BLOCK_BYTES, MS_BLOCK_BYTES);
    if (!span) span = span_in_need(MS_BLOCK_BYTES, MS_BLOCK_BYTES, self, site);
    if (!span) return pop_span(&self->offered);
    span->size_class = (ms_u8)class;
    span->cell_bytes = cell_bytes_of(class);
    span->cell_count = (ms_u16)(MS_BLOCK_BYTES / span->cell_bytes);
    span->reciprocal = (ms_u32)(UINT32_MAX / span->cell_bytes + 1);
    return span;
}

/* The first cell from `index` on that is marked, or that is not; else the number of cells. */
MS_INLINE size_t find_cell(const MSSpan *span, size_t index, bool marked) {
    for (; index < span->cell_count; index = (index | 63) + 1) {
        ms_u64 marks = span->marks[index / 64];
        ms_u64 found = (marked ? marks : ~marks) >> index % 64;
        if (found) return ms_least(index + __builtin_ctzll(found), span->cell_count);
    }
    return span->cell_count;
}

MS_INLINE bool sweep_next_run(unsigned class) {
    MSSpan *span = classes[class].current;
    if (!span) return false;
    size_t first = find_cell(span, span->swept, false);
    if (first == span->cell_count) return false;
    size_t end = span->marked ? find_cell(span, first, true) : span->cell_count;
    if (MS_UNLIKELY(ms_heap.is_stressed)) end = first + 1;
    span->swept = (ms_u16)end;
    span->runs++;
    cursor_of(class)->next = (char *)ms_cell(span, first);
    cursor_of(class)->limit = (char *)ms_cell(span, end);
    classes[class].run_bytes = (end - first) * span->cell_bytes;
    return true;
}

__attribute__((noinline)) static void refill(unsigned class, ms_site site) {
    SizeClass *self = &classes[class];
    ms_heap.young_bytes += self->run_bytes;
    self->run_bytes = 0;
    if (ms_heap.young_bytes >= ms_heap.nursery_bytes) ms_collect(site);
    while (!sweep_next_run(class)) {
        self->current = next_span(class, site);
        unsettle(self->current);
    }
}

__attribute__((noinline)) static void *allocate_large(size_t words, bool zeroed, ms_site site) {
    if (words >= MS_ABSURD_BYTES / sizeof(ms_value)) ms_exceed_limit(site);
    size_t cell_bytes = words * sizeof(ms_value), zero_from = zeroed ? 0 : cell_bytes;
    size_t bytes = cell_bytes + ms_dirty_map_bytes(cell_bytes);
    if (bytes > ms_heap_limit(bytes)) ms_exceed_limit(site);
    if (ms_heap.young_bytes + bytes >= ms_heap.nursery_bytes) ms_collect(site);
    MSSpan *span = try_span(bytes, zero_from);
    if (!span) span = span_in_need(bytes, zero_from, NULL, site);
    span->cell_bytes = cell_bytes;
    span->cell_count = span->swept = 1;
    unsettle(span);
    ms_heap.young_bytes += span->bytes;
    return span->start;
}

void *ms_allocate_slowly(size_t words, ms_site site) {
    if (words > MS_MOST_SHARING_WORDS) return allocate_large(words, false, site);
    unsigned class = class_of(words);
    MSCursor *cursor = cursor_of(class);
    if (cursor->next == cursor->limit) refill(class, site);
    char *object = cursor->next;
    cursor->next = object + classes[class].current->cell_bytes;
    return object;
}

ms_value ms_allocate_zeroed(unsigned behavior, size_t words) {
    if (words > MS_MOST_SHARING_WORDS) {
        MSObject *object = allocate_large(words, true, 0);
        object->behavior = (ms_u16)behavior;
        return (ms_value)object;
    }
    ms_value object = ms_allocate(behavior, words, 0);
    memset(&MS_WORD(object, 1), 0, (words - 1) * sizeof(ms_value));
    return object;
}

void ms_stop_allocating(void) {
    for (unsigned class = 0; class < CLASS_COUNT; class++) {
        SizeClass *self = &classes[class];
        if (!self->run_bytes) continue;
        MSCursor *cursor = cursor_of(class);
        size_t unused = (size_t)(cursor->limit - cursor->next);
        self->current->swept -= (ms_u16)(unused / self->current->cell_bytes);
        ms_heap.young_bytes += self->run_bytes - unused;
        self->run_bytes = 0;
        cursor->next = cursor->limit = NULL;
    }
}

static void clear_marks_of(MSSpan *span) {
    memset(span->marks, 0, sizeof span->marks);
    span->marked = span->marked_before = span->runs = 0;
    span->swept = span->cell_count;
    unsettle(span);
}

void ms_clear_marks(void) {
    for (unsigned class = 0; class < CLASS_COUNT; class++)
        classes[class].offered = classes[class].resting = NULL;
    unsettled = NULL;
    ms_heap.old_bytes = 0;
    ms_visit_spans(clear_marks_of);
}

static void poison_dead_cells(const MSSpan *span) {
    for (size_t first, end = 0; (first = find_cell(span, end, false)) < span->swept;) {
        end = ms_least(find_cell(span, first, true), span->swept);
        ms_value *word = (ms_value *)ms_cell(span, first), *stop = (ms_value *)ms_cell(span, end);
        while (word < stop) *word++ = MS_POISON;
    }
}

static void offer(MSSpan *span) {
    SizeClass *class = &classes[span->size_class];
    size_t room = free_bytes_in(span);
    bool has_short_runs = room < span->runs * ms_least(8 * span->cell_bytes, 512);
    if (room < MS_BLOCK_BYTES / 5) {
        /* Survivors are filling spans, so the small holes have a use again. */
        if (class->resting) push_span(&class->offered, pop_span(&class->resting));
    } else if (has_short_runs && span->marked == span->marked_before) {
        push_span(&class->resting, span);
    } else {
        push_span(&class->offered, span);
    }
}

void ms_settle_spans(void) {
    for (unsigned class = 0; class < CLASS_COUNT; class++) classes[class].current = NULL;
    while (unsettled) {
        MSSpan *span = unsettled;
        unsettled = span->next_unsettled;
        if (ms_heap.is_stressed) poison_dead_cells(span);
        if (!span->marked) {
            ms_give_span(span);
            continue;
        }
        size_t survivors = span->marked - span->marked_before;
        ms_heap.old_bytes += survivors * (ms_is_large(span) ? span->bytes : span->cell_bytes);
        if (!ms_is_large(span)) offer(span);
        span->marked_before = span->marked;
        span->swept = span->runs = 0;
    }
}
