/* Calling a primitive of the user's own, as generated code sees it. */
#ifndef MS_EMBEDDING_FOREIGN_H
#define MS_EMBEDDING_FOREIGN_H

#include "../include/msc.h"
#include "../program.h"

typedef struct {
    const char *name;
    ms_u32 number;
    ms_u32 argument_count;
} MSForeignSelector;

typedef struct {
    msc_value (*body)(const msc_value *operands);
    /* Sorted by name. The tables were compiled for these sends, and a body gets no others. */
    const MSForeignSelector *selectors;
    size_t selector_count;
    ms_value error_class;
    ms_u32 signal_selector;
} MSForeign;

ms_value ms_call_foreign(ms_site site, const MSForeign *primitive, const ms_value *operands);

#define MS_FOREIGN_SELECTOR(name, number, argument_count) {name, number, argument_count},
#define MS_FOREIGN(name, selectors, selector_count, error_class, signal_selector) \
    msc_value name##_body(const msc_value *operands);                             \
    static const MSForeign name##_record __attribute__((unused)) = {              \
        name##_body, selectors, selector_count, error_class, signal_selector};
#define MS_CALL_FOREIGN(name, site, ...) \
    ms_call_foreign(site, &name##_record, (const ms_value[]){__VA_ARGS__})

/* Any NaN may come from outside, and one of them would be taken for nil. */
MS_INLINE double ms_quieted(double number) { return number == number ? number : __builtin_nan(""); }

#endif
