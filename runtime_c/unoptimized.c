#include "access.h"

ms_value ms_called_allocate(unsigned behavior, size_t words, ms_site site) {
    return ms_allocate(behavior, words, site);
}

void ms_called_set_watched_slot(size_t word, ms_value object, ms_value value) {
    MS_SET_WATCHED_SLOT(word, object, value);
}
