/* The twin of Particles.ms. */
#include "support.h"

enum { COUNT = 1000 };

typedef struct { double x, y; } Vector;
typedef struct { Vector position, velocity; } Particle;

static Vector plus(Vector a, Vector b) { return (Vector){a.x + b.x, a.y + b.y}; }
static Vector times(Vector a, double k) { return (Vector){a.x * k, a.y * k}; }
static double dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y; }

static Vector random_vector(void) {
    double x = below(200) / 10.0 - 10.0;
    return (Vector){x, below(200) / 10.0 - 10.0};
}

static void advance(Particle *particle, double time) {
    double stiffness = 1.0 + 0.01 * dot(particle->position, particle->position);
    particle->velocity = plus(particle->velocity, times(particle->position, -(stiffness * time)));
    particle->position = plus(particle->position, times(particle->velocity, time));
}

int main(int argc, char **argv) {
    long size = problem_size(argc, argv), checksum = 0;
    Particle *particles = checked(malloc(COUNT * sizeof *particles));
    for (int i = 0; i < COUNT; i++) {
        particles[i].position = random_vector();
        particles[i].velocity = random_vector();
    }
    for (long step = 0; step < size; step++)
        for (int i = 0; i < COUNT; i++) advance(&particles[i], 0.01);
    for (int i = 0; i < COUNT; i++)
        add_to_checksum(&checksum,
                        (long)(dot(particles[i].position, particles[i].position) * 1000.0));
    printf("%ld\n", checksum);
}
