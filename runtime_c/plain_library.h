/* The macros for the Smalltalk library's methods where they are compiled apart from a program. */
#ifndef MS_PLAIN_LIBRARY_H
#define MS_PLAIN_LIBRARY_H

#define MS_LIBRARY_IS_APART
#include "code.h"

#define MS_LIBRARY_SELECTOR(index) ms_library_selectors[index]
#define MS_OBJECT_ELSEWHERE(name) extern ms_value name[];

MS_OBJECT_ELSEWHERE(ms_constants)

#endif
