/* The heap's limit, and the errors for running out of memory. */
#define _DEFAULT_SOURCE
#define _DARWIN_C_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "collector.h"

/* A heap this small need not ask the system how much memory it has. */
#define LEAST_DEFAULT_LIMIT (32 * MS_MIB)
/* A program that runs away fills this in seconds. */
#define MOST_DEFAULT_LIMIT (2048 * MS_MIB)

static size_t limit; /* 0 until it is known */

void ms_set_heap_limit(size_t bytes) { limit = ms_least(bytes, MS_ABSURD_BYTES); }

static size_t container_bytes(void) {
    char text[32] = "";
    int file = open("/sys/fs/cgroup/memory.max", O_RDONLY | O_CLOEXEC);
    if (file < 0) return SIZE_MAX;
    size_t bytes = read(file, text, sizeof text - 1) > 0 ? strtoull(text, NULL, 10) : 0;
    close(file);
    return bytes ? bytes : SIZE_MAX;
}

static size_t default_limit(void) {
    int callers_errno = errno;
    long pages = sysconf(_SC_PHYS_PAGES);
    size_t physical = pages > 0 ? (size_t)pages * (size_t)sysconf(_SC_PAGESIZE) : MS_ABSURD_BYTES;
    size_t memory = ms_least(physical, container_bytes());
    errno = callers_errno;
    return ms_most(ms_least(memory / 2, MOST_DEFAULT_LIMIT), LEAST_DEFAULT_LIMIT);
}

size_t ms_heap_limit(size_t wanted) {
    if (!limit && wanted <= LEAST_DEFAULT_LIMIT) return LEAST_DEFAULT_LIMIT;
    if (!limit) limit = default_limit();
    return limit;
}

void ms_exceed_limit(ms_site site) {
    static char message[100]; /* outlives a jump out of ms_fatal */
    size_t bytes = ms_heap_limit(SIZE_MAX);
    bool is_small = bytes < 8 * MS_MIB;
    snprintf(message, sizeof message,
             "out of memory: the heap is limited to %zu %s (set MSC_HEAP to raise the limit)",
             bytes / (is_small ? MS_KIB : MS_MIB), is_small ? "KiB" : "MiB");
    ms_fatal(site ? site : ms_current_site, message);
}

void ms_run_out_of_memory(ms_site site) {
    ms_fatal(site ? site : ms_current_site,
             "out of memory: the system refuses more, though the heap is within MSC_HEAP");
}
