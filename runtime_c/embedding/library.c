/* A program as a shared library. This takes the place of main.c: an end of the program is only
 * the end of one call from Python. */
#include "library.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "../access.h"
#include "../heap/collector.h"
#include "../numbers/large.h"
#include "../primitives/system.h"
#include "../primitives/text.h"
#include "foreign.h"

#pragma GCC visibility push(default)
#include "python.h"
#pragma GCC visibility pop

ms_site ms_current_site;

/* Ending a call early */

static MSJump entry;
static MSPythonFailure failure;

void ms_fatal(ms_site site, const char *message) {
    static char *kept; /* the message may be in a frame that the jump leaves */
    free(kept);
    kept = strdup(message);
    MSPlace place = ms_place_of(site);
    failure = (MSPythonFailure){kept ? kept : "out of memory", place.file, place.line, 1};
    MS_JUMP(entry);
}

void ms_end(int status) {
    failure = (MSPythonFailure){.status = status};
    MS_JUMP(entry);
}

const MSPythonFailure *ms_python_failure(void) { return &failure; }

/* The values that Python has */

typedef struct {
    MSRoots roots;
    size_t capacity;
} Table;

static Table held, recent;

static void store(Table *table, size_t place, ms_value value) {
    if (place == table->capacity) {
        size_t capacity = 2 * place + 256;
        ms_value *values = realloc(table->roots.values, capacity * sizeof *values);
        if (!values) ms_run_out_of_memory(0);
        table->roots.values = values;
        table->capacity = capacity;
    }
    table->roots.values[place] = value;
    if (place == table->roots.count) table->roots.count++;
}

/* Doing work for Python */

static struct {
    ms_value (*work)(void);
    ms_value value, result;
    enum MSPythonKind kind;
    const void *data;
    size_t size;
} request;

__attribute__((noinline)) static void work_and_keep(void) {
    ms_value result = request.work();
    if (ms_is_object(result)) store(&recent, recent.roots.count, result);
    request.result = result;
}

__attribute__((noinline)) static void serve(void) {
    ms_heap_set_stack_base(__builtin_frame_address(0));
    request.result = MS_DECLINED;
    ms_current_site = 0;
    ms_top_mark = NULL;
    if (!MS_SET_JUMP(entry)) work_and_keep();
}

/* Work that runs no Smalltalk needs so little stack that the caller's will do. */
static ms_value briefly(ms_value (*work)(void)) {
    request.work = work;
    serve();
    return request.result;
}

static ms_value on_own_stack(ms_value (*work)(void)) {
    request.work = work;
    ms_run_on_own_stack(serve);
    if (request.result == MS_DECLINED) ms_empty_own_stack();
    return request.result;
}

static ms_value prepare(void) {
    ms_heap_add_roots(&held.roots);
    ms_heap_add_roots(&recent.roots);
    ms_make_own_stack();
    return MS_NIL;
}

static ms_value run_modules(void) {
    ms_program.run();
    return MS_NIL;
}

uint64_t ms_python_start(void) {
    return briefly(prepare) == MS_DECLINED ? MS_DECLINED : on_own_stack(run_modules);
}

static ms_value collect(void) {
    ms_collect_in_need(0);
    return MS_NIL;
}

/* Gives back the stack and nearly all of the heap. */
void ms_python_stop(void) {
    held.roots.count = recent.roots.count = 0;
    memset(ms_program.constants, 0, ms_program.constant_count * sizeof(ms_value));
    briefly(collect);
    ms_free_selectors();
    ms_free_own_stack();
}

bool ms_python_finish(void) {
    recent.roots.count = 0;
    return ms_flush_all();
}

static ms_value hold(void) {
    store(&held, request.size, request.value);
    return MS_NIL;
}

uint64_t ms_python_hold(size_t place, uint64_t value) {
    request.size = place, request.value = value;
    return briefly(hold);
}

/* Bindings and sends */

const char *ms_python_binding_names(void) { return ms_binding_names; }

uint64_t ms_python_runtime(void) { return ms_program.runtime; }

static ms_value read_binding(void) { return ms_binding_at(request.size); }

uint64_t ms_python_binding(size_t index) {
    request.size = index;
    return on_own_stack(read_binding);
}

static MSEntrance entrance_for(ms_u32 selector, const ms_value *operands, size_t argument_count) {
    for (size_t index = 1; index <= argument_count; index++)
        if (!ms_is_small(operands[index])) return MS_GENERAL;
    unsigned behavior = ms_behavior_of(operands[0]);
    for (const MSNumericEntry *each = ms_numeric_entries; each->selector; each++)
        if (each->selector == selector && each->behavior == behavior) return MS_TYPED;
    return MS_GENERAL;
}

static ms_value send(void) {
    const ms_value *operands = request.data;
    MSEntrance entrance = entrance_for(MS_HEADER(request.value)->hash, operands, request.size);
    return ms_send(0, operands[0], request.value, operands + 1, request.size, entrance);
}

uint64_t ms_python_send(uint64_t selector, const uint64_t *operands, size_t argument_count) {
    request.value = selector, request.data = operands, request.size = argument_count;
    return on_own_stack(send);
}

bool ms_python_understands(uint64_t receiver, uint64_t selector) {
    return ms_lookup(ms_behavior_of(receiver), MS_HEADER(selector)->hash);
}

/* Conversions */

static ms_value new_sequence(unsigned behavior, MSPartKind kind) {
    ms_value made = ms_instantiate(behavior, (ms_int)(request.size / ms_element_size(kind, 0)));
    if (request.data) memcpy(MS_PART(made, 0).elements, request.data, request.size);
    return made;
}

static MSText requested_text(void) {
    return (MSText){(void *)request.data, (ms_int)(request.size / sizeof(ms_u32)), true};
}

static ms_value make(void) {
    switch (request.kind) {
    case MS_PYTHON_FALSE:
        return MS_FALSE;
    case MS_PYTHON_TRUE:
        return MS_TRUE;
    case MS_PYTHON_NATURAL:
    case MS_PYTHON_NEGATIVE:
        return ms_integer_from_limbs(request.data, request.size / sizeof(Limb),
                                     request.kind == MS_PYTHON_NEGATIVE);
    case MS_PYTHON_FLOAT:
        return ms_float(ms_quieted(*(const double *)request.data));
    case MS_PYTHON_CHARACTER:
        return MS_CHARACTER(*(const ms_u32 *)request.data);
    case MS_PYTHON_STRING:
        return ms_string_from(requested_text());
    case MS_PYTHON_SYMBOL:
        return ms_intern(requested_text());
    case MS_PYTHON_BYTES:
        return new_sequence(MS_BYTE_ARRAY_CLASS, MS_BYTES);
    case MS_PYTHON_ARRAY:
        return new_sequence(MS_ARRAY_CLASS, MS_VALUES);
    default:
        return MS_NIL;
    }
}

uint64_t ms_python_make(enum MSPythonKind kind, const char *bytes, size_t size) {
    request.kind = kind, request.data = bytes, request.size = size;
    return briefly(make);
}

void ms_python_fill(uint64_t array, const uint64_t *elements) {
    size_t count = (size_t)ms_small_of(MS_PART(array, 0).size);
    if (!count) return;
    memcpy(MS_PART(array, 0).elements, elements, count * sizeof *elements);
    if (ms_is_watched(array)) ms_remember_elements(array, MS_PART(array, 0).elements, count);
}

static MSPythonValue elements_of(ms_value sequence, enum MSPythonKind kind, MSPartKind held) {
    MSPart part = MS_PART(sequence, 0);
    size_t unit = ms_element_size(held, MS_HEADER(sequence)->flags);
    return (MSPythonValue){kind, part.elements, (size_t)ms_small_of(part.size) * unit};
}

static MSPythonValue description_of(ms_value value) {
    static union {
        Limb limb;
        double number;
        ms_u32 code_point;
    } room;
    unsigned behavior = ms_behavior_of(value);
    switch (behavior) {
    case MS_UNDEFINED_OBJECT:
        return (MSPythonValue){.kind = MS_PYTHON_NIL};
    case MS_FALSE_CLASS:
        return (MSPythonValue){.kind = MS_PYTHON_FALSE};
    case MS_TRUE_CLASS:
        return (MSPythonValue){.kind = MS_PYTHON_TRUE};
    case MS_INTEGER_CLASS: {
        Signed integer = ms_signed_of(value, &room.limb);
        return (MSPythonValue){integer.negative ? MS_PYTHON_NEGATIVE : MS_PYTHON_NATURAL,
                               (const char *)integer.limbs, integer.length * sizeof(Limb)};
    }
    case MS_FLOAT_CLASS:
        room.number = ms_float_of(value);
        return (MSPythonValue){MS_PYTHON_FLOAT, (const char *)&room, sizeof room.number};
    case MS_CHARACTER_CLASS:
        room.code_point = ms_code_point_of(value);
        return (MSPythonValue){MS_PYTHON_CHARACTER, (const char *)&room, sizeof room.code_point};
    case MS_STRING_CLASS:
        return elements_of(value, ms_is_wide(value) ? MS_PYTHON_STRING : MS_PYTHON_NARROW_STRING,
                           MS_TEXT);
    case MS_SELECTOR_CLASS:
        return elements_of(value, ms_is_wide(value) ? MS_PYTHON_SYMBOL : MS_PYTHON_NARROW_SYMBOL,
                           MS_TEXT);
    case MS_BYTE_ARRAY_CLASS:
        return elements_of(value, MS_PYTHON_BYTES, MS_BYTES);
    case MS_ARRAY_CLASS:
        return elements_of(value, MS_PYTHON_ARRAY, MS_VALUES);
    }
    bool is_fraction = behavior == ms_fraction_behavior;
    return (MSPythonValue){.kind = is_fraction ? MS_PYTHON_FRACTION : MS_PYTHON_OBJECT};
}

const MSPythonValue *ms_python_read(uint64_t value) {
    static MSPythonValue description;
    description = description_of(value);
    return &description;
}

/* For library_code.h */
