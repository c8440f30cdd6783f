/* Chunks and the spans in them.
 *
 * Chunks are binned by their longest row of free blocks, so the best fit is found in constant
 * time. Best fit hands out the same blocks after every collection, while they are in the cache.
 */
#define _DEFAULT_SOURCE
#define _DARWIN_C_SOURCE
#include "spans.h"

#include <errno.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    MOST_SPAN_BLOCKS = MS_CHUNK_BLOCKS / 2 - 1, /* longer spans get a dedicated chunk */
    LEAF_ENTRIES = 1 << 14,
    LEAF_COUNT = ((size_t)1 << MS_ADDRESS_BITS) / MS_CHUNK_BYTES / LEAF_ENTRIES
};

#define ALL_BLOCKS (~(ms_u64)1)
#define MOST_SPARE_BYTES (16 * MS_MIB)
#define LARGEST_PAGE_BYTES (64 * MS_KIB)

size_t ms_span_bytes;

static MSChunk **directory[LEAF_COUNT]; /* from any address to its chunk */
static MSChunk *bins[MS_CHUNK_BLOCKS];
static ms_u64 occupied_bins;
static size_t mapped_bytes;

/* Dedicated chunks, kept because clearing memory is cheaper than faulting it in. */
static MSChunk *spares;
static size_t spare_bytes;

static char *map(size_t bytes) {
    void *memory = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return memory == MAP_FAILED ? NULL : memory;
}

static char *map_aligned(size_t bytes) {
    char *memory = map(bytes + MS_CHUNK_BYTES);
    if (!memory) return NULL;
    /* The top of the mapping, so that the system can join it to the one before. */
    size_t lead = MS_CHUNK_BYTES - (uintptr_t)memory % MS_CHUNK_BYTES;
    munmap(memory, lead);
    if (lead < MS_CHUNK_BYTES) munmap(memory + lead + bytes, MS_CHUNK_BYTES - lead);
    return memory + lead;
}

/* Records `entry` for every address in `chunk`. Fails if a leaf is needed and refused. */
static bool enter_in_directory(const MSChunk *chunk, MSChunk *entry) {
    size_t last = ((uintptr_t)chunk + chunk->bytes - 1) / MS_CHUNK_BYTES;
    if (last / LEAF_ENTRIES >= LEAF_COUNT) return false;
    for (size_t index = (uintptr_t)chunk / MS_CHUNK_BYTES; index <= last; index++) {
        MSChunk ***leaf = &directory[index / LEAF_ENTRIES];
        if (!*leaf && entry) *leaf = (MSChunk **)map(LEAF_ENTRIES * sizeof entry);
        if (!*leaf) return false;
        (*leaf)[index % LEAF_ENTRIES] = entry;
    }
    return true;
}

static void unmap_chunk(MSChunk *chunk) {
    enter_in_directory(chunk, NULL);
    mapped_bytes -= chunk->bytes;
    munmap(chunk, chunk->bytes);
}

static MSChunk *map_chunk(size_t bytes) {
    MSChunk *chunk = (MSChunk *)map_aligned(bytes);
    if (!chunk) return NULL;
#ifdef MADV_HUGEPAGE
    /* Not for the first chunk: a short program would spend its time clearing one page. */
    int callers_errno = errno;
    if (mapped_bytes) madvise(chunk, bytes, MADV_HUGEPAGE);
    errno = callers_errno;
#endif
    chunk->bytes = bytes;
    mapped_bytes += bytes;
    if (enter_in_directory(chunk, chunk)) return chunk;
    unmap_chunk(chunk);
    return NULL;
}

/* Adding its lowest bit carries through the lowest row of ones. */
static ms_u64 lowest_row(ms_u64 bits) { return bits & ~(bits + (bits & -bits)); }
static unsigned row_start(ms_u64 row) { return __builtin_ctzll(row); }
static unsigned row_length(ms_u64 row) { return 64 - __builtin_clzll(row) - row_start(row); }

static void add_to_bin(MSChunk *chunk) {
    chunk->bin = 0;
    for (ms_u64 rest = chunk->free; rest; rest ^= lowest_row(rest))
        chunk->bin = ms_most(chunk->bin, row_length(lowest_row(rest)));
    chunk->previous = NULL;
    chunk->next = bins[chunk->bin];
    if (chunk->next) chunk->next->previous = chunk;
    bins[chunk->bin] = chunk;
    occupied_bins |= ms_bit_row(chunk->bin, 1);
}

static void remove_from_bin(MSChunk *chunk) {
    *(chunk->previous ? &chunk->previous->next : &bins[chunk->bin]) = chunk->next;
    if (chunk->next) chunk->next->previous = chunk->previous;
    if (!bins[chunk->bin]) occupied_bins &= ~ms_bit_row(chunk->bin, 1);
}

static char *block_start(MSChunk *chunk, size_t block) {
    return (char *)chunk + block * MS_BLOCK_BYTES;
}

static MSSpan *open_span(MSChunk *chunk, size_t block, size_t bytes) {
    MSSpan *span = &chunk->spans[block];
    /* Its marks are clear already: only a span with none is given back. */
    memset(span, 0, offsetof(MSSpan, marks));
    span->start = block_start(chunk, block);
    span->bytes = bytes;
    ms_span_bytes += bytes;
    add_to_bin(chunk);
    return span;
}

static MSChunk *take_spare(size_t bytes) {
    for (MSChunk **link = &spares, *chunk; (chunk = *link); link = &chunk->next) {
        if (chunk->bytes < bytes || chunk->bytes > bytes + bytes / 4) continue;
        *link = chunk->next;
        spare_bytes -= chunk->bytes;
        return chunk;
    }
    return NULL;
}

static void release_spares(size_t kept) {
    while (spare_bytes > kept) unmap_chunk(take_spare(spares->bytes));
}

static MSSpan *take_dedicated_span(size_t bytes, size_t zero_from) {
    size_t chunk_bytes = ms_round_up(MS_BLOCK_BYTES + bytes, LARGEST_PAGE_BYTES);
    MSChunk *chunk = take_spare(chunk_bytes);
    if (chunk)
        memset(block_start(chunk, 1) + zero_from, 0, bytes - zero_from);
    else if (!(chunk = map_chunk(chunk_bytes)))
        return NULL;
    chunk->is_dedicated = true;
    return open_span(chunk, 1, chunk->bytes - MS_BLOCK_BYTES);
}

static void give_dedicated_chunk(MSChunk *chunk) {
    if (chunk->bytes > MOST_SPARE_BYTES) {
        unmap_chunk(chunk);
        return;
    }
    release_spares(MOST_SPARE_BYTES - chunk->bytes);
    chunk->next = spares;
    spares = chunk;
    spare_bytes += chunk->bytes;
}

/* Answers it out of its bin. */
static MSChunk *chunk_with_room(size_t blocks) {
    ms_u64 fitting = occupied_bins >> blocks << blocks;
    MSChunk *chunk = fitting ? bins[__builtin_ctzll(fitting)] : map_chunk(MS_CHUNK_BYTES);
    if (fitting)
        remove_from_bin(chunk);
    else if (chunk)
        chunk->free = ALL_BLOCKS;
    return chunk;
}

MSSpan *ms_take_span(size_t bytes, size_t zero_from) {
    size_t blocks = ms_round_up(bytes, MS_BLOCK_BYTES) / MS_BLOCK_BYTES;
    if (blocks > MOST_SPAN_BLOCKS) return take_dedicated_span(bytes, zero_from);
    MSChunk *chunk = chunk_with_room(blocks);
    if (!chunk) return NULL;

    ms_u64 rest = chunk->free;
    while (row_length(lowest_row(rest)) < blocks) rest ^= lowest_row(rest);
    size_t first = row_start(rest);
    for (size_t i = 0; i < blocks; i++) {
        size_t from = ms_most(zero_from, i * MS_BLOCK_BYTES);
        size_t to = ms_least(bytes, (i + 1) * MS_BLOCK_BYTES);
        if (from < to && chunk->touched >> (first + i) & 1)
            memset(block_start(chunk, first) + from, 0, to - from);
        chunk->spans[first + i].blocks_before = (ms_u8)i;
    }
    chunk->free &= ~ms_bit_row(first, blocks);
    chunk->touched |= ms_bit_row(first, blocks);
    return open_span(chunk, first, blocks * MS_BLOCK_BYTES);
}

void ms_give_span(MSSpan *span) {
    MSChunk *chunk = ms_chunk_of((uintptr_t)span);
    ms_span_bytes -= span->bytes;
    span->cell_count = 0;
    remove_from_bin(chunk);
    if (chunk->is_dedicated) {
        give_dedicated_chunk(chunk);
    } else {
        chunk->free |= ms_bit_row(span - chunk->spans, span->bytes / MS_BLOCK_BYTES);
        add_to_bin(chunk);
    }
}

MSSpan *ms_span_at(uintptr_t address) {
    if (address >> MS_ADDRESS_BITS) return NULL;
    MSChunk **leaf = directory[address / MS_CHUNK_BYTES / LEAF_ENTRIES];
    MSChunk *chunk = leaf ? leaf[address / MS_CHUNK_BYTES % LEAF_ENTRIES] : NULL;
    if (!chunk) return NULL;
    MSSpan *span = chunk->is_dedicated ? &chunk->spans[1] : ms_span_of(address);
    /* A free block leads to a span that has no cells, or that ends before it. */
    span -= span->blocks_before;
    return address - (uintptr_t)span->start < span->cell_count * span->cell_bytes ? span : NULL;
}

void ms_visit_spans(void (*visit)(MSSpan *)) {
    for (unsigned bin = 0; bin < MS_CHUNK_BLOCKS; bin++) {
        for (MSChunk *chunk = bins[bin]; chunk; chunk = chunk->next) {
            ms_u64 taken = chunk->is_dedicated ? ms_bit_row(1, 1) : ALL_BLOCKS & ~chunk->free;
            for (; taken; taken &= taken - 1) {
                MSSpan *span = &chunk->spans[__builtin_ctzll(taken)];
                if (span->cell_count) visit(span);
            }
        }
    }
}

static void release_free_blocks(MSChunk *chunk) {
    if (chunk->free == ALL_BLOCKS) {
        remove_from_bin(chunk);
        unmap_chunk(chunk);
        return;
    }
#ifdef __linux__ /* elsewhere the pages need not read as zero afterwards */
    ms_u64 rest = chunk->free & chunk->touched;
    for (ms_u64 row; (row = lowest_row(rest)); rest ^= row) {
        char *start = block_start(chunk, row_start(row));
        size_t bytes = row_length(row) * MS_BLOCK_BYTES;
        bool is_whole_pages = ((uintptr_t)start | bytes) % (size_t)getpagesize() == 0;
        if (is_whole_pages && madvise(start, bytes, MADV_DONTNEED) == 0) chunk->touched &= ~row;
    }
#endif
}

void ms_release_memory(size_t kept) {
    release_spares(kept);
    size_t seen = spare_bytes;
    /* In the order that best fit will ask for them. */
    for (unsigned bin = 1; bin < MS_CHUNK_BLOCKS; bin++) {
        for (MSChunk *chunk = bins[bin], *next; chunk; chunk = next) {
            next = chunk->next;
            if (seen >= kept)
                release_free_blocks(chunk);
            else
                seen += __builtin_popcountll(chunk->free) * MS_BLOCK_BYTES;
        }
    }
}
