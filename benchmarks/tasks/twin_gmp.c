/* The twin of Tasks.ms, for its tasks on large integers. */
#include <gmp.h>
#include <time.h>

#include "../programs/support.h"

enum { STEPS = 10 };

static long microseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000 + now.tv_nsec / 1000;
}

int main(int argc, char **argv) {
    mpz_t large, square, above, below, results[STEPS];
    mpz_inits(large, square, above, below, NULL);
    mpz_ui_pow_ui(large, 7, problem_size(argc - 1, argv));
    mpz_mul(square, large, large);
    long start = microseconds(), checksum = 0;
    for (int step = 0; step < STEPS; step++) {
        mpz_init(results[step]);
        mpz_add_ui(above, large, step + 1);
        if (!strcmp(argv[2], "multiply")) {
            mpz_sub_ui(below, large, step + 1);
            mpz_mul(results[step], above, below);
        } else if (!strcmp(argv[2], "divide")) {
            mpz_fdiv_q(results[step], square, above);
        } else {
            char *digits = mpz_get_str(NULL, 10, above);
            mpz_set_ui(results[step], strlen(digits));
            free(digits);
        }
    }
    long took = microseconds() - start;
    for (int step = 0; step < STEPS; step++)
        add_to_checksum(&checksum, mpz_fdiv_ui(results[step], 1000003));
    printf("%ld\n%ld\n", checksum, took);
}
