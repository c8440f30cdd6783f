/* Sending a message through the cache tables. */
#ifndef MS_DISPATCH_H
#define MS_DISPATCH_H

#include "stack.h"

#define MS_MOST_ARGUMENTS 16

/* MS_ARGUMENTSn(each) is `each(0) each(1) ...`, and MS_ARITIES does something for each n. */
#define MS_ARGUMENTS0(each)
#define MS_ARGUMENTS1(each) each(0)
#define MS_ARGUMENTS2(each) MS_ARGUMENTS1(each) each(1)
#define MS_ARGUMENTS3(each) MS_ARGUMENTS2(each) each(2)
#define MS_ARGUMENTS4(each) MS_ARGUMENTS3(each) each(3)
#define MS_ARGUMENTS5(each) MS_ARGUMENTS4(each) each(4)
#define MS_ARGUMENTS6(each) MS_ARGUMENTS5(each) each(5)
#define MS_ARGUMENTS7(each) MS_ARGUMENTS6(each) each(6)
#define MS_ARGUMENTS8(each) MS_ARGUMENTS7(each) each(7)
#define MS_ARGUMENTS9(each) MS_ARGUMENTS8(each) each(8)
#define MS_ARGUMENTS10(each) MS_ARGUMENTS9(each) each(9)
#define MS_ARGUMENTS11(each) MS_ARGUMENTS10(each) each(10)
#define MS_ARGUMENTS12(each) MS_ARGUMENTS11(each) each(11)
#define MS_ARGUMENTS13(each) MS_ARGUMENTS12(each) each(12)
#define MS_ARGUMENTS14(each) MS_ARGUMENTS13(each) each(13)
#define MS_ARGUMENTS15(each) MS_ARGUMENTS14(each) each(14)
#define MS_ARGUMENTS16(each) MS_ARGUMENTS15(each) each(15)
#define MS_ARITIES(each)                                                                      \
    each(0) each(1) each(2) each(3) each(4) each(5) each(6) each(7) each(8) each(9) each(10)  \
    each(11) each(12) each(13) each(14) each(15) each(16)

#define MS_ARGUMENT_PARAMETER(index) , ms_value argument##index
#define MS_CODE_TYPE(arity) \
    typedef ms_value (*MSCode##arity)(ms_site, ms_value MS_ARGUMENTS##arity(MS_ARGUMENT_PARAMETER));
MS_ARITIES(MS_CODE_TYPE)

/* The cell for a selector in one behaviour's own column, or NULL. */
MS_INLINE const MSDivision *ms_division_at(unsigned behavior, ms_u32 selector) {
    const MSBehavior *side = &ms_program.behaviors[behavior];
    const MSSelector *sent = &ms_program.selectors[selector];
    unsigned table = behavior >= ms_program.first_class_side, color = sent->colors[table];
    if (color >= side->column_length) return NULL;
    const MSDivision *division = &ms_program.divisions[sent->rows[table] + side->column[color]];
    return division->selector == selector ? division : NULL;
}

/* The whole rule: a class object also understands what instances of Class do, and a private
 * selector means the public one to other classes. */
const MSDivision *ms_lookup(unsigned behavior, ms_u32 selector);

/* For a selector that is not in the receiver's own column. If the receiver does not understand
 * it at all, the code that is answered says so, and must be called at once. */
MSCode ms_execute_slowly(ms_value receiver, ms_u32 selector, unsigned arity, MSEntrance entrance);

/* The code that a send runs. */
MS_INLINE MSCode ms_execute(ms_site site, ms_value receiver, ms_u32 selector, unsigned arity,
                            MSEntrance entrance) {
    ms_check_stack(site);
    const MSDivision *division = ms_division_at(ms_behavior_of(receiver), selector);
    if (MS_LIKELY(division)) return division->code[entrance];
    return ms_execute_slowly(receiver, selector, arity, entrance);
}

/* A whole general send. There are too many of those to have the look-up in line. The selector
 * comes last, so that the operands are already where the method wants them. Its second name is for
 * after a failed guess: the C compiler then saves no registers for it on the way that is taken. */
#define MS_SEND_PARAMETERS(arity) \
    ms_site, ms_value MS_ARGUMENTS##arity(MS_ARGUMENT_PARAMETER), ms_u32 selector
#define MS_DECLARE_GENERAL_SEND(arity)                                                 \
    ms_value ms_general_send##arity(MS_SEND_PARAMETERS(arity));                        \
    __attribute__((cold)) ms_value ms_unguessed_send##arity(MS_SEND_PARAMETERS(arity)) \
        __asm__("ms_general_send" #arity);
MS_ARITIES(MS_DECLARE_GENERAL_SEND)

ms_value ms_apply(ms_site site, MSCode code, ms_value self, const ms_value *arguments,
                  size_t count);

/* Sends a selector object, which need not be one of the program's. */
ms_value ms_send(ms_site site, ms_value receiver, ms_value selector, const ms_value *arguments,
                 size_t count, MSEntrance entrance);

#endif
