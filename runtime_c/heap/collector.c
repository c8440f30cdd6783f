/* The steps of a collection, and the pacing that keeps time linear and memory near live data. */
#include "collector.h"

#include <stdlib.h>
#include <string.h>

#define LEAST_NURSERY_BYTES (256 * MS_KIB) /* leaves room in most second-level caches */
#define ROOMY_NURSERY_BYTES (16 * MS_MIB)  /* what survival may raise it to, if the heap has room */
#define LEAST_GROWTH_BYTES (4 * MS_MIB)
#define SMALL_HEAP_BYTES (18 * MS_MIB) /* up to here, memory is cheaper than marking */

enum {
    STRESS_MAJOR_PERIOD = 64, /* in collections, while the heap is small */
    STRESS_ROOT_WORDS = 8192, /* more would make collecting at every allocation quadratic */
    MOST_TURNOVERS = 64       /* of the heap's size allocated, before a major collection */
};

MSHeap ms_heap = {.nursery_bytes = LEAST_NURSERY_BYTES};

static size_t live_bytes; /* as the last major collection found */
static size_t settled_span_bytes; /* as the last collection left them */
static size_t survived_bytes; /* the last minor collection */
static size_t bytes_since_major, minors_since_major;

void ms_heap_start(void *stack_base, size_t limit) {
    const char *stress = getenv("MSC_GC_STRESS");
    ms_heap.is_stressed = stress && *stress && strcmp(stress, "0") != 0;
    if (ms_heap.is_stressed) ms_heap.nursery_bytes = 0;
    ms_heap_set_stack_base(stack_base);
    ms_set_heap_limit(limit);
}

static size_t allowed_growth(void) {
    size_t while_small = ms_least(LEAST_GROWTH_BYTES + 4 * live_bytes,
                                  SMALL_HEAP_BYTES - ms_least(live_bytes, SMALL_HEAP_BYTES));
    return ms_most(while_small, live_bytes / 3 * 2);
}

static size_t room_to_grow(void) {
    size_t ceiling = live_bytes + allowed_growth();
    /* Allocation can use about half of the holes among old objects. */
    size_t used = (ms_heap.old_bytes + settled_span_bytes) / 2;
    return ceiling - ms_least(ceiling, used);
}

static bool is_major_due(void) {
    if (!ms_remembers_everything()) return true;
    if (ms_heap.is_stressed && minors_since_major >= STRESS_MAJOR_PERIOD + ms_span_bytes / 4096)
        return true;
    /* A minor collection must leave room for a nursery that is worth having. The second test
     * notices old data that died while nothing more was surviving. */
    return room_to_grow() < survived_bytes + allowed_growth() / 3 ||
           bytes_since_major / MOST_TURNOVERS >= ms_most(ms_heap.old_bytes, SMALL_HEAP_BYTES);
}

/* A larger nursery gives objects time to die, and a smaller one stays in the cache. */
static void adapt_to_survival(void) {
    if (survived_bytes > ms_heap.young_bytes / 16)
        ms_heap.nursery_bytes *= 2;
    else if (survived_bytes < ms_heap.young_bytes / 128)
        ms_heap.nursery_bytes -= ms_heap.nursery_bytes / 8;
}

static size_t bounded_nursery(void) {
    if (ms_heap.is_stressed)
        return ms_heap.root_words > STRESS_ROOT_WORDS ? ms_heap.root_words / 8 : 0;
    size_t most = ms_least(ms_most(ROOMY_NURSERY_BYTES, live_bytes / 6), room_to_grow());
    size_t root_bytes = ms_heap.root_words * sizeof(ms_value);
    size_t bytes = ms_least(ms_most(ms_heap.nursery_bytes, 16 * root_bytes), most);
    /* Allocation must pay for scanning the roots, however deep the stack is. */
    bytes = ms_most(bytes, ms_most(root_bytes, LEAST_NURSERY_BYTES));
    /* Near the limit, minor collections must still come before the heap is full. */
    size_t limit = ms_heap_limit(ms_span_bytes + 2 * bytes);
    size_t room = limit - ms_least(limit, ms_span_bytes);
    return ms_least(bytes, ms_most(room / 2, limit / 32));
}

/* A frame that comes to lie here must not seem to hold what an earlier one did. */
__attribute__((noinline)) static void clear_dead_frames(void) {
    char frames[4 * MS_KIB];
    memset(frames, 0, sizeof frames);
    __asm__ volatile("" : : "r"(frames) : "memory");
}

static void collect(bool is_major, ms_site site) {
    size_t old_before = ms_heap.old_bytes;
    ms_stop_allocating();
    if (!ms_find_roots()) ms_run_out_of_memory(site);
    if (is_major) {
        ms_swap_colors();
        ms_clear_marks();
    } else {
        ms_trace_remembered();
    }
    ms_forget_remembered();
    ms_mark_reachable();
    ms_settle_spans();
    settled_span_bytes = ms_span_bytes;

    if (is_major) {
        ms_heap.major_count++;
        live_bytes = ms_heap.old_bytes;
        bytes_since_major = minors_since_major = 0;
        survived_bytes -= survived_bytes / 8; /* so that a minor one is tried again some time */
    } else {
        ms_heap.minor_count++;
        minors_since_major++;
        bytes_since_major += ms_heap.young_bytes;
        survived_bytes = ms_heap.old_bytes - old_before;
        adapt_to_survival();
    }
    ms_heap.young_bytes = 0;
    ms_heap.nursery_bytes = bounded_nursery();
    if (is_major) ms_release_memory(allowed_growth());
    clear_dead_frames();
}

void ms_collect(ms_site site) { collect(is_major_due(), site); }

void ms_collect_everything(void) { collect(true, 0); }

void ms_collect_in_need(ms_site site) {
    collect(true, site);
    ms_release_memory(0);
}
