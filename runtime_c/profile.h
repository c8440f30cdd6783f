/* `msc build --profile`: counting the classes of each send's receivers, for a later build. */
#ifndef MS_PROFILE_H
#define MS_PROFILE_H

#include "program.h"

enum { MS_PROBE_CLASSES = 8 };

typedef struct {
    ms_u64 counts[MS_PROBE_CLASSES];
    ms_u16 behaviors[MS_PROBE_CLASSES];
} MSProbe;

/* A method, whose sends have the next `send_count` probes. */
typedef struct {
    const char *digest, *title;
    ms_u32 send_count;
} MSRoutine;

/* The program defines these. The routines end with one that has no digest. */
extern MSProbe ms_probes[];
extern const MSRoutine ms_routines[];
extern const char ms_profile_name[];

void ms_count_receiver(MSProbe *probe, unsigned behavior);

#define MS_COUNT_RECEIVER(probe, receiver) \
    ms_count_receiver(&ms_probes[probe], ms_behavior_of(receiver))
#define MS_PROFILE(name, probe_count)     \
    const char ms_profile_name[] = name;  \
    MSProbe ms_probes[(probe_count) + 1]; \
    const MSRoutine ms_routines[] = {
#define MS_ROUTINE(digest, title, send_count) {digest, title, send_count},

/* Has the counts added to the profile when the program ends. */
void ms_start_profile(void);

#endif
