/* The steps of a collection, and the pacing that keeps time linear and memory near live data. */
#include "collector.h"

#include <stdlib.h>
#include <string.h>

#define LEAST_NURSERY_BYTES (1 * MS_MIB)
#define ROOMY_NURSERY_BYTES (8 * MS_MIB) /* what survival may raise it to, however small the heap */
#define LEAST_GROWTH_BYTES (2 * ROOMY_NURSERY_BYTES)

enum {
    STRESS_MAJOR_PERIOD = 64, /* in collections, while the heap is small */
    STRESS_ROOT_WORDS = 8192, /* more would make collecting at every allocation quadratic */
    MOST_TURNOVERS = 64       /* of the heap's size allocated, before a major collection */
};

MSHeap ms_heap = {.nursery_bytes = LEAST_NURSERY_BYTES};

static size_t live_bytes; /* as the last major collection found */
static size_t bytes_since_major, minors_since_major;

void ms_heap_start(void *stack_base, size_t limit) {
    const char *stress = getenv("MSC_GC_STRESS");
    ms_heap.is_stressed = stress && *stress && strcmp(stress, "0") != 0;
    if (ms_heap.is_stressed) ms_heap.nursery_bytes = 0;
    ms_heap_set_stack_base(stack_base);
    ms_set_heap_limit(limit);
}

static size_t allowed_growth(void) { return ms_most(live_bytes / 3 * 2, LEAST_GROWTH_BYTES); }

static bool is_major_due(void) {
    if (!ms_remembers_everything()) return true;
    if (ms_heap.is_stressed && minors_since_major >= STRESS_MAJOR_PERIOD + ms_span_bytes / 4096)
        return true;
    /* The second test notices old data that died while nothing more was surviving. */
    return ms_heap.old_bytes + ms_heap.young_bytes >= live_bytes + allowed_growth() ||
           bytes_since_major / MOST_TURNOVERS >= ms_most(ms_heap.old_bytes, LEAST_GROWTH_BYTES);
}

/* A larger nursery gives objects time to die, and a smaller one stays in the cache. */
static void adapt_to_survival(size_t survived_bytes) {
    if (survived_bytes > ms_heap.young_bytes / 16)
        ms_heap.nursery_bytes *= 2;
    else if (survived_bytes < ms_heap.young_bytes / 128)
        ms_heap.nursery_bytes -= ms_heap.nursery_bytes / 8;
}

static size_t bounded_nursery(void) {
    if (ms_heap.is_stressed)
        return ms_heap.root_words > STRESS_ROOT_WORDS ? ms_heap.root_words / 8 : 0;
    size_t most = ms_most(ROOMY_NURSERY_BYTES, live_bytes / 6);
    size_t root_bytes = ms_heap.root_words * sizeof(ms_value);
    size_t bytes = ms_least(ms_most(ms_heap.nursery_bytes, 16 * root_bytes), most);
    /* Allocation must pay for scanning the roots, however deep the stack is. */
    bytes = ms_most(bytes, ms_most(root_bytes, LEAST_NURSERY_BYTES));
    /* Near the limit, minor collections must still come before the heap is full. */
    size_t limit = ms_heap_limit(ms_span_bytes + 2 * bytes);
    size_t room = limit - ms_least(limit, ms_span_bytes);
    return ms_least(bytes, ms_most(room / 2, limit / 32));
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

    if (is_major) {
        ms_heap.major_count++;
        live_bytes = ms_heap.old_bytes;
        bytes_since_major = minors_since_major = 0;
    } else {
        ms_heap.minor_count++;
        minors_since_major++;
        bytes_since_major += ms_heap.young_bytes;
        adapt_to_survival(ms_heap.old_bytes - old_before);
    }
    ms_heap.young_bytes = 0;
    ms_heap.nursery_bytes = bounded_nursery();
    if (is_major) ms_release_memory(allowed_growth() + ms_heap.nursery_bytes);
}

void ms_collect(ms_site site) { collect(is_major_due(), site); }

void ms_collect_everything(void) { collect(true, 0); }

void ms_collect_in_need(ms_site site) {
    collect(true, site);
    ms_release_memory(0);
}
