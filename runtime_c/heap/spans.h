/* The heap's memory: chunks from the system, cut into blocks, handed out as spans.
 *
 * A span is either one block of equal cells or a row of blocks holding one large cell. Block 0
 * of a chunk describes the others, so an object's span is found by arithmetic. A span too long
 * for a chunk has a longer chunk to itself.
 */
#ifndef MS_HEAP_SPANS_H
#define MS_HEAP_SPANS_H

#include <stdint.h>

#include "../bytes.h"
#include "../heap.h"

#pragma GCC visibility push(hidden)

#define MS_KIB ((size_t)1 << 10)
#define MS_MIB ((size_t)1 << 20)
#define MS_BLOCK_BYTES (32 * MS_KIB)
#define MS_CHUNK_BYTES (2 * MS_MIB)

enum {
    MS_CHUNK_BLOCKS = MS_CHUNK_BYTES / MS_BLOCK_BYTES,
    MS_MOST_CELLS = MS_BLOCK_BYTES / (2 * sizeof(ms_value)),
    MS_MOST_SHARING_WORDS = MS_BLOCK_BYTES / sizeof(ms_value) / 2, /* more makes a cell large */
    MS_ADDRESS_BITS = 48
};

/* A cell holds an object if it is marked, or if it lies before `swept`. */
typedef struct MSSpan {
    ms_u32 reciprocal; /* 2^32 / cell_bytes, rounded up; 0 for a large cell */
    ms_u16 marked, marked_before; /* cells: now, and when the last collection ended */
    ms_u16 cell_count;
    ms_u16 swept; /* cells that allocation has passed since the last collection */
    ms_u16 runs;  /* of free cells among those */
    ms_u8 size_class;
    ms_u8 blocks_before; /* how far back the descriptor of the span's first block is */
    char *start;
    size_t bytes, cell_bytes;
    struct MSSpan *next_of_size, *next_unsettled;
    ms_u64 marks[MS_MOST_CELLS / 64];
} MSSpan;

typedef struct MSChunk {
    size_t bytes;
    ms_u64 free;    /* a bit for each block */
    ms_u64 touched; /* blocks that may be resident, and may not be zero */
    unsigned bin;   /* the longest row of free blocks */
    bool is_dedicated;
    struct MSChunk *previous, *next;
    MSSpan spans[MS_CHUNK_BLOCKS];
} MSChunk;

_Static_assert(sizeof(MSChunk) <= MS_BLOCK_BYTES, "a chunk is described in its first block");
_Static_assert(MS_CHUNK_BLOCKS == 64, "a chunk's blocks are the bits of one word");

MS_INLINE size_t ms_round_up(size_t n, size_t unit) { return (n + unit - 1) / unit * unit; }

/* `count` ones from bit `first`, where 0 < count and first + count <= 64. */
MS_INLINE ms_u64 ms_bit_row(size_t first, size_t count) { return ~0ull >> (64 - count) << first; }

MS_INLINE MSChunk *ms_chunk_of(uintptr_t address) { return (MSChunk *)(address & -MS_CHUNK_BYTES); }

/* `object` must be in the heap. */
MS_INLINE MSSpan *ms_span_of(ms_value object) {
    return &ms_chunk_of(object)->spans[object / MS_BLOCK_BYTES % MS_CHUNK_BLOCKS];
}

MS_INLINE size_t ms_cell_index(const MSSpan *span, uintptr_t address) {
    return address % MS_BLOCK_BYTES * span->reciprocal >> 32;
}

MS_INLINE ms_value ms_cell(const MSSpan *span, size_t index) {
    return (ms_value)(span->start + index * span->cell_bytes);
}

MS_INLINE bool ms_is_cell_marked(const MSSpan *span, size_t index) {
    return span->marks[index / 64] >> index % 64 & 1;
}

MS_INLINE bool ms_is_large(const MSSpan *span) { return !span->reciprocal; }

/* A large cell is followed by a bit for each of its words, for the write barrier. */
MS_INLINE size_t ms_dirty_map_bytes(size_t cell_bytes) { return ms_round_up(cell_bytes, 512) / 64; }
MS_INLINE ms_u64 *ms_dirty_map(const MSSpan *span) { return (ms_u64 *)ms_cell(span, 1); }

/* Bytes in spans that have been taken and not given back. */
extern size_t ms_span_bytes;

/* A span with no marks, zero from `zero_from` up to `bytes`, or NULL if the system refuses. */
MSSpan *ms_take_span(size_t bytes, size_t zero_from);
void ms_give_span(MSSpan *span);

/* The span that has a cell around that address, or NULL: any word may be asked. */
MSSpan *ms_span_at(uintptr_t address);

void ms_visit_spans(void (*visit)(MSSpan *));

/* Returns free memory to the system, but for about `kept` bytes. */
void ms_release_memory(size_t kept);

#pragma GCC visibility pop

#endif
