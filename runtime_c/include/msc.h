/* Primitives of your own, in C. This header is all that NAME.primitives.c may rely on.
 *
 *     MSC_PRIMITIVE(Circle, scaledBy_, factor) {
 *         double radius = msc_as_float(msc_send(self, "radius"));
 *         return msc_float(radius * msc_as_float(factor));
 *     }
 *
 * Every function takes any value, and declines the primitive if the value does not suit it.
 * Values, and the pointers that come from them, last while a local variable or a parameter holds
 * them: never keep one in a static variable or in memory from malloc.
 */
#ifndef MSC_H
#define MSC_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t opaque_;
} msc_value;

/* The head of a body, whose parameters are `self` and those named. In the selector each colon
 * is an underscore, and an operator is spelled in words: at_put_, times, less_equal. */
#define MSC_PRIMITIVE(Class, selector, ...) \
    MSC_HEAD_(msc_instance_##Class##__##selector, self, ##__VA_ARGS__)
#define MSC_CLASS_PRIMITIVE(Class, selector, ...) \
    MSC_HEAD_(msc_class_##Class##__##selector, self, ##__VA_ARGS__)

msc_value msc_nil(void);
msc_value msc_boolean(bool truth);
msc_value msc_integer(int64_t number);
msc_value msc_float(double number);
msc_value msc_character(uint32_t code_point);
msc_value msc_string(const char *utf8);
msc_value msc_bytes(const void *bytes, size_t size); /* a ByteArray with a copy of them */
msc_value msc_array(size_t size);                    /* full of nil */

bool msc_is_nil(msc_value value);
bool msc_is_boolean(msc_value value);
bool msc_is_integer(msc_value value);
bool msc_is_float(msc_value value);
bool msc_is_character(msc_value value);
bool msc_is_string(msc_value value); /* or a Symbol */
bool msc_is_bytes(msc_value value);
bool msc_is_array(msc_value value);

bool msc_as_boolean(msc_value value);
int64_t msc_as_integer(msc_value value);
double msc_as_float(msc_value value); /* of a Float or an Integer */
uint32_t msc_as_character(msc_value value);
const char *msc_as_string(msc_value value); /* UTF-8; declines a string that holds a NUL */
const uint8_t *msc_as_bytes(msc_value value, size_t *size);

/* The elements of an Array, counted from 0. */
size_t msc_size(msc_value array);
msc_value msc_at(msc_value array, size_t index);
void msc_at_put(msc_value array, size_t index, msc_value element);

/* msc_send(receiver, selector, arguments...). The selector must stand as a string literal
 * somewhere in the file. An exception or a `^` may leave the body from inside a send. */
#define msc_send(receiver, selector, ...)                                 \
    msc_send_(selector, (const msc_value[]){receiver, ##__VA_ARGS__}, \
              sizeof((const msc_value[]){receiver, ##__VA_ARGS__}) / sizeof(msc_value) - 1)

/* Leaves the body, and runs the method's block instead. */
__attribute__((noreturn)) void msc_decline(void);

/* Leaves the body, and signals an Error with that text. */
__attribute__((noreturn, nonnull(1), format(printf, 1, 2))) void msc_error(const char *format, ...);

/* Names that end in an underscore are not for use. */

msc_value msc_send_(const char *selector, const msc_value *operands, size_t argument_count);

#define MSC_HEAD_(name, ...) MSC_COUNTED_HEAD_(name, MSC_COUNT_(__VA_ARGS__), __VA_ARGS__)
#define MSC_COUNTED_HEAD_(name, count, ...) MSC_PASTED_HEAD_(name, count, __VA_ARGS__)
#define MSC_PASTED_HEAD_(name, count, ...) \
    static __attribute__((unused)) msc_value name##_##count(MSC_P##count##_(__VA_ARGS__))
#define MSC_COUNT_(...) \
    MSC_NTH_(__VA_ARGS__, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0, )
#define MSC_NTH_(self, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, count, ...) count
#define MSC_P0_(name) msc_value name __attribute__((unused))
#define MSC_P1_(name, ...) MSC_P0_(name), MSC_P0_(__VA_ARGS__)
#define MSC_P2_(name, ...) MSC_P0_(name), MSC_P1_(__VA_ARGS__)
#define MSC_P3_(name, ...) MSC_P0_(name), MSC_P2_(__VA_ARGS__)
#define MSC_P4_(name, ...) MSC_P0_(name), MSC_P3_(__VA_ARGS__)
#define MSC_P5_(name, ...) MSC_P0_(name), MSC_P4_(__VA_ARGS__)
#define MSC_P6_(name, ...) MSC_P0_(name), MSC_P5_(__VA_ARGS__)
#define MSC_P7_(name, ...) MSC_P0_(name), MSC_P6_(__VA_ARGS__)
#define MSC_P8_(name, ...) MSC_P0_(name), MSC_P7_(__VA_ARGS__)
#define MSC_P9_(name, ...) MSC_P0_(name), MSC_P8_(__VA_ARGS__)
#define MSC_P10_(name, ...) MSC_P0_(name), MSC_P9_(__VA_ARGS__)
#define MSC_P11_(name, ...) MSC_P0_(name), MSC_P10_(__VA_ARGS__)
#define MSC_P12_(name, ...) MSC_P0_(name), MSC_P11_(__VA_ARGS__)
#define MSC_P13_(name, ...) MSC_P0_(name), MSC_P12_(__VA_ARGS__)
#define MSC_P14_(name, ...) MSC_P0_(name), MSC_P13_(__VA_ARGS__)
#define MSC_P15_(name, ...) MSC_P0_(name), MSC_P14_(__VA_ARGS__)
#define MSC_P16_(name, ...) MSC_P0_(name), MSC_P15_(__VA_ARGS__)

#endif
