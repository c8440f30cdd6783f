/* The twin of Calculator.ms. */
#include <ctype.h>
#include <setjmp.h>

#include "support.h"

static void write_exercise(Text *text, long depth) {
    if (below(200) == 0) {
        put(text, '?');
    } else if (depth == 0) {
        put_number(text, below(100));
    } else {
        put(text, '(');
        write_exercise(text, depth - 1);
        for (long n = below(2) + 1; n > 0; n--) {
            put(text, "++-*/"[below(5)]);
            write_exercise(text, below(depth));
        }
        put(text, ')');
    }
}

enum { PARSE_ERROR = 1, ZERO_DIVIDE };

typedef struct {
    const char *next;
    jmp_buf failure;
} Calculator;

static long sum(Calculator *calculator);

static bool peek_for(Calculator *calculator, char wanted) {
    if (*calculator->next != wanted) return false;
    calculator->next++;
    return true;
}

static long number(Calculator *calculator) {
    if (!isdigit(*calculator->next)) longjmp(calculator->failure, PARSE_ERROR);
    long result = 0;
    while (isdigit(*calculator->next)) result = result * 10 + (*calculator->next++ - '0');
    return result;
}

static long factor(Calculator *calculator) {
    if (!peek_for(calculator, '(')) return number(calculator);
    long result = sum(calculator);
    if (!peek_for(calculator, ')')) longjmp(calculator->failure, PARSE_ERROR);
    return result;
}

static long product(Calculator *calculator) {
    long result = factor(calculator);
    for (;;) {
        if (peek_for(calculator, '*')) {
            result = result * factor(calculator) % 10007;
        } else if (peek_for(calculator, '/')) {
            long divisor = factor(calculator);
            if (divisor == 0) longjmp(calculator->failure, ZERO_DIVIDE);
            result /= divisor;
        } else {
            return result;
        }
    }
}

static long sum(Calculator *calculator) {
    long result = product(calculator);
    for (;;) {
        if (peek_for(calculator, '+')) result += product(calculator);
        else if (peek_for(calculator, '-')) result = labs(result - product(calculator));
        else return result;
    }
}

static long evaluate(Calculator *calculator, const char *text) {
    calculator->next = text;
    switch (setjmp(calculator->failure)) {
    case PARSE_ERROR: return calculator->next - text;
    case ZERO_DIVIDE: return 7;
    default: return sum(calculator);
    }
}

int main(int argc, char **argv) {
    long size = problem_size(argc, argv), checksum = 0;
    Calculator calculator;
    for (long i = 0; i < size; i++) {
        Text text = {0};
        write_exercise(&text, 3);
        put(&text, '\0');
        add_to_checksum(&checksum, evaluate(&calculator, text.characters));
        free(text.characters);
    }
    printf("%ld\n", checksum);
}
