/* Usage: EXECUTABLE CASE [SEED [HEAP-LIMIT-IN-MIB]] */
#include "harness.h"

#include <unistd.h>

static const MSBehavior behaviors[BEHAVIOR_COUNT] = {
    [MS_STRING_CLASS] = {.layout = {.text_parts = 1}},
    [MS_SELECTOR_CLASS] = {.layout = {.text_parts = 1}},
    [MS_ARRAY_CLASS] = {.layout = {.value_parts = 1}},
    [MS_BYTE_ARRAY_CLASS] = {.layout = {.byte_parts = 1}},
    [PAIR] = {.layout = {.slot_count = 2}},
    [PARTICLE] = {.layout = {.slot_count = 5, .float_slots = 1 << 1 | 1 << 3}},
    [MIXED] = {.layout = {.slot_count = 2, .value_parts = 2, .text_parts = 1, .byte_parts = 1}},
    [LIST] = {.layout = {.slot_count = 1, .value_parts = 1}},
    [CLASS_SIDE] = {.layout = {.slot_count = 1, .value_parts = 1}},
};

static struct {
    MSObject header;
    MSPart part;
    ms_value slot;
} class_object = {{.behavior = CLASS_SIDE, .gc = MS_STATIC_GC}, {MS_SMALL(0), NULL}, MS_NIL};

static void *const stateful_classes[] = {&class_object};

ms_value constants[CONSTANT_COUNT] = {MS_DECLINED, MS_DECLINED, MS_DECLINED, MS_DECLINED};
ms_value stateful_class;
ms_site ms_current_site = 7;

const MSProgram ms_program = {
    .behaviors = behaviors,
    .behavior_count = BEHAVIOR_COUNT,
    .first_class_side = CLASS_SIDE,
    .constants = constants,
    .constant_count = CONSTANT_COUNT,
    .stateful_classes = stateful_classes,
    .stateful_class_count = 1,
};

jmp_buf *fatal_exit;

void ms_fatal(ms_site site, const char *message) {
    if (fatal_exit) longjmp(*fatal_exit, 1);
    printf("site %u: %s\nmajor collections: %zu\n", site, message, ms_heap.major_count);
    exit(1);
}

void fail(const char *file, int line, const char *condition) {
    fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
    exit(3);
}

/* The collector's realloc is renamed to this one when it is compiled. */
bool refuses_realloc;
size_t refused_reallocs;

void *fallible_realloc(void *memory, size_t bytes) {
    refused_reallocs += refuses_realloc;
    return refuses_realloc ? NULL : realloc(memory, bytes);
}

static ms_u64 random_state;

size_t random_below(size_t bound) {
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return (random_state >> 33) % bound;
}

static size_t status_bytes(const char *format) {
    char line[200];
    size_t kibibytes = 0;
    FILE *status = fopen("/proc/self/status", "r");
    CHECK(status);
    while (!kibibytes && fgets(line, sizeof line, status)) sscanf(line, format, &kibibytes);
    fclose(status);
    CHECK(kibibytes);
    return kibibytes * MS_KIB;
}

size_t resident_bytes(void) { return status_bytes("VmRSS: %zu"); }
size_t peak_resident_bytes(void) { return status_bytes("VmHWM: %zu"); }

__attribute__((noinline, no_sanitize("address"))) void scrub_stack(void) {
    volatile ms_value words[4096];
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) words[i] = 0;
}

void churn(size_t collections) {
    size_t goal = ms_heap.minor_count + ms_heap.major_count + collections;
    while (ms_heap.minor_count + ms_heap.major_count < goal) {
        pair(MS_TRUE, MS_TRUE);
        ms_instantiate(MS_ARRAY_CLASS, (ms_int)random_below(40));
    }
}

static struct {
    const char *name;
    void (*run)(void);
} cases[64];
static size_t case_count;

void add_case(const char *name, void (*run)(void)) {
    cases[case_count].name = name;
    cases[case_count++].run = run;
}

int main(int count, char **arguments) {
    CHECK(count > 1);
    random_state = count > 2 ? strtoull(arguments[2], NULL, 10) : 0;
    size_t limit = count > 3 ? strtoull(arguments[3], NULL, 10) * MS_MIB : 0;
    stateful_class = (ms_value)&class_object;
    ms_heap_start(__builtin_frame_address(0), limit);
    for (size_t i = 0; i < case_count; i++) {
        if (strcmp(cases[i].name, arguments[1]) != 0) continue;
        cases[i].run();
        return 0;
    }
    fail(__FILE__, __LINE__, "no such case");
}
