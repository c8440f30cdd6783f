/* instance.h, apart from what the random mutator covers. */
#include "harness.h"

static const ms_u8 letters[] = {'a', 'b', 'c'};

static const struct {
    MSObject header;
    MSPart part;
} literal = {{MS_STRING_CLASS, MS_STATIC_GC, MS_FROZEN, 9}, {MS_SMALL(3), (void *)letters}};

CASE(copies) {
    ms_value copy = ms_shallow_copy((ms_value)&literal);
    MSText text = ms_text_of(copy);
    CHECK(text.size == 3 && text.elements != letters && ms_text_at(text, 2) == 'c');
    CHECK(MS_HEADER(copy)->flags == 0 && MS_HEADER(copy)->hash == 0);

    ms_value own[] = {MS_NIL,          MS_TRUE,        MS_SMALL(3),
                      ms_float(1e100), stateful_class, ms_instantiate(MS_SELECTOR_CLASS, 2)};
    for (size_t i = 0; i < sizeof own / sizeof *own; i++) CHECK(ms_shallow_copy(own[i]) == own[i]);
    CHECK(ms_is_object(own[3]) && ms_float_of(own[3]) == 1e100);
}

CASE(static_elements_are_never_written) {
    ms_value string = ms_instantiate(MS_STRING_CLASS, 0);
    MS_PART(string, 0) = literal.part;
    ms_collect_everything();
    ms_resize(string, 0, 1);
    ms_resize(string, 0, 3);
    MSText text = ms_text_of(string);
    CHECK(ms_text_at(text, 0) == 'a' && ms_text_at(text, 1) == 0 && letters[1] == 'b');
}

CASE(parts_by_kind) {
    ms_value mixed = ms_instantiate(MIXED, 2);
    CHECK(ms_part_of_kind(mixed, MS_VALUES) == &MS_PART(mixed, 0));
    CHECK(ms_part_of_kind(mixed, MS_TEXT) == &MS_PART(mixed, 2));
    CHECK(ms_part_of_kind(mixed, MS_BYTES) == &MS_PART(mixed, 3));
    CHECK(!ms_part_of_kind((ms_value)&literal, MS_BYTES) && !ms_part_of_kind(MS_NIL, MS_TEXT));
    CHECK(!ms_part_of_kind(MS_SMALL(1), MS_TEXT) && !ms_part_of_kind(ms_float(1e100), MS_BYTES));
}

/* Each from a block of its own, so that a sanitizer sees a read past either end. */
CASE(short_texts_of_every_size) {
    for (size_t size = 0; size <= 2 * MS_FEW_BYTES; size++) {
        ms_u8 *characters = malloc(size + !size);
        for (size_t i = 0; i < size; i++) characters[i] = (ms_u8)(255 - i);
        MSText text = ms_text_of(ms_string_from((MSText){characters, (ms_int)size, false}));
        CHECK(text.size == (ms_int)size && !memcmp(text.elements, characters, size));
        free(characters);
    }
}

CASE(resizing_by_steps_seldom_moves) {
    enum { SIZE = 1000000 };
    ms_value array = ms_instantiate(MS_ARRAY_CLASS, 0);
    size_t moves = 0;
    for (ms_int step = 1; step < 2 * SIZE; step++) {
        ms_int size = step <= SIZE ? step : 2 * SIZE - step;
        ms_value *before = elements_of(array);
        ms_resize(array, 0, size);
        moves += elements_of(array) != before;
        CHECK(elements_of(array)[size - 1] == (step <= SIZE ? MS_NIL : MS_SMALL(size)));
        elements_of(array)[size - 1] = MS_SMALL(size);
    }
    CHECK(moves < 50 && ms_storage_of(array, &MS_PART(array, 0))->capacity < 4096);
}

/* Filters for comparing with another implementation: bytes to code points, and back. */
static union {
    char bytes[8 << 20];
    ms_u32 code_points[2 << 20];
} input;

CASE(decode) {
    size_t length = fread(input.bytes, 1, sizeof input, stdin);
    MSText text = ms_text_of(ms_string_from_utf8(input.bytes, length));
    for (ms_int index = 0; index < text.size; index++)
        fwrite(&(ms_u32){ms_text_at(text, index)}, sizeof(ms_u32), 1, stdout);
}

CASE(encode) {
    size_t size = fread(input.code_points, sizeof(ms_u32), sizeof input / sizeof(ms_u32), stdin);
    size_t length;
    char *bytes = ms_utf8_from_text((MSText){input.code_points, (ms_int)size, true}, &length);
    fwrite(bytes, 1, length + 1, stdout);
    free(bytes);
}
