#include "lookup.h"

static const MSEntry *entry_in(const MSDictionary *dictionary, ms_u32 selector) {
    if (!dictionary->entries) return NULL;
    for (ms_u32 hash = selector;; hash++) {
        const MSEntry *entry = &dictionary->entries[hash & dictionary->mask];
        if (entry->division.selector == selector) return entry;
        if (entry->division.selector == MS_NO_SELECTOR) return NULL;
    }
}

const MSDivision *ms_search(const MSDictionary *dictionaries, unsigned behavior, ms_u32 selector) {
    const MSEntry *entry = entry_in(&dictionaries[behavior], selector);
    if (entry) return entry->is_blocker ? NULL : &entry->division;
    unsigned side = behavior < ms_program.first_class_side ? 0 : ms_program.first_class_side;
    const ms_u16 *superclass = ms_program.classes[behavior - side].superclasses;
    for (; *superclass != MS_NO_CLASS; superclass++) {
        const MSDivision *division = ms_search(dictionaries, side + *superclass, selector);
        if (division) return division;
    }
    return NULL;
}
