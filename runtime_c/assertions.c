#include "assertions.h"

#include <stdio.h>
#include <stdlib.h>

#include "primitives/system.h"

static bool is_among(ms_value wanted, const ms_value *members, size_t count) {
    while (count--)
        if (members[count] == wanted) return true;
    return false;
}

static ms_int clamped(ms_value integer) {
    if (ms_is_small(integer)) return ms_small_of(integer);
    return ((MSLargeInteger *)integer)->signed_length < 0 ? -MS_HUGE : MS_HUGE;
}

static bool admits(const MSType *type, ms_value value) {
    if (value == MS_DECLINED) return type->flags & MS_ADMITS_DECLINED;
    if (ms_is_integer(value))
        return type->lowest <= clamped(value) && clamped(value) <= type->highest;
    return (type->flags & MS_ADMITS_ANY_OBJECT && ms_is_object(value)) ||
           is_among(ms_behavior_of(value), type->members, type->behavior_count) ||
           is_among(value, type->members + type->behavior_count, type->selector_count);
}

static void describe(ms_value value) {
    unsigned behavior = ms_behavior_of(value);
    if (ms_is_small(value)) {
        fprintf(stderr, "%lld", (long long)ms_small_of(value));
    } else if (value == MS_NIL || value == MS_DECLINED) {
        fputs(value == MS_NIL ? "nil" : "a primitive's refusal", stderr);
    } else if (behavior == MS_SELECTOR_CLASS) {
        MSText name = MS_STRING_TEXT(value);
        fputc('#', stderr);
        for (ms_int at = 0; at < name.size; at++)
            fputc(ms_text_at(name, at) < 128 ? (int)ms_text_at(name, at) : '?', stderr);
    } else if (behavior >= ms_program.behavior_count ||
               (behavior > MS_CLASS_CLASS && behavior < MS_FIRST_DECLARED)) {
        fprintf(stderr, "%#llx, which is no value", (unsigned long long)value);
    } else if (ms_is_class(value)) {
        fprintf(stderr, "%s class", ms_program.classes[ms_instance_side(value)].name);
    } else {
        fprintf(stderr, "%s%s", behavior == MS_INTEGER_CLASS ? "a large " : "",
                ms_program.classes[behavior].name);
    }
}

static void start_report(const char *function) {
    ms_flush_all();
    fprintf(stderr, "internal error: in %s, ", function);
}

__attribute__((noreturn)) static void end_report(ms_value found) {
    fputs(", but found ", stderr);
    describe(found);
    fputc('\n', stderr);
    abort();
}

void ms_assert_type(ms_value value, const MSType *type, const char *function) {
    if (MS_LIKELY(admits(type, value))) return;
    start_report(function);
    fprintf(stderr, "expected %s", type->description);
    end_report(value);
}

void ms_assert_in_bounds(ms_value index, ms_value size, const char *function) {
    if (MS_LIKELY(ms_is_small(index) && index < size)) return;
    start_report(function);
    fprintf(stderr, "expected an index below %lld", (long long)ms_small_of(size));
    end_report(index);
}

void ms_reach_unreachable(const char *function) {
    start_report(function);
    fputs("code ran that was taken to be unreachable\n", stderr);
    abort();
}
