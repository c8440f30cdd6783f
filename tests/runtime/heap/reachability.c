/* What must stay alive, and what must not. */
#include "harness.h"

NOINLINE ms_value *end_of_elements(size_t size, bool is_resized) {
    ms_value array = ms_instantiate(MS_ARRAY_CLASS, is_resized ? 0 : (ms_int)size);
    ms_resize(array, 0, (ms_int)size);
    for (size_t i = 0; i < size; i++) put_element(array, 0, i, pair(MS_SMALL(i), MS_NIL));
    return elements_of(array) + size;
}

NOINLINE void check_elements_alone(size_t size, bool is_resized, size_t before_end) {
    ms_value *volatile pointer = end_of_elements(size, is_resized) - before_end;
    scrub_stack();
    churn(2);
    ms_collect_everything();
    churn(2);
    for (size_t i = 0; i < size; i++) CHECK(is_pair_of((pointer + before_end - size)[i], i));
}

CASE(interior_pointers) {
    static const size_t sizes[] = {1, 5, 29, 30, 37, 509, 2045, 4093, 9000, 300000};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        for (int is_resized = 0; is_resized < 2; is_resized++) {
            check_elements_alone(sizes[i], is_resized, 0);
            check_elements_alone(sizes[i], is_resized, sizes[i] / 2 + 1);
        }
    }
}

NOINLINE ms_value hidden_garbage(void) {
    ms_value bulk = ms_instantiate(MS_BYTE_ARRAY_CLASS, 100 * MS_MIB);
    constants[0] = pair(MS_NIL, MS_NIL); /* keeps the span in use */
    for (int i = 0; i < 100; i++) pair(MS_NIL, MS_NIL);
    return ~pair(bulk, MS_NIL);
}

CASE(pointer_to_a_free_cell) {
    volatile ms_value stale = hidden_garbage();
    scrub_stack();
    ms_collect_everything();
    CHECK(ms_span_bytes < MS_MIB);
    stale = ~stale;
    MSSpan *span = ms_span_at(stale);
    CHECK(span);
    pair(MS_NIL, MS_NIL);
    ms_collect(0);
    ms_collect_everything();
    CHECK(!ms_is_cell_marked(span, ms_cell_index(span, stale)));
}

CASE(stress_collects_and_poisons) {
    volatile ms_value stale = hidden_garbage();
    scrub_stack();
    ms_collect_everything();
    CHECK(MS_WORD(~stale, 1) == MS_POISON);
    size_t before = ms_heap.minor_count + ms_heap.major_count;
    for (int i = 0; i < 1000; i++) ms_instantiate(MS_ARRAY_CLASS, i * 5);
    CHECK(ms_heap.minor_count + ms_heap.major_count == before + 1000 && ms_heap.major_count > 3);
}

CASE(long_list) {
    enum { LENGTH = 10000000 };
    ms_value list = MS_NIL;
    for (size_t i = 0; i < LENGTH; i++) list = pair(MS_SMALL(i), list);
    ms_collect_everything();
    CHECK(ms_heap.major_count < 12);
    churn(1);
    for (size_t i = LENGTH; i--; list = MS_WORD(list, 2)) CHECK(is_pair_of(list, i));
}

NOINLINE void descend(size_t depth) {
    ms_value mine = pair(MS_SMALL(depth), MS_NIL);
    for (int i = 0; i < 100; i++) pair(MS_NIL, MS_NIL);
    if (depth) descend(depth - 1);
    CHECK(is_pair_of(mine, depth));
}

CASE(deep_stack) {
    descend(50000);
    CHECK(ms_heap.is_stressed || ms_heap.minor_count < 100); /* 460 with the least nursery */
}

CASE(big_array_is_remembered_by_element) {
    enum { SIZE = 1000000 };
    for (int is_resized = 0; is_resized < 2; is_resized++) {
        ms_value list = ms_instantiate(LIST, is_resized ? 0 : SIZE);
        ms_resize(list, 0, SIZE);
        ms_collect_everything();
        size_t resident = resident_bytes();
        ms_value young = pair(MS_SMALL(1), MS_NIL);
        for (size_t i = 0; i < 3000000; i++) {
            put_element(list, 0, i % 2 * 5000, young);
            put_word(list, 3, young);
        }
        CHECK(resident_bytes() < resident + 8 * MS_MIB);
        put_word(list, 3, pair(MS_SMALL(2), MS_NIL));
        for (size_t i = 7; i < SIZE; i += 9973) put_element(list, 0, i, pair(MS_SMALL(i), MS_NIL));
        scrub_stack();
        ms_collect(0);
        CHECK(ms_heap.root_words < 2000);
        churn(3);
        CHECK(is_pair_of(MS_WORD(list, 3), 2));
        for (size_t i = 7; i < SIZE; i += 9973) CHECK(is_pair_of(elements_of(list)[i], i));
    }
}

NOINLINE void copy_young_pairs(ms_value array, size_t first, size_t count) {
    ms_value young = ms_instantiate(MS_ARRAY_CLASS, (ms_int)count);
    for (size_t i = 0; i < count; i++) put_element(young, 0, i, pair(MS_SMALL(i), MS_NIL));
    memcpy(elements_of(array) + first, elements_of(young), count * sizeof(ms_value));
    ms_remember_elements(array, elements_of(array) + first, count);
}

CASE(copied_elements_are_remembered) {
    ms_value array = ms_instantiate(MS_ARRAY_CLASS, 5000);
    ms_collect_everything();
    for (size_t count = 1; count < 400; count += 21) {
        size_t first = 5000 - count * 3 / 2;
        copy_young_pairs(array, first, count);
        scrub_stack();
        churn(2);
        for (size_t i = 0; i < count; i++) CHECK(is_pair_of(elements_of(array)[first + i], i));
    }
}

/* Each row holds the next in its last place, so the work list grows with every row. */
CASE(no_memory_for_work_lists) {
    enum { ROWS = 400, WIDTH = 200, OLD_PAIRS = 20000 };
    ms_value old = ms_instantiate(MS_ARRAY_CLASS, OLD_PAIRS), rows = MS_NIL;
    ms_collect_everything();
    refuses_realloc = true;
    for (size_t i = 0; i < OLD_PAIRS; i++) put_element(old, 0, i, pair(MS_NIL, MS_NIL));
    churn(2);
    for (size_t i = 0; i < OLD_PAIRS; i++)
        put_word(elements_of(old)[i], 2, pair(MS_SMALL(i), MS_NIL));
    for (size_t row = 0; row < ROWS; row++) {
        ms_value next = ms_instantiate(MS_ARRAY_CLASS, WIDTH + 1);
        for (size_t i = 0; i < WIDTH; i++)
            put_element(next, 0, i, pair(MS_SMALL(i), pair(MS_SMALL(row), MS_NIL)));
        put_element(next, 0, WIDTH, rows);
        rows = next;
    }
    churn(2);
    ms_collect_everything();
    churn(2);
    CHECK(refused_reallocs > 0);
    for (size_t i = 0; i < OLD_PAIRS; i++) CHECK(is_pair_of(MS_WORD(elements_of(old)[i], 2), i));
    for (size_t row = ROWS; row--; rows = elements_of(rows)[WIDTH])
        for (size_t i = 0; i < WIDTH; i++) CHECK(is_pair_of(MS_WORD(elements_of(rows)[i], 2), row));
}
