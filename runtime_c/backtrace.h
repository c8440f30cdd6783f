/* What a program built with -g adds: a chain of frames for backtraces, and symbols that read as
 * Smalltalk. It is included before code.h, whose defaults it replaces. */
#ifndef MS_BACKTRACE_H
#define MS_BACKTRACE_H

#include "program.h"

typedef enum {
    MS_METHOD_FRAME,
    MS_BLOCK_FRAME,
    MS_IN_LINE_FRAME, /* a block of a control message, shown as part of the code around it */
    MS_HIDDEN_FRAME,  /* the library's machinery for control and for exceptions */
} MSFrameKind;

typedef struct {
    MSFrameKind kind;
    const char *method;
    const char *file;
} MSOrigin;

typedef struct MSFrame {
    const struct MSFrame *caller;
    const MSOrigin *origin;
    volatile ms_u32 line; /* so that each statement has an instruction for a breakpoint */
} MSFrame;

extern const MSFrame *ms_top_frame;

void ms_print_backtrace(void);

MS_INLINE void ms_leave_frame(const MSFrame *frame) { ms_top_frame = frame->caller; }

#define MS_ENTER_FRAME(kind, method, file, line)                                          \
    static const MSOrigin origin = {kind, method, file};                                  \
    MSFrame frame __attribute__((cleanup(ms_leave_frame))) = {ms_top_frame, &origin, line}; \
    ms_top_frame = &frame;
#define MS_AT_LINE(number) frame.line = number;
#define MS_RESUME_FRAME ms_top_frame = &frame; /* a `^` may have jumped over the frames above */
#define MS_STATEMENT(site) 0

/* gcc hands a label to the assembler as it is, so it must add no suffix for a clone or a cold
 * part, and name no section after it. Only an external function has its label in DWARF. */
#ifdef __clang__
#define MS_FUNCTION_LINKAGE __attribute__((noinline))
#define MS_SYMBOL(name) __asm__(name)
#else
#define MS_FUNCTION_LINKAGE __attribute__((noipa, section(".text")))
#define MS_SYMBOL(name) __asm__("\"" name "\"")
#endif
#define MS_NAMED_PROTOTYPE(symbol, ...) MS_SIGNATURE(__VA_ARGS__) MS_SYMBOL(symbol);
#define MS_NAMED_CODE_ELSEWHERE(symbol, name) ms_value name() MS_SYMBOL(symbol);

/* A function that never returns never takes its frame off the chain, and need not. */
#if __GNUC__ >= 12 && !defined __clang__
#pragma GCC diagnostic ignored "-Wdangling-pointer"
#endif

#endif
