/* The macros for the Smalltalk library's methods in a shared library. There are thousands, so
 * they are compiled without optimisation, and call optimised code for all their work. */
#ifndef MS_EMBEDDING_LIBRARY_CODE_H
#define MS_EMBEDDING_LIBRARY_CODE_H

#include "../code.h"
#include "library.h"

#define ms_execute ms_called_execute
#define ms_allocate ms_called_allocate
#undef MS_SET_WATCHED_SLOT
#define MS_SET_WATCHED_SLOT ms_called_set_watched_slot

#define MS_LIBRARY_SELECTOR(index) ms_library_selectors[index]
#define MS_OBJECT_ELSEWHERE(name) extern ms_value name[];

MS_OBJECT_ELSEWHERE(ms_constants)

#endif
