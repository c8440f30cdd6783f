/* The two dispatchers that the cache tables are measured against: `--dispatch lookup` searches
 * method dictionaries up through the superclasses, and `inline-cache` remembers at each send what
 * the last search found. A program that uses either has no columns. */
#ifndef MS_LOOKUP_H
#define MS_LOOKUP_H

#include "dispatch.h"

typedef struct {
    MSDivision division; /* the entry is free if the selector is MS_NO_SELECTOR */
    bool is_blocker;     /* the class does not inherit the selector, because an alias renames it */
} MSEntry;

/* Hashed by the selector's number, with linear probing. Some entry is always free. */
typedef struct {
    const MSEntry *entries; /* NULL if there are none */
    ms_u32 mask;
} MSDictionary;

extern const MSDictionary ms_dictionaries[]; /* one for each behaviour */

/* Searches a behaviour, and then each superclass in turn, depth first. */
const MSDivision *ms_search(const MSDictionary *dictionaries, unsigned behavior, ms_u32 selector);

MS_INLINE MSCode ms_execute_by_lookup(ms_site site, ms_value receiver, ms_u32 selector,
                                      unsigned arity, MSEntrance entrance) {
    ms_check_stack(site);
    const MSDivision *division = ms_search(ms_dictionaries, ms_behavior_of(receiver), selector);
    if (MS_LIKELY(division)) return division->code[entrance];
    return ms_execute_slowly(receiver, selector, arity, entrance);
}

typedef struct {
    unsigned behavior;
    MSCode code;
} MSInlineCache;

MS_INLINE MSCode ms_execute_cached(MSInlineCache *cache, ms_site site, ms_value receiver,
                                   ms_u32 selector, unsigned arity, MSEntrance entrance) {
    ms_check_stack(site);
    unsigned behavior = ms_behavior_of(receiver);
    if (MS_LIKELY(cache->behavior == behavior)) return cache->code;
    const MSDivision *division = ms_lookup(behavior, selector);
    if (!division) return ms_execute_slowly(receiver, selector, arity, entrance); /* for one call */
    *cache = (MSInlineCache){behavior, division->code[entrance]};
    return cache->code;
}

/* No receiver is a context, so a cache starts by missing. */
#define ms_execute_by_inline_cache(...)                  \
    ({                                                   \
        static MSInlineCache cache = {MS_CONTEXT, NULL}; \
        ms_execute_cached(&cache, __VA_ARGS__);          \
    })

#define MS_ENTRIES(name, capacity) static const MSEntry name[capacity] = {
#define MS_ENTRY(index, selector, typed, general) \
    [index] = {{{(MSCode)typed, (MSCode)general}, selector}, false},
#define MS_BLOCKER(index, selector) [index] = {{{NULL, NULL}, selector}, true},
#define MS_DICTIONARIES const MSDictionary ms_dictionaries[2 * MS_FIRST_CLASS_SIDE] = {
#define MS_DICTIONARY(behavior, entries) [behavior] = {entries, MS_COUNT(entries) - 1},
const MSDivision *ms_search_dictionaries(unsigned behavior, ms_u32 selector);
#define MS_SEARCH                                                                  \
    const MSDivision *ms_search_dictionaries(unsigned behavior, ms_u32 selector) { \
        return ms_search(ms_dictionaries, behavior, selector);                     \
    }

#endif
