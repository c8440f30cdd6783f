/* What the compiler tells the runtime about a program: all of it static data. */
#ifndef MS_PROGRAM_H
#define MS_PROGRAM_H

#include "object.h"

/* Typed code was analysed for the very sends that reach it. General code takes anything. */
typedef enum { MS_TYPED, MS_GENERAL } MSEntrance;

/* A method, as the cells of a cache table lead to it. The selector tells a hit from another
 * selector of the same colour. */
typedef struct {
    MSCode code[2];
    ms_u32 selector;
} MSDivision;

typedef struct {
    MSLayout layout;
    bool is_unusual;      /* it lacks or overrides `==`, `isNil` or the like */
    ms_u32 column_length; /* the tail of empty cells is removed */
    const ms_u16 *column; /* each cell counts divisions from the start of its row; 0 if empty */
} MSBehavior;

/* What reflection reads. It is numbered like the class's instance side. */
typedef struct {
    ms_value *object;
    const char *name;
    const ms_u16 *superclasses; /* ends in MS_NO_CLASS */
    const char *slot_names;     /* each ends in a space */
} MSClass;

#define MS_NO_CLASS 0xFFFF
#define MS_NO_COLOR 0xFFFF

#define MS_NO_SELECTOR 0

typedef struct {
    ms_u32 rows[2];         /* the division before the first of its colour's row */
    ms_u16 colors[2];       /* in the instance table and in the class table */
    ms_u32 public_selector; /* what a private selector means to other classes */
} MSSelector;

typedef struct {
    const char *name;
    ms_site first_site; /* that of its first line */
} MSFile;

#define MS_LAST_SITE 0xFFFFFFFEu

typedef struct {
    const MSDivision *divisions; /* row by row */
    const MSBehavior *behaviors;
    ms_u32 behavior_count;
    ms_u32 first_class_side; /* add it to an instance side's number to get the class side's */
    const MSClass *classes;
    const ms_u16 *all_classes; /* in the order of the source */
    ms_u32 all_class_count;
    const MSSelector *selectors;
    ms_u32 selector_count;
    void *const *literal_selectors; /* ends in NULL */
    const char *selector_names;     /* from number 1, each ending in NUL; a literal's is empty */
    const MSFile *files; /* in the order of their sites, between two that have no name */
    ms_value *constants; /* roots: the modules' constants, MS_DECLINED before they are set */
    ms_u32 constant_count;
    void *const *stateful_classes; /* roots: class objects with state, stored to with no barrier */
    ms_u32 stateful_class_count;
    /* Methods of the library's class Runtime. */
    ms_value (*not_understood[2])(ms_site, ms_value, ms_value selector, ms_value self, ms_value);
    ms_value (*cannot_return)(ms_site, ms_value, ms_value value);
    ms_value (*read_too_early)(ms_site, ms_value, ms_value name);
    ms_value runtime;
    void (*run)(void);
    const MSDivision *(*search)(unsigned behavior, ms_u32 selector); /* in place of columns */
    void (*print_backtrace)(void);                                   /* only with -g */
} MSProgram;

extern const MSProgram ms_program;

typedef struct {
    const char *file;
    ms_u32 line;
} MSPlace;

static inline MSPlace ms_place_of(ms_site site) {
    const MSFile *file = ms_program.files;
    while (file[1].first_site <= site) file++;
    return (MSPlace){file->name, file->name ? site - file->first_site + 1 : 0};
}

/* The site that the runtime is working for, for the message of a fatal error. */
extern ms_site ms_current_site;

/* Flushes the output, prints the message and the site, and ends the program with status 1. */
__attribute__((noreturn, cold)) void ms_fatal(ms_site site, const char *message);

/* Ends the program at once. In a shared library, both of these end only the call from Python. */
__attribute__((noreturn)) void ms_end(int status);

#endif
