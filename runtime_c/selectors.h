/* Selectors as objects. Only the literal ones are static data: a program that computes selectors
 * has thousands of others, and as objects they would be a tenth of its executable. */
#ifndef MS_SELECTORS_H
#define MS_SELECTORS_H

#include "text.h"

/* The one selector of that name, which need not be one of the program's. */
ms_value ms_intern(MSText name);

/* For a private selector, the public one that is written the same. */
ms_value ms_selector_numbered(ms_u32 number);

/* For a library that is done with: no selector may be asked for afterwards. */
void ms_free_selectors(void);

ms_u64 ms_sum_of_name(MSText name);

#endif
