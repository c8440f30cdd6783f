/* A seed for Random that differs from run to run. */
#include <time.h>
#include <unistd.h>

#include "../primitives/integer.h"

ms_int ms_entropy(void) {
    static ms_u64 state;
    struct timespec now;
    timespec_get(&now, TIME_UTC);
    state = ms_stirred(state + (ms_u64)getpid());
    state = ms_stirred(state + (ms_u64)now.tv_sec * 1000000000 + (ms_u64)now.tv_nsec);
    return (ms_int)(state >> 16);
}
