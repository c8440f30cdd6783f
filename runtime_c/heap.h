/* The heap, as compiled code sees it: bump allocation and the write barrier.
 *
 * Objects never move. The heap is traced precisely and the C stack conservatively, so a value
 * in a C variable is a root. Every word of a new object must be written before the next
 * allocation; those writes need no barrier.
 *
 * The cursors and the barrier's bit are volatile because slow paths that may collect are
 * declared pure, which lets the C compiler keep everything else in registers across them.
 */
#ifndef MS_HEAP_H
#define MS_HEAP_H

#include "program.h"
#include "slow_paths.h"

enum {
    MS_WATCHED = 1,   /* in MSObject.gc: old, and not yet remembered since the last collection */
    MS_STATIC_GC = 6, /* MSObject.gc of static data: always marked and never watched */
    MS_MOST_BUMPED_WORDS = 32
};

typedef struct {
    char *volatile next;
    char *volatile limit;
} MSCursor;

/* One cursor for each size in words. */
extern MSCursor ms_cursors[MS_MOST_BUMPED_WORDS + 1];

__attribute__((returns_nonnull)) void *ms_allocate_slowly(size_t words, ms_site site);

/* Answers `words` words (the header counts), of which only the header is set. */
MS_INLINE ms_value ms_allocate(unsigned behavior, size_t words, ms_site site) {
    char *object;
    if (words < 2) words = 2;
    if (MS_LIKELY(words <= MS_MOST_BUMPED_WORDS &&
                  (object = ms_cursors[words].next) != ms_cursors[words].limit))
        ms_cursors[words].next = object + words * sizeof(ms_value);
    else
        object = ms_allocate_slowly(words, site);
    *(MSObject *)object = (MSObject){.behavior = (ms_u16)behavior};
    return (ms_value)object;
}

MS_INLINE bool ms_is_watched(ms_value object) {
    return MS_UNLIKELY(*(volatile ms_u8 *)&MS_HEADER(object)->gc & MS_WATCHED);
}

/* Neither of these collects. */
__attribute__((cold)) void ms_remember(ms_value object);
__attribute__((cold)) void ms_remember_element(ms_value object, ms_value address); /* or 0 */
void ms_remember_elements(ms_value object, ms_value *first, size_t count);

/* Call after storing `value` in a named slot of `object`. */
MS_INLINE void ms_slot_barrier(ms_value object, ms_value value) {
    if (ms_is_watched(object) && ms_is_object(value)) MS_SLOWLY(ms_remember_element, object, 0);
}

/* Call after storing to an element, so that a large array is not scanned whole. */
MS_INLINE void ms_element_barrier(ms_value object, ms_value *element, ms_value value) {
    if (ms_is_watched(object) && ms_is_object(value))
        MS_SLOWLY(ms_remember_element, object, (ms_value)element);
}

/* `stack_base` is above every frame that holds values; `limit` is in bytes; 0 is the default. */
void ms_heap_start(void *stack_base, size_t limit);

/* Moves the base, for a library that is entered from different stacks. */
void ms_heap_set_stack_base(void *stack_base);

/* A table of values outside the heap, all of them roots. Its owner may grow it at any time. */
typedef struct MSRoots {
    ms_value *values;
    size_t count;
    struct MSRoots *next;
} MSRoots;

void ms_heap_add_roots(MSRoots *roots);

void ms_collect_everything(void);

#endif
