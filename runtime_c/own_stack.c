/* The program runs on a stack of its own, so that its depth does not depend on `ulimit -s`. */
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <ucontext.h>

#include "heap.h"
#include "stack.h"

enum { DEFAULT_SIZE = 256 << 20, RESERVE = 1 << 20, SMALLEST_SIZE = 64 << 10 };

ms_value ms_stack_limit;

void ms_overflow_stack(ms_site site) {
    ms_fatal(site, "stack overflow: the recursion is too deep (MSC_STACK raises the limit)");
}

/* Bytes, or a number followed by K, M or G; 0 if the variable is not set. */
static size_t size_from_environment(const char *variable) {
    const char *text = getenv(variable);
    if (!text || !*text) return 0;
    size_t size = 0;
    while (*text >= '0' && *text <= '9' && size < 100000000)
        size = size * 10 + (size_t)(*text++ - '0');
    char unit = *text | 0x20;
    unsigned shift = unit == 'k' ? 10 : unit == 'm' ? 20 : unit == 'g' ? 30 : 0;
    if (!size || text[shift > 0]) {
        char message[80];
        snprintf(message, sizeof message, "%s must be a size such as 512M or 4G", variable);
        ms_fatal(0, message);
    }
    return size << shift;
}

/* Under `ulimit -v`, most of the address space is left for the heap. */
static size_t default_size(void) {
    struct rlimit space;
    bool is_tight = !getrlimit(RLIMIT_AS, &space) && space.rlim_cur / 8 < DEFAULT_SIZE;
    return is_tight ? space.rlim_cur / 8 : DEFAULT_SIZE;
}

static stack_t stack;
static void (*body_to_run)(void);

#ifdef __SANITIZE_ADDRESS__
#define HAS_ASAN 1
#elif defined __has_feature
#define HAS_ASAN __has_feature(address_sanitizer)
#endif

#if HAS_ASAN
#include <sanitizer/common_interface_defs.h>
#else
#define __sanitizer_start_switch_fiber(...) ((void)0)
#define __sanitizer_finish_switch_fiber(...) ((void)0)
#endif

static void enter(void) {
    const void *callers_bottom __attribute__((unused));
    size_t callers_size __attribute__((unused));
    __sanitizer_finish_switch_fiber(NULL, &callers_bottom, &callers_size);
    body_to_run();
    __sanitizer_start_switch_fiber(NULL, callers_bottom, callers_size);
}

void ms_make_own_stack(void) {
    size_t size = (size_from_environment("MSC_STACK") ?: default_size()) + SMALLEST_SIZE + RESERVE;
    size &= ~(size_t)(SMALLEST_SIZE - 1);
    int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK;
    char *bottom = mmap(NULL, size, PROT_READ | PROT_WRITE, flags, -1, 0);
    if (bottom == MAP_FAILED) ms_fatal(0, "out of memory for the stack (MSC_STACK sets its size)");
    stack = (stack_t){.ss_sp = bottom, .ss_size = size};
    ms_stack_limit = (ms_value)(bottom + RESERVE);
    ms_heap_start(bottom + size, size_from_environment("MSC_HEAP"));
}

void ms_run_on_own_stack(void (*body)(void)) {
    static ucontext_t caller, callee;
    getcontext(&callee);
    callee.uc_stack = stack;
    callee.uc_link = &caller;
    body_to_run = body;
    makecontext(&callee, enter, 0);
    __sanitizer_start_switch_fiber(NULL, stack.ss_sp, stack.ss_size);
    swapcontext(&caller, &callee);
    __sanitizer_finish_switch_fiber(NULL, NULL, NULL);
}

void ms_empty_own_stack(void) { madvise(stack.ss_sp, stack.ss_size, MADV_DONTNEED); }

void ms_free_own_stack(void) {
    if (stack.ss_sp) munmap(stack.ss_sp, stack.ss_size);
}
