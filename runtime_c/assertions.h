/* `--assert-types`: generated code tests what the optimiser inferred, and aborts if it is false. */
#ifndef MS_ASSERTIONS_H
#define MS_ASSERTIONS_H

#include "code.h"

enum { MS_ADMITS_DECLINED = 1, MS_ADMITS_ANY_OBJECT = 2 };

/* A type. Generated code has one for each, as an array of words. */
typedef struct {
    const char *description;
    ms_u64 flags;
    ms_int lowest, highest; /* of its integers; a large one counts as MS_HUGE, or minus that */
    ms_u64 behavior_count, selector_count;
    ms_value members[]; /* the numbers of the behaviours, then the selectors */
} MSType;

#define MS_HUGE __INT64_MAX__
#define MS_WORD_OF(constant) ((ms_value)(constant))

void ms_assert_type(ms_value value, const MSType *type, const char *function);
void ms_assert_in_bounds(ms_value index, ms_value size, const char *function);
__attribute__((noreturn, cold)) void ms_reach_unreachable(const char *function);

#define MS_ASSERT_TYPE(value, type) ms_assert_type(value, (const MSType *)type, __func__);
/* Boxing could collect, so any Float stands for a raw double. */
#define MS_ANY_FLOAT_OR_NIL(number) (ms_is_raw_nil(number) ? MS_NIL : ms_self_tagged(0))
#define MS_ASSERT_IN_BOUNDS(part, object, index) \
    ms_assert_in_bounds(index, MS_SIZE(part, object), __func__)

#undef MS_UNREACHABLE
#define MS_UNREACHABLE ms_reach_unreachable(__func__);

#endif
