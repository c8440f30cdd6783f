/* What generated code and the runtime tell each other in a shared library. */
#ifndef MS_EMBEDDING_LIBRARY_H
#define MS_EMBEDDING_LIBRARY_H

#include "../dispatch.h"

/* A send whose typed entrance is right for any small integers as arguments. */
typedef struct {
    unsigned behavior;
    ms_u32 selector;
} MSNumericEntry;

extern const MSNumericEntry ms_numeric_entries[]; /* ends in MS_NO_SELECTOR */
extern const unsigned ms_fraction_behavior;
extern const char ms_binding_names[];
ms_value ms_binding_at(size_t index);

#define MS_NUMERIC_ENTRIES const MSNumericEntry ms_numeric_entries[] = {
#define MS_NUMERIC_ENTRY(behavior, selector) {behavior, selector},
#define MS_FRACTION_BEHAVIOR(number) const unsigned ms_fraction_behavior = number;
#define MS_BINDING_NAMES(names) const char ms_binding_names[] = names;
#define MS_BINDINGS                        \
    ms_value ms_binding_at(size_t index) { \
        switch (index) {
#define MS_BINDING(index, value) \
    case index:                  \
        return value;
#define MS_END_BINDINGS \
    }                   \
    return MS_NIL;      \
    }

#endif
