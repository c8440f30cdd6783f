/* The stack: its limit, and leaving frames by `^`.
 *
 * Only two things are recorded as the program runs: homes, which are methods that have made a
 * closure with a `^`, and the cleanups of `ifCurtailed:`. Other calls cost nothing.
 */
#ifndef MS_STACK_H
#define MS_STACK_H

#include "program.h"

/* Every cycle of calls checks this. There is room below it for any chain of calls without one. */
extern ms_value ms_stack_limit;

__attribute__((noreturn, cold)) void ms_overflow_stack(ms_site site);

MS_INLINE bool ms_stack_is_full(void) {
#ifdef __x86_64__ /* asking the compiler would cost a frame pointer */
    bool is_below;
    __asm__("cmp %1, %%rsp" : "=@ccb"(is_below) : "m"(ms_stack_limit));
    return MS_UNLIKELY(is_below);
#else
    return MS_UNLIKELY((ms_value)__builtin_frame_address(0) < ms_stack_limit);
#endif
}

MS_INLINE void ms_check_stack(ms_site site) {
    if (ms_stack_is_full()) ms_overflow_stack(site);
}

/* The built-in pair saves three words, but is only dependable here. */
#if defined __x86_64__ && !defined __clang__ && !defined __SANITIZE_ADDRESS__
typedef void *MSJump[5];
#define MS_SET_JUMP(jump) __builtin_setjmp(jump)
#define MS_JUMP(jump) __builtin_longjmp(jump, 1)
#else
#include <setjmp.h>
typedef jmp_buf MSJump;
#define MS_SET_JUMP(jump) _setjmp(jump)
#define MS_JUMP(jump) _longjmp(jump, 1)
#endif

typedef struct MSMark {
    struct MSMark *below;
    /* A cleanup's closure, or a home's serial number, which tells it from any later home at the
     * same address. */
    ms_value identity;
} MSMark;

typedef struct {
    MSMark mark;
    MSJump jump;
} MSHome;

extern MSMark *ms_top_mark;
extern ms_value ms_last_serial;
extern ms_value ms_returned_value; /* from ms_return_to, for the home that it jumps to */

MS_INLINE ms_value ms_enter_home(MSHome *home) {
    home->mark = (MSMark){ms_top_mark, ms_last_serial += 2};
    ms_top_mark = &home->mark;
    return home->mark.identity;
}

/* Runs the cleanups on the way, or signals BlockCannotReturn if the home has returned. */
__attribute__((noreturn)) void ms_return_to(ms_site site, ms_value serial, ms_value value);

/* Makes a stack of the size that MSC_STACK asks for, and starts the heap. */
void ms_make_own_stack(void);
void ms_run_on_own_stack(void (*body)(void));

/* These give back its memory, and its addresses too. */
void ms_empty_own_stack(void);
void ms_free_own_stack(void);

#endif
