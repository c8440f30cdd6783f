/* The functions of msc.h. */
#include "foreign.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../dispatch.h"
#include "../numbers/large.h"
#include "../primitives/text.h"

enum { LAST_CODE_POINT = 0x10FFFF };

typedef struct {
    const MSForeign *primitive;
    ms_site site;
    MSJump exit;
    volatile ms_value error_text; /* nil if the body left by declining */
} Call;

/* Only a send runs other bodies, so each send sets this back when it returns. */
static Call *current;

static msc_value wrapped(ms_value value) { return (msc_value){value}; }

static ms_value send(ms_site site, ms_u32 selector, const ms_value *operands, size_t count) {
    MSCode code = ms_execute(site, operands[0], selector, (unsigned)count, MS_GENERAL);
    return ms_apply(site, code, operands[0], operands + 1, count);
}

ms_value ms_call_foreign(ms_site site, const MSForeign *primitive, const ms_value *operands) {
    Call call = {.primitive = primitive, .site = site};
    ms_check_stack(site);
    current = &call;
    ms_current_site = site;
    if (!MS_SET_JUMP(call.exit)) return primitive->body((const msc_value *)operands).opaque_;
    if (call.error_text == MS_NIL) return MS_DECLINED;
    const ms_value message[] = {primitive->error_class, call.error_text};
    return send(site, primitive->signal_selector, message, 1);
}

void msc_decline(void) { MS_JUMP(current->exit); }

static void require(bool condition) {
    if (!condition) msc_decline();
}

/* The collector frees it, however the body is left. */
static char *scratch(size_t size) {
    return MS_PART(ms_instantiate(MS_BYTE_ARRAY_CLASS, (ms_int)size), 0).elements;
}

void msc_error(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    size_t size = length < 0 ? 1 : (size_t)length + 1;
    char *text = scratch(size);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    current->error_text = ms_string_from_utf8(text, size - 1);
    msc_decline();
}

static int compare_names(const void *name, const void *selector) {
    return strcmp(name, ((const MSForeignSelector *)selector)->name);
}

msc_value msc_send_(const char *name, const msc_value *operands, size_t count) {
    Call *call = current;
    require(name);
    const MSForeignSelector *selector =
        bsearch(name, call->primitive->selectors, call->primitive->selector_count,
                sizeof *selector, compare_names);
    if (!selector)
        msc_error("a primitive cannot send \"%s\": its file has no such literal selector", name);
    if (selector->argument_count != count)
        msc_error("cannot send #%s with %zu argument%s", name, count, count == 1 ? "" : "s");
    ms_value result = send(call->site, selector->number, (const ms_value *)operands, count);
    current = call;
    ms_current_site = call->site;
    return wrapped(result);
}

/* Making values */

msc_value msc_nil(void) { return wrapped(MS_NIL); }
msc_value msc_boolean(bool truth) { return wrapped(MS_BOOLEAN(truth)); }
msc_value msc_float(double number) { return wrapped(ms_float(ms_quieted(number))); }

msc_value msc_integer(int64_t number) {
    if (number >= MS_SMALL_MIN && number <= MS_SMALL_MAX) return wrapped(MS_SMALL(number));
    Limb magnitude = number < 0 ? -(Limb)number : (Limb)number;
    return wrapped(ms_integer_from_limbs(&magnitude, 1, number < 0));
}

msc_value msc_character(uint32_t code_point) {
    require(code_point <= LAST_CODE_POINT);
    return wrapped(MS_CHARACTER(code_point));
}

msc_value msc_string(const char *utf8) {
    require(utf8);
    return wrapped(ms_string_from_utf8(utf8, strlen(utf8)));
}

msc_value msc_bytes(const void *bytes, size_t size) {
    require((bytes || !size) && size <= MS_SMALL_MAX);
    return wrapped(ms_byte_array_from(size ? bytes : "", size));
}

msc_value msc_array(size_t size) {
    require(size <= MS_SMALL_MAX);
    return wrapped(ms_instantiate(MS_ARRAY_CLASS, (ms_int)size));
}

/* Telling them apart */

bool msc_is_nil(msc_value value) { return value.opaque_ == MS_NIL; }
bool msc_is_boolean(msc_value value) { return ms_is_boolean(value.opaque_); }
bool msc_is_integer(msc_value value) { return ms_is_integer(value.opaque_); }
bool msc_is_float(msc_value value) { return ms_is_float(value.opaque_); }
bool msc_is_character(msc_value value) { return ms_is_character(value.opaque_); }
bool msc_is_bytes(msc_value value) { return ms_is_object_of(value.opaque_, MS_BYTE_ARRAY_CLASS); }
bool msc_is_array(msc_value value) { return ms_is_object_of(value.opaque_, MS_ARRAY_CLASS); }
bool msc_is_string(msc_value value) { return ms_is_string(value.opaque_); }

/* Reading them */

bool msc_as_boolean(msc_value value) {
    require(msc_is_boolean(value));
    return value.opaque_ == MS_TRUE;
}

int64_t msc_as_integer(msc_value value) {
    if (ms_is_small(value.opaque_)) return ms_small_of(value.opaque_);
    require(msc_is_integer(value));
    Signed large = SIGNED(value.opaque_);
    require(large.length == 1 && large.limbs[0] <= (Limb)INT64_MAX + large.negative);
    return (int64_t)(large.negative ? -large.limbs[0] : large.limbs[0]);
}

double msc_as_float(msc_value value) {
    if (msc_is_float(value)) return ms_float_of(value.opaque_);
    require(msc_is_integer(value));
    return ms_integer_as_float(value.opaque_);
}

uint32_t msc_as_character(msc_value value) {
    require(msc_is_character(value));
    return ms_code_point_of(value.opaque_);
}

const char *msc_as_string(msc_value value) {
    require(msc_is_string(value));
    ms_value encoded = ms_utf8_encoded(ms_text_of(value.opaque_));
    ms_int size = ms_bytes_of(encoded).size;
    ms_resize(encoded, 0, size + 1);
    const char *text = MS_PART(encoded, 0).elements;
    require(strlen(text) == (size_t)size);
    return text;
}

const uint8_t *msc_as_bytes(msc_value value, size_t *size) {
    require(msc_is_bytes(value) && size);
    MSBytes content = ms_bytes_of(value.opaque_);
    *size = (size_t)content.size;
    return content.bytes;
}

/* Arrays */

size_t msc_size(msc_value array) {
    require(msc_is_array(array));
    return (size_t)ms_small_of(MS_PART(array.opaque_, 0).size);
}

static ms_value *element_at(msc_value array, size_t index) {
    require(index < msc_size(array));
    return (ms_value *)MS_PART(array.opaque_, 0).elements + index;
}

msc_value msc_at(msc_value array, size_t index) { return wrapped(*element_at(array, index)); }

void msc_at_put(msc_value array, size_t index, msc_value element) {
    ms_value *place = element_at(array, index);
    require(!(MS_HEADER(array.opaque_)->flags & MS_FROZEN));
    *place = element.opaque_;
    ms_element_barrier(array.opaque_, place, element.opaque_);
}
