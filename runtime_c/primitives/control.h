/* Running closures, and the end of a program. */
#ifndef MS_PRIMITIVES_CONTROL_H
#define MS_PRIMITIVES_CONTROL_H

#include "../dispatch.h"
#include "../text.h"
#include "../instance.h"

MS_INLINE ms_int ms_arity(ms_value closure) { return ((MSClosure *)closure)->arity; }

MS_INLINE MSCode ms_code_of(ms_site site, ms_value closure) {
    ms_check_stack(site);
    return ((MSClosure *)closure)->code;
}

/* A closure's code gets the closure in place of a receiver. */
#define MS_INVOKE(arity, site, closure, ...) \
    ((MSCode##arity)ms_code_of(site, closure))(site, closure, ##__VA_ARGS__)

#define MS_PASS_ARGUMENT(index) , argument##index
#define MS_VALUE_PRIMITIVE(arity)                                                     \
    MS_INLINE ms_value ms_value##arity(                                               \
        ms_site site, ms_value closure MS_ARGUMENTS##arity(MS_ARGUMENT_PARAMETER)) {  \
        if (ms_arity(closure) != arity) return MS_DECLINED;                           \
        MSCode##arity code = (MSCode##arity)ms_code_of(site, closure);                \
        return code(site, closure MS_ARGUMENTS##arity(MS_PASS_ARGUMENT));             \
    }
MS_VALUE_PRIMITIVE(0)
MS_VALUE_PRIMITIVE(1)
MS_VALUE_PRIMITIVE(2)
MS_VALUE_PRIMITIVE(3)
MS_VALUE_PRIMITIVE(4)

ms_value ms_value_with_arguments(ms_site site, ms_value closure, ms_value arguments);
ms_value ms_repeat(ms_site site, ms_value closure);
ms_value ms_if_curtailed(ms_site site, ms_value closure, ms_value cleanup);

MS_INLINE ms_int ms_site_number(ms_site site) { return site; }
ms_value ms_describe_site(ms_site site, ms_int number);
__attribute__((noreturn, cold)) void ms_fail(ms_site site, MSText description, ms_int number);

/* Only the interpreter has a debugger. */
MS_INLINE bool ms_debug(ms_site site, MSText description) {
    (void)site, (void)description;
    return false;
}

#endif
