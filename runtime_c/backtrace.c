#include "backtrace.h"

#include <stdio.h>
#include <string.h>

enum { INNERMOST = 30, OUTERMOST = 10 }; /* the activations that a long backtrace keeps */

const MSFrame *ms_top_frame;

static const MSFrame *visible(const MSFrame *frame) {
    while (frame && frame->origin->kind == MS_HIDDEN_FRAME) frame = frame->caller;
    return frame;
}

/* The frame of the method or block whose code `frame` runs. They differ when the blocks of a
 * control message are real closures, which depends on the level and must not show. */
static const MSFrame *activation_of(const MSFrame *frame) {
    while (frame->origin->kind == MS_IN_LINE_FRAME) {
        const MSFrame *caller = visible(frame->caller);
        if (!caller || strcmp(caller->origin->method, frame->origin->method) != 0) break;
        frame = caller;
    }
    return frame;
}

static const MSFrame *next(const MSFrame *frame) { return visible(activation_of(frame)->caller); }

static void print(const MSFrame *frame) {
    const MSOrigin *origin = activation_of(frame)->origin;
    const char *prefix = origin->kind == MS_METHOD_FRAME ? "" : "[] in ";
    fprintf(stderr, "  %s%s (%s:%u)\n", prefix, origin->method, origin->file, frame->line);
}

void ms_print_backtrace(void) {
    const MSFrame *top = visible(ms_top_frame);
    size_t count = 0, index = 0;
    for (const MSFrame *frame = top; frame; frame = next(frame)) count++;
    size_t omitted = count > INNERMOST + OUTERMOST + 1 ? count - INNERMOST - OUTERMOST : 0;
    for (const MSFrame *frame = top; frame; frame = next(frame), index++) {
        if (index < INNERMOST || index >= INNERMOST + omitted) print(frame);
        else if (index == INNERMOST) fprintf(stderr, "  ... %zu more ...\n", omitted);
    }
}
