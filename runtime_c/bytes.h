/* Moving and comparing bytes.
 *
 * A word or a name is too short for a call of the C library, and its length is hard to predict. So
 * it is taken as four pieces that may overlap, which cover up to four times their size with no
 * branch.
 */
#ifndef MS_BYTES_H
#define MS_BYTES_H

#include "value.h"

enum { MS_FEW_BYTES = 16 };

MS_INLINE size_t ms_least(size_t a, size_t b) { return a < b ? a : b; }
MS_INLINE size_t ms_most(size_t a, size_t b) { return a > b ? a : b; }

MS_INLINE size_t ms_piece_start(size_t count, size_t size, unsigned piece) {
    size_t second = size & -(size_t)(count > 2 * size);
    return piece == 0 ? 0 : piece == 1 ? second : count - size - (piece == 2 ? second : 0);
}

MS_INLINE ms_u32 ms_piece(const char *bytes, size_t count, size_t size, unsigned piece) {
    ms_u32 content = 0;
    __builtin_memcpy(&content, bytes + ms_piece_start(count, size, piece), size);
    return content;
}

MS_INLINE void ms_move_pieces(char *target, const char *source, size_t count, size_t size) {
    const ms_u32 pieces[] = {ms_piece(source, count, size, 0), ms_piece(source, count, size, 1),
                             ms_piece(source, count, size, 2), ms_piece(source, count, size, 3)};
    __builtin_memcpy(target, &pieces[0], size);
    __builtin_memcpy(target + ms_piece_start(count, size, 1), &pieces[1], size);
    __builtin_memcpy(target + ms_piece_start(count, size, 2), &pieces[2], size);
    __builtin_memcpy(target + ms_piece_start(count, size, 3), &pieces[3], size);
}

/* They may overlap. */
MS_INLINE void ms_move_bytes(void *target, const void *source, size_t count) {
    if (count > MS_FEW_BYTES) __builtin_memmove(target, source, count);
    else if (count >= 4) ms_move_pieces(target, source, count, 4);
    else if (count) ms_move_pieces(target, source, count, 1);
}

/* Up to eight, as a little-endian word that ends in zeros. */
MS_INLINE ms_u64 ms_gathered_bytes(const void *bytes, size_t count) {
    if (count >= 4) {
        ms_u64 last = ms_piece(bytes, count, 4, 3);
        return ms_piece(bytes, count, 4, 0) | last << 8 * (count - 4);
    }
    if (!count) return 0;
    const ms_u8 *few = bytes;
    return few[0] | few[count / 2] << 8 * (count / 2) | few[count - 1] << 8 * (count - 1);
}

MS_INLINE bool ms_same_pieces(const char *left, const char *right, size_t count, size_t size) {
#define MS_DIFFERENCE(piece) \
    (ms_piece(left, count, size, piece) ^ ms_piece(right, count, size, piece))
    return !(MS_DIFFERENCE(0) | MS_DIFFERENCE(1) | MS_DIFFERENCE(2) | MS_DIFFERENCE(3));
#undef MS_DIFFERENCE
}

#endif
