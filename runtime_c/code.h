/* Code macros: the functions, statements and tables of a generated program. */
#ifndef MS_CODE_H
#define MS_CODE_H

/* In the hope of vectorising a loop, which it then seldom does, gcc would load again at each turn
 * what the last has just stored. */
#if !defined __clang__ && __GNUC__ >= 12 && defined __OPTIMIZE__
#pragma GCC optimize "no-tree-loop-vectorize"
#ifdef MS_HAS_GENERAL_CODE /* which is long, and gains nothing by these */
#pragma GCC optimize "no-tree-slp-vectorize,no-schedule-insns2,no-gcse,no-rerun-cse-after-loop"
#else /* gcc enters some loops by a jump, which -falign-loops leaves as it falls */
#pragma GCC optimize "align-jumps=64"
#endif
#endif

#include "access.h"
#include "primitives/control.h"
#include "unoptimized.h"

#define MS_UNUSED __attribute__((unused))

/* A method that only calls itself is the program's affair, and ends in a clear error. */
#if defined __clang__ || __GNUC__ >= 12
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#endif

/* Functions. Each first takes the site of the user's code that it is working for. */

#if defined MS_FUNCTION_LINKAGE
#elif defined MS_AMONG_UNITS
#define MS_FUNCTION_LINKAGE
#else
#define MS_FUNCTION_LINKAGE static
#endif
#define MS_HOT
#define MS_LOCAL static
/* These two are only for static functions. */
#define MS_PERHAPS_IN_LINE inline
#define MS_ALWAYS_IN_LINE inline __attribute__((always_inline))
#define MS_OUT_OF_LINE __attribute__((noinline))
#define MS_COLD __attribute__((cold, noinline))
#define MS_ENDLESS __attribute__((noreturn))
/* For a function so long that the C compiler's best work would take it minutes. */
#if defined __clang__
#define MS_VAST __attribute__((optnone, noinline))
#elif defined __OPTIMIZE__
#define MS_VAST __attribute__((optimize("O0"), noinline))
#else
#define MS_VAST
#endif
#define MS_PARAMETER(form, name) MS_##form##_FORM name MS_UNUSED
#define MS_HEAD(traits, form, name, ...) \
    traits MS_UNUSED MS_##form##_FORM name(ms_site site MS_UNUSED, ##__VA_ARGS__)
#define MS_SIGNATURE(...) MS_FUNCTION_LINKAGE MS_HEAD(__VA_ARGS__)
#define MS_PROTOTYPE(...) MS_SIGNATURE(__VA_ARGS__);
#define MS_PROTOTYPE_ELSEWHERE(...) MS_HEAD(__VA_ARGS__);
#define MS_FUNCTION(...) MS_SIGNATURE(__VA_ARGS__) {
#define MS_ANSWER(value) return value;
#define MS_END }

/* Statements */

#define MS_LET(form, name, value) MS_##form##_FORM name MS_UNUSED = value;
#define MS_DECLARE(form, name) MS_LET(form, name, {0})
#define MS_SET(name, value) name = value;
#define MS_DO(effect) (void)(effect);
#define MS_IF(test) if (test) {
#define MS_UNLESS(test) if (!(test)) {
#define MS_ELSE } else {
#define MS_LOOP for (;;) {
#define MS_GOTO(label) goto label;
#define MS_LABEL(label) label:;
#define MS_UNREACHABLE __builtin_unreachable();
#define MS_AT_SITE(number) ms_current_site = number;
#define MS_CHECK_STACK(site) ms_check_stack(site);

/* A home. When one of its closures returns, the statements up to MS_END run. */
#define MS_ENTER_HOME(name)                          \
    MSHome name##_frame;                             \
    const ms_value name = ms_enter_home(&name##_frame); \
    if (MS_SET_JUMP(name##_frame.jump)) {
#define MS_RETURNED_VALUE ms_returned_value
#define MS_LEAVE_HOME(name) ms_top_mark = name##_frame.mark.below;
#define MS_RETURN_TO(site, home, value) ms_return_to(site, home, value);

/* Sends */

#define MS_CALL(function, ...) function(__VA_ARGS__)
#define MS_SEND_BY(execute, entrance, arity, site, selector, receiver, ...) \
    ((MSCode##arity)execute(site, receiver, selector, arity, entrance))( \
        site, receiver, ##__VA_ARGS__)

#ifdef MS_EXECUTE /* another dispatcher than the tables */
#include "lookup.h"
#define MS_TYPED_SEND(...) MS_SEND_BY(MS_EXECUTE, MS_TYPED, __VA_ARGS__)
#define MS_SEND(...) MS_SEND_BY(MS_EXECUTE, MS_GENERAL, __VA_ARGS__)
#define MS_UNGUESSED_SEND MS_SEND
#else
#define MS_TYPED_SEND(...) MS_SEND_BY(ms_execute, MS_TYPED, __VA_ARGS__)
#define MS_SEND(arity, site, selector, ...) ms_general_send##arity(site, __VA_ARGS__, selector)
#define MS_UNGUESSED_SEND(arity, site, selector, ...) \
    ms_unguessed_send##arity(site, __VA_ARGS__, selector)
#endif

/* Constants */

#define MS_CONSTANT(site, index, name)                                                      \
    (MS_LIKELY(ms_constants[index] != MS_DECLINED)                                          \
         ? ms_constants[index]                                                              \
         : (ms_program.read_too_early(site, ms_program.runtime, name), __builtin_trap(), MS_NIL))
#define MS_SET_CONSTANT(site, index, function) (ms_constants[index] = function(site))
#define MS_LAZY_CONSTANT(site, index, function)                        \
    (MS_LIKELY(ms_constants[index] != MS_DECLINED) ? ms_constants[index] \
                                                   : MS_SET_CONSTANT(site, index, function))

/* The functions for the lazy constants that the general library reads. */
extern ms_value (*const ms_makers[])(ms_site);
#define MS_MAKERS ms_value (*const ms_makers[])(ms_site) = {
#define MS_MADE_BY(index, function) [index] = function,
#define MS_MAKER(index) ms_makers[index]

/* Tables */

typedef void *MSStaticObject;

#define MS_ENUMERATION(first, start) enum { first = start,
#define MS_ENUMERATE(name) name,
#define MS_NUMBER(name, number) name = number,
#define MS_END_TABLE };
#define MS_TABLE(type, name) static const type name[] = {
#define MS_CONSTANTS(count) \
    MS_LINKAGE ms_value ms_constants[count] = {[0 ... count - 1] = MS_DECLINED};
#define MS_DIVISION(selector, typed, general) {{(MSCode)typed, (MSCode)general}, selector},
#define MS_COLUMN(name, cells) static const ms_u16 name[] = cells;
#define MS_BEHAVIOR(number, slots, values, texts, bytes, raw, is_unusual, length, column) \
    [number] = {{slots, values, texts, bytes, raw##ull}, is_unusual, length, column},
#define MS_CLASS_SIDE(number) (MS_FIRST_CLASS_SIDE + (number))
#define MS_CLASS(number, object, name, slot_names, ...) \
    [number] = {object, name, (const ms_u16[]){__VA_ARGS__}, slot_names},
#define MS_SELECTOR(number, color, row, class_color, class_row, public) \
    [number] = {{row, class_row}, {color, class_color}, public},
#define MS_NAMES(name) static const char name[] = {""
#define MS_NAME(text) text "\0"
#define MS_FILE(name, first_site) {name, first_site},
#define MS_ROW(value) value,
#define MS_COUNT(table) (sizeof table / sizeof *table)
#define MS_PROGRAM const MSProgram ms_program = {
#define MS_FIELD(name, value) .name = value,
#define MS_RUN(traits) static traits void run_modules(void) {

/* What the units of one program tell each other through the linker. */

#ifdef MS_AMONG_UNITS
#define MS_LINKED_TABLE(type, name) const type name[] = {
#else
#define MS_LINKED_TABLE MS_TABLE
#endif
#define MS_CODE_ELSEWHERE(name) ms_value name();
#define MS_TABLE_ELSEWHERE(type, name) extern const type name[];
#define MS_LINKED_NUMBER(name, number) const ms_u32 name = number;
#define MS_NUMBER_ELSEWHERE(name) extern const ms_u32 name;
/* A unit's table has the site at which each of its functions starts. */
#define MS_FIRST_SITES(table, ...) const ms_site table[] = {__VA_ARGS__};
#define MS_SITES_ELSEWHERE(table) MS_TABLE_ELSEWHERE(ms_site, table)
#define MS_SITE_FROM(table, function, lines) (table[function] + lines)

#endif
