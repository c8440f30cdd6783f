/* A random mutator, checked against a model that the collector cannot see.
 *
 * Each object's hash is the number of its shadow. A shadow holds the same words as the object,
 * so comparing along every path from the roots shows whatever was freed or overwritten.
 */
#include "harness.h"

enum { MOST_PARTS = 4, MOST_SLOTS = 5, ROOTS_OF_A_KIND = 24, MOST_SHADOWS = 1 << 20 };

typedef struct {
    ms_value object;
    unsigned behavior, slot_count, part_count, last_visit;
    size_t first_slot, sizes[MOST_PARTS];
    ms_u64 raw_slots;
    ms_value slots[MOST_SLOTS];
    char *elements[MOST_PARTS];
} Shadow;

static const struct {
    MSObject header;
    MSPart part;
    ms_value elements[2];
} literal = {{.behavior = MS_ARRAY_CLASS, .gc = MS_STATIC_GC},
             {MS_SMALL(2), (void *)literal.elements},
             {MS_TRUE, (ms_value)&literal}};

static Shadow *shadows[MOST_SHADOWS], class_shadow;
static ms_u32 shadow_count = 1;
static ms_value *stack_roots, table_roots[ROOTS_OF_A_KIND];
static size_t objects_checked;

static const MSLayout *layout_of(const Shadow *shadow) {
    return &ms_program.behaviors[shadow->behavior].layout;
}

static size_t width_of(const Shadow *shadow, unsigned part) {
    const MSLayout *layout = layout_of(shadow);
    if (part < layout->value_parts) return 8;
    bool is_text = part < (unsigned)layout->value_parts + layout->text_parts;
    return is_text && ms_is_wide(shadow->object) ? 4 : 1;
}

static Shadow *shadow_of(ms_value value) {
    if (!ms_is_object(value) || value == (ms_value)&literal) return NULL;
    if (value == stateful_class) return &class_shadow;
    ms_u32 number = MS_HEADER(value)->hash;
    CHECK(number < shadow_count && shadows[number] && shadows[number]->object == value);
    return shadows[number];
}

static void resize_shadow(Shadow *shadow, unsigned part, size_t size) {
    size_t width = width_of(shadow, part), had = shadow->sizes[part];
    char *elements = calloc(size + 1, width);
    if (had) memcpy(elements, shadow->elements[part], ms_least(had, size) * width);
    free(shadow->elements[part]);
    shadow->elements[part] = elements;
    shadow->sizes[part] = size;
}

static void describe(Shadow *shadow, ms_value object, unsigned behavior) {
    *shadow = (Shadow){.object = object, .behavior = behavior};
    shadow->part_count = ms_part_count(layout_of(shadow));
    shadow->slot_count = layout_of(shadow)->slot_count;
    shadow->raw_slots = ms_raw_slots(object, layout_of(shadow));
    shadow->first_slot = 1 + 2 * shadow->part_count;
}

static Shadow *add_shadow(ms_value object, unsigned behavior) {
    CHECK(shadow_count < MOST_SHADOWS && MS_HEADER(object)->hash == 0);
    Shadow *shadow = shadows[MS_HEADER(object)->hash = shadow_count++] = malloc(sizeof *shadow);
    describe(shadow, object, behavior);
    return shadow;
}

static ms_value *random_root(void) {
    size_t kind = random_below(16);
    if (!kind) return &constants[random_below(CONSTANT_COUNT)];
    return (kind % 2 ? stack_roots : table_roots) + random_below(ROOTS_OF_A_KIND);
}

static ms_value random_value(void) {
    switch (random_below(24)) {
    case 0: return MS_SMALL(random_below(1000));
    case 1: return (ms_value)&literal;
    case 2: return stateful_class;
    case 3: return ms_self_tagged(0.5);
    }
    ms_value value = *random_root();
    for (size_t steps = random_below(4); steps; steps--) {
        Shadow *shadow = shadow_of(value);
        if (!shadow) break;
        ms_value next = MS_NIL;
        size_t slot = random_below(MOST_SLOTS);
        if (slot < shadow->slot_count && !(shadow->raw_slots >> slot & 1))
            next = shadow->slots[slot];
        else if (layout_of(shadow)->value_parts && shadow->sizes[0])
            next = ((ms_value *)shadow->elements[0])[random_below(shadow->sizes[0])];
        if (ms_is_object(next)) value = next;
    }
    return value;
}

static size_t random_size(void) {
    size_t roll = random_below(2000);
    return random_below(roll < 1 ? 150000 : roll < 80 ? 6000 : roll < 400 ? 300 : 12);
}

static ms_value new_instance(void) {
    static const unsigned behaviors[] = {PAIR, PARTICLE, MIXED, LIST, LIST, EMPTY, MS_ARRAY_CLASS,
                                         MS_STRING_CLASS, MS_BYTE_ARRAY_CLASS};
    unsigned behavior = behaviors[random_below(sizeof behaviors / sizeof *behaviors)];
    size_t size = random_size();
    ms_value object = ms_instantiate(behavior, (ms_int)size);
    if (behavior == PARTICLE && random_below(2)) MS_HEADER(object)->flags = MS_RAW;
    Shadow *shadow = add_shadow(object, behavior);
    if (shadow->part_count) resize_shadow(shadow, 0, size);
    return shadow->object;
}

/* Objects whose layout the collector knows without being told. */
static ms_value new_special(void) {
    static const unsigned behaviors[] = {MS_CONTEXT, MS_CLOSURE_CLASS, MS_INTEGER_CLASS};
    unsigned behavior = behaviors[random_below(3)];
    unsigned count = behavior == MS_CONTEXT ? 1 : (unsigned)random_below(MOST_SLOTS + 1);
    size_t first = behavior == MS_CLOSURE_CLASS ? 3 : 1;
    ms_value object = ms_allocate(behavior, first + count, 0);
    if (behavior == MS_CLOSURE_CLASS) ((MSClosure *)object)->capture_count = count;
    Shadow *shadow = add_shadow(object, behavior);
    shadow->first_slot = first;
    shadow->slot_count = count;
    shadow->raw_slots = behavior == MS_INTEGER_CLASS ? ~0ull : 0;
    for (unsigned i = 0; i < count; i++)
        MS_WORD(object, first + i) = shadow->slots[i] = shadow->raw_slots ? 8 : random_value();
    return object;
}

static ms_value new_copy(void) {
    Shadow *original = shadow_of(random_value());
    if (!original || original->behavior == MS_CONTEXT) return ms_shallow_copy(MS_NIL);
    ms_value copy = ms_shallow_copy(original->object);
    if (copy == original->object) return copy;
    Shadow *shadow = add_shadow(copy, original->behavior);
    memcpy(shadow->slots, original->slots, sizeof shadow->slots);
    for (unsigned part = 0; part < shadow->part_count; part++) {
        size_t size = original->sizes[part];
        resize_shadow(shadow, part, size);
        if (!size) continue;
        memcpy(shadow->elements[part], original->elements[part], size * width_of(shadow, part));
    }
    return copy;
}

static void store_slot(Shadow *shadow, ms_value value) {
    size_t slot = random_below(shadow->slot_count);
    /* A raw word that looks like an address, and would be fatal to follow. */
    if (shadow->raw_slots >> slot & 1)
        MS_WORD(shadow->object, shadow->first_slot + slot) = value = 8 + 8 * random_below(100);
    else
        put_word(shadow->object, shadow->first_slot + slot, value);
    shadow->slots[slot] = value;
}

static void store_elements(Shadow *shadow, unsigned part, ms_value value) {
    size_t size = shadow->sizes[part], width = width_of(shadow, part), at = random_below(size);
    char *real = MS_PART(shadow->object, part).elements, *model = shadow->elements[part];
    if (width < 8) {
        real[at * width] = model[at * width] = (char)(8 * random_below(16));
    } else if (random_below(8)) {
        put_element(shadow->object, part, at, ((ms_value *)model)[at] = value);
    } else {
        size_t from = random_below(size), count = random_below(size - ms_most(at, from) + 1);
        memmove(real + 8 * at, real + 8 * from, 8 * count);
        memmove(model + 8 * at, model + 8 * from, 8 * count);
        if (ms_is_watched(shadow->object))
            ms_remember_elements(shadow->object, (ms_value *)real + at, count);
    }
}

static void widen(Shadow *shadow) {
    unsigned part = layout_of(shadow)->value_parts; /* no layout here has two of text */
    ms_u32 *wide = calloc(shadow->sizes[part] + 1, sizeof *wide);
    for (size_t i = 0; i < shadow->sizes[part]; i++) wide[i] = (ms_u8)shadow->elements[part][i];
    free(shadow->elements[part]);
    shadow->elements[part] = (char *)wide;
    ms_widen(shadow->object);
}

static void change(Shadow *shadow, ms_value value) {
    unsigned place = (unsigned)random_below(shadow->part_count + 1);
    if (layout_of(shadow)->text_parts && !ms_is_wide(shadow->object) && !random_below(8)) {
        widen(shadow);
    } else if (place == shadow->part_count) {
        if (shadow->slot_count) store_slot(shadow, value);
    } else if (shadow->sizes[place] && random_below(8)) {
        store_elements(shadow, place, value);
    } else {
        size_t size = random_below(2) ? random_size() : shadow->sizes[place] + random_below(4);
        ms_resize(shadow->object, place, (ms_int)size);
        resize_shadow(shadow, place, size);
    }
}

static void step(void) {
    size_t roll = random_below(16);
    ms_value value = roll < 7    ? new_instance()
                     : roll < 10 ? new_special()
                     : roll < 11 ? new_copy()
                                 : random_value();
    Shadow *target = shadow_of(random_value());
    if (!random_below(40))
        *random_root() = value;
    else if (target)
        change(target, value);
}

static Shadow *unchecked[MOST_SHADOWS];
static size_t unchecked_count;
static unsigned visit;

static void reach(ms_value value) {
    Shadow *shadow = shadow_of(value);
    if (!shadow || shadow->last_visit == visit) return;
    shadow->last_visit = visit;
    unchecked[unchecked_count++] = shadow;
}

static void check_object(const Shadow *shadow) {
    objects_checked++;
    CHECK(MS_HEADER(shadow->object)->behavior == shadow->behavior);
    for (unsigned slot = 0; slot < shadow->slot_count; slot++) {
        CHECK(MS_WORD(shadow->object, shadow->first_slot + slot) == shadow->slots[slot]);
        if (!(shadow->raw_slots >> slot & 1)) reach(shadow->slots[slot]);
    }
    for (unsigned index = 0; index < shadow->part_count; index++) {
        MSPart part = MS_PART(shadow->object, index);
        size_t size = shadow->sizes[index], width = width_of(shadow, index);
        CHECK(part.size == MS_SMALL(size));
        CHECK(!size || memcmp(part.elements, shadow->elements[index], size * width) == 0);
        for (size_t i = 0; width == 8 && i < size; i++) reach(((ms_value *)part.elements)[i]);
    }
}

static void check_everything(void) {
    visit++;
    reach(stateful_class);
    for (size_t i = 0; i < CONSTANT_COUNT; i++) reach(constants[i]);
    for (size_t i = 0; i < ROOTS_OF_A_KIND; i++) reach(stack_roots[i]), reach(table_roots[i]);
    while (unchecked_count) check_object(unchecked[--unchecked_count]);
    for (ms_u32 number = 1; number < shadow_count; number++) {
        if (!shadows[number] || shadows[number]->last_visit == visit) continue;
        for (unsigned part = 0; part < MOST_PARTS; part++) free(shadows[number]->elements[part]);
        free(shadows[number]);
        shadows[number] = NULL;
    }
}

static void mutate(size_t steps) {
    static MSRoots table = {table_roots, ROOTS_OF_A_KIND, NULL};
    ms_value on_the_stack[ROOTS_OF_A_KIND] = {0};
    stack_roots = on_the_stack;
    ms_heap_add_roots(&table);
    describe(&class_shadow, stateful_class, CLASS_SIDE);
    for (size_t i = 1; i <= steps; i++) {
        step();
        if (i % (steps / 100) == 0) check_everything();
        if (!random_below(1000)) ms_collect(0);
        if (!random_below(20000)) ms_collect_everything();
    }
    stack_roots = NULL;
    CHECK(objects_checked > 10000 && ms_heap.minor_count > 50 && ms_heap.major_count > 3);
}

CASE(random_mutation) { mutate(ms_heap.is_stressed ? 100000 : 400000); }
