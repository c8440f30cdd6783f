/* The twin of Orders.ms. */
#include "support.h"

typedef struct { long price, quantity; } Item;
typedef struct { long number, customer, item_count; Item *items; } Order;
typedef struct { Order **orders; size_t size, capacity; } List;

static void add(List *list, Order *order) {
    if (list->size == list->capacity) {
        list->capacity = list->capacity ? 2 * list->capacity : 8;
        list->orders = checked(realloc(list->orders, list->capacity * sizeof *list->orders));
    }
    list->orders[list->size++] = order;
}

static Order *new_order(long number) {
    Order *order = checked(malloc(sizeof *order));
    order->number = number;
    order->customer = below(50);
    order->item_count = below(6) + 1;
    order->items = checked(malloc(order->item_count * sizeof(Item)));
    for (long i = 0; i < order->item_count; i++) {
        order->items[i].price = below(500) + 1;
        order->items[i].quantity = below(10) + 1;
    }
    return order;
}

static long total(const Order *order) {
    long sum = 0;
    for (long i = 0; i < order->item_count; i++)
        sum += order->items[i].price * order->items[i].quantity;
    return sum;
}

static bool is_bulky(const Order *order) {
    for (long i = 0; i < order->item_count; i++)
        if (order->items[i].quantity > 8) return true;
    return false;
}

static int by_precedence(const void *first, const void *second) {
    const Order *a = *(Order *const *)first, *b = *(Order *const *)second;
    long difference = total(b) - total(a);
    return difference ? difference : a->number - b->number;
}

static void report_totals(const List *parcels, long *checksum) {
    long large = 0, maximum = 0;
    for (size_t i = 0; i < parcels->size; i++) {
        long sum = total(parcels->orders[i]);
        if (sum > 3000) large++;
        if (sum > maximum) maximum = sum;
    }
    add_to_checksum(checksum, large);
    add_to_checksum(checksum, maximum);
}

static const Order *largest(const List *group) {
    const Order *best = NULL;
    long maximum = 0;
    for (size_t i = 0; i < group->size; i++) {
        long sum = total(group->orders[i]);
        if (sum > maximum) maximum = sum, best = group->orders[i];
    }
    return best;
}

/* The groups are hashed by customer, and reported in the order in which they first appear. */
static void report_customers(const List *parcels, long *checksum) {
    size_t capacity = 2 * parcels->size + 1, count = 0;
    List *table = checked(calloc(capacity, sizeof *table));
    List **groups = checked(malloc(capacity * sizeof *groups));
    for (size_t i = 0; i < parcels->size; i++) {
        Order *order = parcels->orders[i];
        size_t slot = order->customer % capacity;
        while (table[slot].size && table[slot].orders[0]->customer != order->customer)
            slot = (slot + 1) % capacity;
        if (!table[slot].size) groups[count++] = &table[slot];
        add(&table[slot], order);
    }
    for (size_t i = 0; i < count; i++) {
        add_to_checksum(checksum, groups[i]->orders[0]->customer);
        add_to_checksum(checksum, largest(groups[i])->number);
        free(groups[i]->orders);
    }
    free(groups);
    free(table);
}

static void report_ranking(const List *all, long *checksum) {
    List large = {0};
    for (size_t i = 0; i < all->size; i++)
        if (total(all->orders[i]) > 2000) add(&large, all->orders[i]);
    qsort(large.orders, large.size, sizeof *large.orders, by_precedence);
    for (size_t i = 0; i < large.size; i++) add_to_checksum(checksum, large.orders[i]->number);
    free(large.orders);
}

int main(int argc, char **argv) {
    long size = problem_size(argc, argv), checksum = 0;
    for (long day = 0; day < size; day++) {
        List all = {0}, parcels = {0};
        for (long number = 1; number <= 500; number++) add(&all, new_order(number));
        for (size_t i = 0; i < all.size; i++)
            if (!is_bulky(all.orders[i])) add(&parcels, all.orders[i]);
        report_totals(&parcels, &checksum);
        report_customers(&parcels, &checksum);
        report_ranking(&all, &checksum);
        for (size_t i = 0; i < all.size; i++) {
            free(all.orders[i]->items);
            free(all.orders[i]);
        }
        free(all.orders);
        free(parcels.orders);
    }
    printf("%ld\n", checksum);
}
