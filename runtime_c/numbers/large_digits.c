/* Integers as text.
 *
 * A chunk is as many digits as fit in a limb. A long number is split into two halves of chunks
 * by one division, so printing costs little more than that division does.
 */
#include <stdlib.h>
#include <string.h>

#include "../access.h"
#include "large.h"

enum { SPLITTING_LENGTH = 24, LARGEST_RADIX = 36 };

typedef struct {
    Limb radix, chunk_base;
    size_t chunk_digits;
    /* chunk_base to the power 2^level, made when first needed */
    Limb *powers[LIMB_BITS];
    size_t power_lengths[LIMB_BITS];
} Printer;

/* Writes backwards from `end`, and answers the first digit. Zero has none. */
static char *write_limb(char *end, Limb value, Limb radix) {
    if (radix == 10) /* division by a constant is several times as fast */
        for (; value; value /= 10) *--end = (char)('0' + value % 10);
    for (; value; value /= radix) *--end = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[value % radix];
    return end;
}

static void make_power(Printer *printer, unsigned level) {
    if (printer->powers[level]) return;
    make_power(printer, level - 1);
    const Limb *root = printer->powers[level - 1];
    size_t length = printer->power_lengths[level - 1];
    Limb *power = printer->powers[level] = ms_limbs_allocate(2 * length);
    ms_limbs_multiply(power, root, length, root, length);
    printer->power_lengths[level] = ms_limbs_trimmed(power, 2 * length);
}

/* Like write_limb, over text that is full of zeros. Uses up the limbs and the one after them. */
static char *write_limbs(Printer *printer, char *end, Limb *limbs, size_t length) {
    length = ms_limbs_trimmed(limbs, length);
    if (length <= 1) return write_limb(end, length ? limbs[0] : 0, printer->radix);
    if (length < SPLITTING_LENGTH) {
        Limb chunk = ms_limbs_divide_by_limb(limbs, limbs, length, printer->chunk_base);
        write_limb(end, chunk, printer->radix);
        return write_limbs(printer, end - printer->chunk_digits, limbs, length);
    }
    unsigned level = (unsigned)(LIMB_BITS - 1 - __builtin_clzll(length * 2 / 3));
    make_power(printer, level);
    size_t low_length = printer->power_lengths[level], high_length = length - low_length + 1;
    Limb *high = ms_limbs_allocate(high_length + 1);
    ms_limbs_divide(high, limbs, length, printer->powers[level], low_length);
    write_limbs(printer, end, limbs, low_length);
    char *first = write_limbs(printer, end - (printer->chunk_digits << level), high, high_length);
    free(high);
    return first;
}

/* The text of a large integer, in the workspace and ending with a NUL. */
static char *large_text(ms_value integer, Limb radix) {
    Printer printer = {.radix = radix, .chunk_base = radix, .chunk_digits = 1};
    for (; printer.chunk_base <= ~(Limb)0 / radix; printer.chunk_digits++)
        printer.chunk_base *= radix;
    printer.powers[0] = &(Limb){printer.chunk_base};
    printer.power_lengths[0] = 1;

    Signed number = SIGNED(integer);
    size_t room = number.length * (printer.chunk_digits + 1) + 1;
    Limb *limbs = ms_workspace(number.length + 1 + room / sizeof(Limb) + 1);
    char *end = (char *)memset(limbs + number.length + 1, '0', room) + room;
    *end = '\0';
    memcpy(limbs, number.limbs, number.length * sizeof(Limb));
    char *first = write_limbs(&printer, end, limbs, number.length);
    if (number.negative) *--first = '-';
    for (unsigned level = 1; printer.powers[level]; level++) free(printer.powers[level]);
    return first;
}

typedef char SmallText[LIMB_BITS + 1];

static char *text_of(ms_value integer, Limb radix, SmallText room) {
    if (!ms_is_small(integer)) return large_text(integer, radix);
    ms_int small = ms_small_of(integer);
    char *end = room + sizeof(SmallText) - 1;
    char *first = write_limb(end, (Limb)__builtin_llabs(small), radix);
    if (small <= 0) *--first = small ? '-' : '0';
    *end = '\0';
    return first;
}

/* The digits are gathered in a word, the last first. */
ms_value ms_print_eight_digits(ms_u32 number) {
    ms_u64 digits = 0;
    ms_int size = 0;
    do digits = digits << 8 | ('0' + number % 10), size++;
    while (number /= 10);
    ms_value string = ms_new_string(size, false);
    *(ms_u64 *)ms_string_text(string).elements = digits;
    return string;
}

ms_value ms_integer_print_any(ms_value integer, ms_int radix) {
    if (radix < 2 || radix > LARGEST_RADIX) return MS_DECLINED;
    SmallText room;
    char *text = text_of(integer, (Limb)radix, room);
    return ms_string_from((MSText){text, (ms_int)strlen(text), false});
}

char *ms_integer_to_decimal(ms_value integer) {
    SmallText room;
    const char *text = text_of(integer, 10, room);
    return strcpy((char *)ms_limbs_allocate(strlen(text) / sizeof(Limb) + 1), text);
}

ms_value ms_integer_from_decimal(const char *text) {
    enum { CHUNK_DIGITS = 19 };
    bool negative = *text == '-';
    Limb *limbs = ms_workspace(strlen(text) / CHUNK_DIGITS + 1);
    size_t length = 0;
    for (text += negative; *text; length++) {
        Limb chunk = 0, base = 1;
        for (int i = 0; i < CHUNK_DIGITS && *text; i++, base *= 10)
            chunk = chunk * 10 + (Limb)(*text++ - '0');
        limbs[length] = ms_limbs_scale(limbs, limbs, length, base, chunk);
    }
    return ms_integer_from_limbs(limbs, length, negative);
}
