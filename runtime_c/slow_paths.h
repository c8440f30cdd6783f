/* Calling a slow path without costing the fast one its registers.
 *
 * One call, however cold, makes gcc keep every value that outlives it in a register that callees
 * preserve, and save those on entry. So on x86-64 the call goes through a stub that preserves all
 * the general registers itself, where the collector finds them. The function may read any memory,
 * but must write none that compiled code reads, except as volatile.
 */
#ifndef MS_SLOW_PATHS_H
#define MS_SLOW_PATHS_H

#include "value.h"

#if defined __x86_64__ && !defined __clang__ && __GNUC__ >= 9
#define MS_HAS_PRESERVING_STUB
#endif

/* A debugger could not unwind through the stub, and the list below lacks the newest registers. */
#if defined MS_HAS_PRESERVING_STUB && defined __OPTIMIZE__ && !defined MS_DEBUGGED && \
    !defined __AVX512F__ && !defined __APX_F__

extern const char *const ms_all_memory; /* gcc cannot tell what it points to */

MS_INLINE ms_value ms_call_preserving(ms_value function, ms_value first, ms_value second) {
    /* The 128 bytes below the stack pointer may be in use. */
    __asm__ volatile inline(
        "lea -128(%%rsp), %%rsp\n\t"
        "push %q2\n\tpush %q1\n\tcall ms_preserving_stub\n\t"
        "lea 144(%%rsp), %%rsp"
        : "+a"(function)
        : "re"(first), "re"(second), "m"(*(const char(*)[])ms_all_memory)
        : "cc", "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7", "xmm8",
          "xmm9", "xmm10", "xmm11", "xmm12", "xmm13", "xmm14", "xmm15");
    return function;
}

#define MS_SLOWLY(function, first, second) ms_call_preserving((ms_value)function, first, second)
#else
#define MS_SLOWLY(function, first, second) function(first, second)
#endif

#endif
