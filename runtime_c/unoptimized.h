/* Code that the C compiler does not optimise calls optimised code for its work, which is quicker
 * both to compile and to run than inline functions would be. */
#ifndef MS_UNOPTIMIZED_H
#define MS_UNOPTIMIZED_H

#include "access.h"

ms_value ms_called_allocate(unsigned behavior, size_t words, ms_site site);
void ms_called_set_watched_slot(size_t word, ms_value object, ms_value value);

#ifndef __OPTIMIZE__
#define ms_allocate ms_called_allocate
#undef MS_SET_WATCHED_SLOT
#define MS_SET_WATCHED_SLOT ms_called_set_watched_slot
#endif

#endif
