/* The twin of Trees.ms. */
#include "support.h"

typedef struct Tree {
    long key;
    struct Tree *left, *right;
} Tree;

static Tree *new_tree(long key, Tree *left, Tree *right) {
    Tree *tree = checked(malloc(sizeof *tree));
    *tree = (Tree){key, left, right};
    return tree;
}

static void free_tree(Tree *tree) {
    if (!tree) return;
    free_tree(tree->left);
    free_tree(tree->right);
    free(tree);
}

static Tree *tree_between(long low, long high) {
    if (low > high) return NULL;
    long key = low + (high - low) / 3;
    Tree *left = tree_between(low, key - 1);
    return new_tree(key, left, tree_between(key + 1, high));
}

static Tree *mirrored(const Tree *tree) {
    Tree *left = tree->right ? mirrored(tree->right) : NULL;
    return new_tree(tree->key, left, tree->left ? mirrored(tree->left) : NULL);
}

static long weight(const Tree *tree) {
    return tree->key + (tree->left ? weight(tree->left) + 1 : 0) +
           (tree->right ? weight(tree->right) : 0);
}

int main(int argc, char **argv) {
    long size = problem_size(argc, argv), checksum = 0;
    static Tree *kept[100];
    for (long round = 1; round <= size; round++) {
        Tree *tree = tree_between(0, below(2000)), *oldest = kept[round % 100];
        add_to_checksum(&checksum, weight(tree));
        if (oldest) add_to_checksum(&checksum, weight(oldest));
        free_tree(oldest);
        kept[round % 100] = mirrored(tree);
        free_tree(tree);
    }
    printf("%ld\n", checksum);
}
