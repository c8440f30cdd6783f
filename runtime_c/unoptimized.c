#include "access.h"
#include "dispatch.h"

MSCode ms_called_execute(ms_site site, ms_value receiver, ms_u32 selector, unsigned arity) {
    return ms_execute(site, receiver, selector, arity);
}

ms_value ms_called_allocate(unsigned behavior, size_t words, ms_site site) {
    return ms_allocate(behavior, words, site);
}

void ms_called_set_watched_slot(size_t word, ms_value object, ms_value value) {
    MS_SET_WATCHED_SLOT(word, object, value);
}
