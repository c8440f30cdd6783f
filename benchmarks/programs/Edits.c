/* The twin of Edits.ms. */
#include "support.h"

static long least(long a, long b) { return a < b ? a : b; }

static long edits(Text from, Text to) {
    long *previous = checked(malloc((to.size + 1) * sizeof *previous));
    long *current = checked(malloc((to.size + 1) * sizeof *current));
    for (size_t column = 0; column <= to.size; column++) previous[column] = column;
    for (size_t row = 1; row <= from.size; row++) {
        char letter = from.characters[row - 1];
        current[0] = row;
        for (size_t column = 1; column <= to.size; column++) {
            long cost = letter == to.characters[column - 1] ? 0 : 1;
            long inserted = least(previous[column], current[column - 1]) + 1;
            current[column] = least(inserted, previous[column - 1] + cost);
        }
        long *done = current;
        current = previous;
        previous = done;
    }
    long distance = previous[to.size];
    free(previous);
    free(current);
    return distance;
}

static Text random_text(void) {
    Text text = {0};
    for (long n = below(200) + 200; n > 0; n--) put(&text, "acgt"[below(4)]);
    return text;
}

int main(int argc, char **argv) {
    long size = problem_size(argc, argv), checksum = 0;
    for (long i = 0; i < size; i++) {
        Text from = random_text(), to = random_text();
        add_to_checksum(&checksum, edits(from, to));
        free(from.characters);
        free(to.characters);
    }
    printf("%ld\n", checksum);
}
