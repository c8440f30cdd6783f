/* The twin of Equations.ms. */
#include <math.h>

#include "support.h"

static double **random_rows(long order) {
    double **rows = checked(malloc(order * sizeof *rows));
    for (long i = 0; i < order; i++) {
        rows[i] = checked(malloc((order + 1) * sizeof **rows));
        for (long k = 0; k <= order; k++) rows[i][k] = below(20000) / 10000.0 - 0.99995;
    }
    return rows;
}

static long pivot_in(double **rows, long order, long column) {
    long best = column;
    for (long i = column + 1; i < order; i++)
        if (fabs(rows[i][column]) > fabs(rows[best][column])) best = i;
    return best;
}

static void eliminate_below(double **rows, long order, long column) {
    const double *pivot = rows[column];
    for (long i = column + 1; i < order; i++) {
        double *row = rows[i], factor = row[column] / pivot[column];
        for (long k = column; k <= order; k++) row[k] -= factor * pivot[k];
    }
}

static double *solve(double **rows, long order) {
    for (long column = 0; column < order; column++) {
        long best = pivot_in(rows, order, column);
        double *pivot = rows[best];
        rows[best] = rows[column];
        rows[column] = pivot;
        eliminate_below(rows, order, column);
    }
    double *solution = checked(malloc(order * sizeof *solution));
    for (long i = order - 1; i >= 0; i--) {
        double rest = rows[i][order];
        for (long k = i + 1; k < order; k++) rest -= rows[i][k] * solution[k];
        solution[i] = rest / rows[i][i];
    }
    return solution;
}

int main(int argc, char **argv) {
    long size = problem_size(argc, argv), checksum = 0;
    for (long order = 1; order <= size; order++) {
        double **rows = random_rows(order), *solution = solve(rows, order);
        for (long i = 0; i < order; i++) {
            add_to_checksum(&checksum, (long)(fabs(solution[i]) * 1000.0));
            free(rows[i]);
        }
        free(rows);
        free(solution);
    }
    printf("%ld\n", checksum);
}
