#include "primitives/control.h"

MSMark *ms_top_mark;
ms_value ms_last_serial = MS_SMALL(0);
ms_value ms_returned_value;

void ms_return_to(ms_site site, ms_value serial, ms_value value) {
    MSMark *home = ms_top_mark;
    while (home && home->identity != serial) home = home->below;
    if (!home) {
        ms_program.cannot_return(site, ms_program.runtime, value);
        __builtin_trap();
    }
    while (ms_top_mark != home) {
        ms_value cleanup = ms_top_mark->identity;
        ms_top_mark = ms_top_mark->below;
        if (!ms_is_small(cleanup)) MS_INVOKE(0, site, cleanup);
    }
    ms_returned_value = value;
    MS_JUMP(((MSHome *)home)->jump);
}

ms_value ms_if_curtailed(ms_site site, ms_value closure, ms_value cleanup) {
    if (ms_arity(closure) || ms_arity(cleanup)) return MS_DECLINED;
    MSMark mark = {ms_top_mark, cleanup};
    ms_top_mark = &mark;
    ms_value result = MS_INVOKE(0, site, closure);
    ms_top_mark = mark.below;
    return result;
}
