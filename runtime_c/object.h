/* The layout of objects, and the access macros that hide it.
 *
 *     header | indexed parts | named slots | the elements that the object was made with
 *
 * A part is a size and the address of its elements. They start inside the object, so that
 * `Array new: 3` is one allocation, and move to a storage object when `size:` outgrows them.
 * Literals and class objects are static data in the same layout, and optimised code keeps
 * objects that do not escape on the C stack. Neither kind is in the heap.
 */
#ifndef MS_OBJECT_H
#define MS_OBJECT_H

#include "value.h"

typedef struct MSObject {
    ms_u16 behavior; /* an index into ms_program.behaviors */
    ms_u8 gc;        /* belongs to the collector; 0 in a new object */
    ms_u8 flags;
    ms_u32 hash; /* 0 until asked for; in a selector, its index in the program, if any */
} MSObject;

enum {
    MS_FROZEN = 1,
    /* An Array of raw doubles, or an object whose layout's float_slots are. Only code that expects
     * one is given it. */
    MS_RAW = 2,
    /* Likewise an Array that keeps only the low 16 or 32 bits of its values. */
    MS_RAW16 = MS_RAW | 4,
    MS_RAW32 = MS_RAW | 8,
    MS_PACKING = MS_RAW16 | MS_RAW32,
    MS_WIDE = 16 /* see text.h */
};

/* Behaviours that the runtime knows. msc.backend.numbering lists them in the same order. */
enum {
    MS_UNDEFINED_OBJECT,
    MS_CHARACTER_CLASS,
    MS_FALSE_CLASS,
    MS_TRUE_CLASS,
    MS_INTEGER_CLASS, /* as an object: raw words, laid out in integer.h */
    MS_FLOAT_CLASS,   /* as an object: MSFloat */
    MS_CLOSURE_CLASS, /* MSClosure */
    MS_STRING_CLASS,
    MS_SELECTOR_CLASS,
    MS_ARRAY_CLASS,
    MS_BYTE_ARRAY_CLASS,
    MS_CLASS_CLASS,   /* has no instances: it holds what every class object understands */
    MS_CONTEXT,       /* one captured variable that is assigned: a single named slot */
    MS_VALUE_STORAGE, /* MSStorage of values; those past the owner's size are nil */
    MS_RAW_STORAGE,   /* MSStorage of bytes or code points */
    MS_FIRST_DECLARED
};

typedef struct {
    ms_value size; /* tagged, so that a tagged index is checked by one unsigned comparison */
    void *elements;
} MSPart;

typedef enum { MS_BYTES = 1, MS_TEXT, MS_VALUES } MSPartKind;

/* In bytes, in an object with those flags. */
MS_INLINE size_t ms_element_size(MSPartKind kind, unsigned flags) {
    if (kind != MS_VALUES) return kind == MS_TEXT && flags & MS_WIDE ? 4 : 1;
    flags &= MS_PACKING;
    return flags == MS_RAW16 ? 2 : flags == MS_RAW32 ? 4 : sizeof(ms_value);
}

typedef struct {
    MSObject header;
    ms_u64 capacity; /* in bytes */
    ms_value elements[];
} MSStorage;

typedef struct {
    MSObject header;
    double number;
} MSFloat;

typedef void (*MSCode)(void); /* really ms_value (ms_site, ms_value self, ms_value...) */

typedef struct {
    MSObject header;
    MSCode code;
    ms_u32 arity;
    ms_u32 capture_count;
    ms_value captures[];
} MSClosure;

/* One side of a class. Parts are sorted: values, then text, then bytes. */
typedef struct {
    ms_u16 slot_count;
    ms_u8 value_parts, text_parts, byte_parts;
    ms_u64 float_slots; /* bit i: in an MS_RAW object, slot i is a raw double (see ms_raw_nil) */
} MSLayout;

#define MS_HEADER(object) ((MSObject *)(object))
#define MS_PART(object, index) (((MSPart *)(MS_HEADER(object) + 1))[index])
/* Word 0 is the header; the named slots start at word 1 + 2 * parts. */
#define MS_WORD(object, index) (((ms_value *)(object))[index])
#define MS_RAW_WORD(object, index) (((double *)(object))[index])

MS_INLINE unsigned ms_part_count(const MSLayout *layout) {
    return layout->value_parts + layout->text_parts + layout->byte_parts;
}

MS_INLINE ms_u64 ms_raw_slots(ms_value object, const MSLayout *layout) {
    return layout->float_slots && MS_HEADER(object)->flags & MS_RAW ? layout->float_slots : 0;
}

MS_INLINE unsigned ms_behavior_of(ms_value value) {
    if (MS_LIKELY(ms_is_object(value))) return MS_HEADER(value)->behavior;
    if (ms_is_small(value)) return MS_INTEGER_CLASS;
    if (ms_is_immediate_float(value)) return MS_FLOAT_CLASS;
    return value == MS_NIL ? MS_UNDEFINED_OBJECT : MS_CHARACTER_CLASS + (value >> 3 & 3);
}

MS_INLINE bool ms_is_object_of(ms_value value, unsigned behavior) {
    return ms_is_object(value) && MS_HEADER(value)->behavior == behavior;
}

MS_INLINE bool ms_is_integer(ms_value value) {
    return MS_LIKELY(ms_is_small(value)) || ms_is_object_of(value, MS_INTEGER_CLASS);
}

MS_INLINE bool ms_is_float(ms_value value) {
    /* Bit 1 is tested alone, as ms_float_of does, so that the C compiler drops that second test. */
    return MS_LIKELY(value & 2) ? !ms_is_small(value) : ms_is_object_of(value, MS_FLOAT_CLASS);
}

MS_INLINE double ms_float_of(ms_value value) {
    return MS_LIKELY(value & 2) ? ms_immediate_float_of(value) : ((MSFloat *)value)->number;
}

/* Where only a Float or nil can be, optimised code keeps a raw double, and this signalling NaN
 * is nil. Arithmetic only makes quiet NaNs, and a primitive must never answer this one. */
#define MS_RAW_NIL_BITS ((ms_u64)0x7FF4000000000001)

MS_INLINE double ms_raw_nil(void) { return ms_double_from_bits(MS_RAW_NIL_BITS); }

MS_INLINE bool ms_is_raw_nil(double number) {
    return MS_UNLIKELY(number != number) && ms_bits_of(number) == MS_RAW_NIL_BITS;
}

#endif
