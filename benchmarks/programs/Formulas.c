/* The twin of Formulas.ms. */
#include "support.h"

typedef struct Formula Formula;

typedef struct {
    long (*value_at)(const Formula *, long x);
    long (*combine)(long, long);
} Class;

struct Formula {
    const Class *class;
    long number;
    Formula *left, *right;
};

static long value_at(const Formula *formula, long x) {
    return formula->class->value_at(formula, x);
}

static long constant_at(const Formula *formula, long x) {
    (void)x;
    return formula->number;
}

static long unknown_at(const Formula *formula, long x) {
    (void)formula;
    return x;
}

static long operation_at(const Formula *formula, long x) {
    long left = value_at(formula->left, x);
    return formula->class->combine(left, value_at(formula->right, x));
}

static long sum(long a, long b) { return (a + b) % 10007; }
static long product(long a, long b) { return a * b % 10007; }
static long distance(long a, long b) { return labs(a - b); }
static long maximum(long a, long b) { return a > b ? a : b; }
static long mean(long a, long b) { return (a + b) / 2; }

static const Class constant = {constant_at, NULL}, unknown = {unknown_at, NULL};
static const Class operations[] = {
    {operation_at, sum},     {operation_at, product}, {operation_at, distance},
    {operation_at, maximum}, {operation_at, mean},
};

static Formula *formula_of_depth(long depth) {
    Formula *formula = checked(calloc(1, sizeof *formula));
    if (depth > 0) {
        formula->class = &operations[below(5)];
        formula->left = formula_of_depth(depth - 1);
        formula->right = formula_of_depth(below(depth));
    } else if (below(2) == 0) {
        formula->class = &unknown;
    } else {
        formula->class = &constant;
        formula->number = below(100);
    }
    return formula;
}

int main(int argc, char **argv) {
    long size = problem_size(argc, argv), checksum = 0;
    Formula *formulas[10];
    for (int i = 0; i < 10; i++) formulas[i] = formula_of_depth(7);
    for (long x = 1; x <= size; x++)
        for (int i = 0; i < 10; i++) add_to_checksum(&checksum, value_at(formulas[i], x % 10007));
    printf("%ld\n", checksum);
}
