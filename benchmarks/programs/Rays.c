/* The twin of Rays.ms. */
#include <math.h>

#include "support.h"

typedef struct { double x, y, z; } Vector;
typedef struct { Vector origin, direction; } Ray;
typedef struct { Vector center; double radius; } Sphere;
typedef struct { Sphere *spheres; int count; Vector light; } Scene;

static Vector plus(Vector a, Vector b) { return (Vector){a.x + b.x, a.y + b.y, a.z + b.z}; }
static Vector minus(Vector a, Vector b) { return (Vector){a.x - b.x, a.y - b.y, a.z - b.z}; }
static Vector times(Vector a, double k) { return (Vector){a.x * k, a.y * k, a.z * k}; }
static double dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static Vector normalized(Vector a) { return times(a, 1.0 / sqrt(dot(a, a))); }

static inline bool hits(const Sphere *sphere, const Ray *ray, double *distance) {
    Vector offset = minus(sphere->center, ray->origin);
    double middle = dot(offset, ray->direction);
    double square = middle * middle - dot(offset, offset) + sphere->radius * sphere->radius;
    if (square < 0.0) return false;
    *distance = middle - sqrt(square);
    return *distance > 0.0001;
}

static bool is_shaded(const Scene *scene, Vector point) {
    Ray ray = {point, scene->light};
    double distance;
    for (int i = 0; i < scene->count; i++)
        if (hits(&scene->spheres[i], &ray, &distance)) return true;
    return false;
}

static double brightness_along(const Scene *scene, const Ray *ray, int bounces) {
    const Sphere *nearest = NULL;
    double limit = 1.0e9, distance;
    for (int i = 0; i < scene->count; i++) {
        if (hits(&scene->spheres[i], ray, &distance) && distance < limit) {
            limit = distance;
            nearest = &scene->spheres[i];
        }
    }
    if (!nearest) return 0.1;
    Vector point = plus(ray->origin, times(ray->direction, limit));
    Vector normal = normalized(minus(point, nearest->center));
    double own = is_shaded(scene, point) ? 0.0 : dot(normal, scene->light);
    if (own < 0.0) own = 0.0;
    if (bounces == 0) return own;
    Vector turn = times(normal, 2.0 * dot(normal, ray->direction));
    Ray reflected = {point, minus(ray->direction, turn)};
    return 0.6 * own + 0.4 * brightness_along(scene, &reflected, bounces - 1);
}

int main(int argc, char **argv) {
    long size = problem_size(argc, argv), checksum = 0;
    Sphere spheres[20];
    Scene scene = {spheres, 20, normalized((Vector){1.0, 2.0, -2.0})};
    for (int i = 0; i < scene.count; i++) {
        spheres[i].center.x = below(100) / 10.0 - 5.0;
        spheres[i].center.y = below(100) / 10.0 - 5.0;
        spheres[i].center.z = below(60) / 10.0 + 8.0;
        spheres[i].radius = below(10) / 10.0 + 0.7;
    }
    for (long row = 0; row < size; row++) {
        for (long column = 0; column < size; column++) {
            Vector pixel = {(double)column / size - 0.5, (double)row / size - 0.5, 1.0};
            Ray ray = {{0.0, 0.0, 0.0}, normalized(pixel)};
            add_to_checksum(&checksum, (long)(brightness_along(&scene, &ray, 3) * 255.0));
        }
    }
    printf("%ld\n", checksum);
}
