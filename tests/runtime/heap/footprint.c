/* How much memory the heap takes, and what happens when there is no more. */
#include "harness.h"

/* Cycles of every size that live just long enough for some of them to grow old. */
CASE(ten_gigabytes_of_garbage) {
    ms_value recent = ms_instantiate(MS_ARRAY_CLASS, 64);
    for (size_t bytes = 0, i = 0; bytes < 10240 * MS_MIB; i++) {
        size_t size = 1 + random_below(i % 20000 == 0 ? 500000 : i % 64 == 0 ? 6000 : 60);
        ms_value array = ms_instantiate(MS_ARRAY_CLASS, (ms_int)size);
        put_element(array, 0, 0, pair(array, MS_NIL));
        put_element(recent, 0, i % 64, array);
        bytes += (size + 6) * sizeof(ms_value);
    }
    CHECK(peak_resident_bytes() < 50 * 1000 * 1000);
}

NOINLINE void fill_and_replace(size_t count, size_t replacements) {
    constants[0] = ms_instantiate(MS_ARRAY_CLASS, (ms_int)count);
    for (size_t i = 0; i < count + replacements; i++) {
        size_t index = i < count ? i : random_below(count);
        put_element(constants[0], 0, index, ms_instantiate(MS_ARRAY_CLASS, 12));
    }
}

CASE(peak_follows_live_data) {
    size_t count = 500000, live = count * 16 * sizeof(ms_value);
    fill_and_replace(count, 8 * count);
    CHECK(resident_bytes() > live && peak_resident_bytes() < live * 2.2);
    constants[0] = MS_NIL;
    scrub_stack();
    ms_collect_everything();
    CHECK(resident_bytes() < live / 2);
}

CASE(fresh_memory_is_not_touched) {
    CHECK(is_pair_of(pair(MS_SMALL(1), MS_NIL), 1));
    size_t before = resident_bytes();
    ms_value array = ms_instantiate(MS_ARRAY_CLASS, 25000000);
    CHECK(elements_of(array)[24999999] == MS_NIL && resident_bytes() < before + 8 * MS_MIB);
}

/* For a limit of 64 MiB. */
CASE(most_of_the_limit_is_usable) { fill_and_replace(400000, 1000000); }

NOINLINE void hoard(size_t size) {
    for (constants[0] = MS_NIL;;) {
        for (int i = 0; i < 3; i++) ms_instantiate(MS_ARRAY_CLASS, (ms_int)size);
        ms_value link = ms_instantiate(LIST, (ms_int)size);
        MS_WORD(link, 3) = constants[0];
        constants[0] = link;
    }
}

CASE(endless_small_objects) { hoard(1); }
CASE(endless_large_objects) { hoard(20000); }

CASE(endless_growth) {
    ms_value array = ms_instantiate(MS_ARRAY_CLASS, 0);
    for (ms_int size = 0;; size += 1000) ms_resize(array, 0, size);
}

CASE(trillion_elements) { ms_instantiate(MS_ARRAY_CLASS, 1000000000000); }
CASE(size_that_overflows) { ms_instantiate(MS_ARRAY_CLASS, (ms_int)1 << 61); }
CASE(resize_that_overflows) { ms_resize(ms_instantiate(MS_STRING_CLASS, 1), 0, MS_SMALL_MAX); }
CASE(words_that_overflow) { ms_allocate(MS_INTEGER_CLASS, ((size_t)1 << 61) + 3, 0); }

CASE(error_names_the_given_site) {
    for (constants[0] = MS_NIL;;) {
        ms_value context = ms_allocate(MS_CONTEXT, 2, 42);
        MS_WORD(context, 1) = constants[0];
        constants[0] = context;
    }
}

CASE(heap_outlives_the_error) {
    static jmp_buf landing;
    static size_t round;
    fatal_exit = &landing;
    constants[1] = pair(MS_SMALL(5), MS_NIL);
    for (round = 0; round < 4; round++) {
        if (!setjmp(landing)) hoard(round % 2 ? 20000 : 1);
        /* Unlinked, so that a stale word on the stack keeps one link at most. */
        for (ms_value link = constants[0], next; link; link = next) {
            next = MS_WORD(link, 3);
            MS_WORD(link, 3) = MS_NIL;
        }
    }
    fatal_exit = NULL;
    fill_and_replace(50000, 200000);
    CHECK(is_pair_of(constants[1], 5));
}
