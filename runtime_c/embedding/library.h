/* What generated code and the runtime tell each other in a shared library. */
#ifndef MS_EMBEDDING_LIBRARY_H
#define MS_EMBEDDING_LIBRARY_H

#include "../dispatch.h"

extern const ms_u32 ms_library_selectors[];
extern const unsigned ms_fraction_behavior;
extern const char ms_binding_names[];
ms_value ms_binding_at(size_t index);

#define MS_LIBRARY_SELECTORS const ms_u32 ms_library_selectors[] = {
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

/* The same as the inline functions that they are named for. */
MSCode ms_called_execute(ms_site site, ms_value receiver, ms_u32 selector, unsigned arity);
ms_value ms_called_allocate(unsigned behavior, size_t words, ms_site site);
void ms_called_set_watched_slot(size_t word, ms_value object, ms_value value);

#endif
