/* The start and the end of an executable. */
#include <stdio.h>
#include <stdlib.h>

#include "primitives/system.h"
#include "stack.h"

ms_site ms_current_site;

void ms_fatal(ms_site site, const char *message) {
    ms_flush_all();
    MSPlace place = ms_place_of(site);
    if (place.file) fprintf(stderr, "%s:%u: ", place.file, place.line);
    fprintf(stderr, "error: %s\n", message);
    if (ms_program.print_backtrace) ms_program.print_backtrace();
    exit(EXIT_FAILURE);
}

void ms_end(int status) { exit(status); }

static void run(void) {
    ms_program.run();
    ms_exit(EXIT_SUCCESS);
}

int main(int argc, char **argv) {
    ms_system_start(argc, argv);
    ms_make_own_stack();
    ms_run_on_own_stack(run);
}
