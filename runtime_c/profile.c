#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE
#endif
#include "profile.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { VERSION = 1 };

/* With more classes than places, a newcomer wears down the rarest, and takes its place at zero. */
void ms_count_receiver(MSProbe *probe, unsigned behavior) {
    unsigned rarest = 0;
    for (unsigned place = 0; place < MS_PROBE_CLASSES; place++) {
        if (probe->behaviors[place] == behavior) {
            probe->counts[place]++;
            return;
        }
        if (probe->counts[place] < probe->counts[rarest]) rarest = place;
    }
    if (probe->counts[rarest] > 1) {
        probe->counts[rarest]--;
    } else {
        probe->behaviors[rarest] = (ms_u16)behavior;
        probe->counts[rarest] = 1;
    }
}

static void print_probe(FILE *out, ms_u32 send, const MSProbe *probe) {
    for (unsigned place = 0; place < MS_PROBE_CLASSES; place++) {
        if (!probe->counts[place]) continue;
        unsigned behavior = probe->behaviors[place];
        bool is_class = behavior >= ms_program.first_class_side;
        fprintf(out, "send\t%u\t%llu\t%s%s\n", send, (unsigned long long)probe->counts[place],
                ms_program.classes[behavior - is_class * ms_program.first_class_side].name,
                is_class ? " class" : "");
    }
}

static void print_run(FILE *out) {
    const MSProbe *probe = ms_probes;
    fprintf(out, "msc profile %d\n", VERSION);
    for (const MSRoutine *routine = ms_routines; routine->digest; routine++) {
        fprintf(out, "method\t%s\t%s\n", routine->digest, routine->title);
        for (ms_u32 send = 0; send < routine->send_count; send++) print_probe(out, send, probe++);
    }
    fputs("end\n", out);
}

/* In one write, so that runs which end together do not mix their lines. */
static bool append_run(const char *path) {
    char *text;
    size_t size;
    FILE *memory = open_memstream(&text, &size);
    if (!memory) return false;
    print_run(memory);
    if (fclose(memory)) return false;
    int file = open(path, O_WRONLY | O_CREAT | O_APPEND, 0666);
    if (file >= 0) errno = ENOSPC; /* what a short write means */
    bool is_written = file >= 0 && write(file, text, size) == (ssize_t)size && !close(file);
    free(text);
    return is_written;
}

static void write_profile(void) {
    const char *path = getenv("MSC_PROFILE");
    if (!path || !*path) path = ms_profile_name;
    if (!append_run(path))
        fprintf(stderr, "warning: cannot write the profile '%s': %s\n", path, strerror(errno));
}

void ms_start_profile(void) { atexit(write_profile); }
