#include "dispatch.h"

#include "selectors.h"

static const MSDivision *own_division(unsigned behavior, ms_u32 selector) {
    if (ms_program.search) return ms_program.search(behavior, selector);
    return ms_division_at(behavior, selector);
}

const MSDivision *ms_lookup(unsigned behavior, ms_u32 selector) {
    if (selector == MS_NO_SELECTOR) return NULL;
    const MSDivision *division = own_division(behavior, selector);
    if (!division && behavior >= ms_program.first_class_side)
        division = own_division(MS_CLASS_CLASS, selector);
    if (division) return division;
    return ms_lookup(behavior, ms_program.selectors[selector].public_selector);
}

static ms_value not_understood(ms_site site, ms_value receiver, ms_value selector,
                               const ms_value *arguments, size_t count, MSEntrance entrance) {
    ms_check_stack(site);
    ms_current_site = site;
    ms_value array = ms_instantiate(MS_ARRAY_CLASS, (ms_int)count);
    ms_value *elements = MS_PART(array, 0).elements;
    for (size_t index = 0; index < count; index++) elements[index] = arguments[index];
    return ms_program.not_understood[entrance](site, ms_program.runtime, selector, receiver, array);
}

/* Handed from ms_execute_slowly to the stand-in that it answers. */
static ms_value missed_selector;
static MSEntrance missed_entrance;

#define ARGUMENT(index) , argument##index
#define STAND_IN(arity)                                                                   \
    static ms_value stand_in##arity(ms_site site,                                         \
                                    ms_value self MS_ARGUMENTS##arity(MS_ARGUMENT_PARAMETER)) { \
        const ms_value operands[] = {self MS_ARGUMENTS##arity(ARGUMENT)};                 \
        return not_understood(site, self, missed_selector, operands + 1, arity, missed_entrance); \
    }
MS_ARITIES(STAND_IN)

MSCode ms_execute_slowly(ms_value receiver, ms_u32 selector, unsigned arity, MSEntrance entrance) {
#define ADDRESS(arity) (MSCode) stand_in##arity,
    static const MSCode stand_ins[] = {MS_ARITIES(ADDRESS)};
    const MSDivision *division = ms_lookup(ms_behavior_of(receiver), selector);
    if (division) return division->code[entrance];
    missed_entrance = entrance;
    missed_selector = ms_selector_numbered(selector);
    return stand_ins[arity];
}

/* The slow path is a function of its own, so that the fast one saves no register. */
#define GENERAL_SEND(arity)                                                                     \
    __attribute__((noinline)) static ms_value send_slowly##arity(                               \
        ms_site site, ms_value self MS_ARGUMENTS##arity(MS_ARGUMENT_PARAMETER), ms_u32 selector) { \
        MSCode code = ms_execute(site, self, selector, arity, MS_GENERAL);                      \
        return ((MSCode##arity)code)(site, self MS_ARGUMENTS##arity(ARGUMENT));                 \
    }                                                                                           \
    ms_value ms_general_send##arity(                                                            \
        ms_site site, ms_value self MS_ARGUMENTS##arity(MS_ARGUMENT_PARAMETER), ms_u32 selector) { \
        const MSDivision *division = ms_division_at(ms_behavior_of(self), selector);            \
        if (MS_UNLIKELY(!division || ms_stack_is_full()))                                       \
            return send_slowly##arity(site, self MS_ARGUMENTS##arity(ARGUMENT), selector);      \
        return ((MSCode##arity)division->code[MS_GENERAL])(site, self MS_ARGUMENTS##arity(ARGUMENT)); \
    }
MS_ARITIES(GENERAL_SEND)

ms_value ms_apply(ms_site site, MSCode code, ms_value self, const ms_value *arguments,
                  size_t count) {
#define ELEMENT(index) , arguments[index]
#define APPLY(arity) \
    case arity:      \
        return ((MSCode##arity)code)(site, self MS_ARGUMENTS##arity(ELEMENT));
    ms_check_stack(site);
    switch (count) { MS_ARITIES(APPLY) }
    __builtin_unreachable(); /* the compiler refuses methods and blocks that take more */
}

ms_value ms_send(ms_site site, ms_value receiver, ms_value selector, const ms_value *arguments,
                 size_t count, MSEntrance entrance) {
    const MSDivision *division = ms_lookup(ms_behavior_of(receiver), MS_HEADER(selector)->hash);
    if (!division) return not_understood(site, receiver, selector, arguments, count, entrance);
    return ms_apply(site, division->code[entrance], receiver, arguments, count);
}
