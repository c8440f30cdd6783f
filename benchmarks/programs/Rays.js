// The twin of Rays.ms.
"use strict";
const { problemSize, Dice, Checksum } = require("./support.js");

class Vector {
  constructor(x, y, z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  plus(other) { return new Vector(this.x + other.x, this.y + other.y, this.z + other.z); }
  minus(other) { return new Vector(this.x - other.x, this.y - other.y, this.z - other.z); }
  times(factor) { return new Vector(this.x * factor, this.y * factor, this.z * factor); }
  dot(other) { return this.x * other.x + this.y * other.y + this.z * other.z; }
  normalized() { return this.times(1 / Math.sqrt(this.dot(this))); }
}

class Ray {
  constructor(origin, direction) {
    this.origin = origin;
    this.direction = direction;
  }

  at(distance) { return this.origin.plus(this.direction.times(distance)); }
}

class Sphere {
  constructor(center, radius) {
    this.center = center;
    this.radius = radius;
  }

  distanceAlong(ray) {
    const offset = this.center.minus(ray.origin);
    const middle = offset.dot(ray.direction);
    const square = middle * middle - offset.dot(offset) + this.radius * this.radius;
    if (square < 0) return null;
    const distance = middle - Math.sqrt(square);
    return distance > 0.0001 ? distance : null;
  }

  normalAt(point) { return point.minus(this.center).normalized(); }
}

class Scene {
  constructor(spheres, light) {
    this.spheres = spheres;
    this.light = light;
  }

  brightnessAlong(ray, bounces) {
    let nearest = null;
    let limit = 1e9;
    for (const sphere of this.spheres) {
      const distance = sphere.distanceAlong(ray);
      if (distance !== null && distance < limit) {
        limit = distance;
        nearest = sphere;
      }
    }
    if (nearest === null) return 0.1;
    const point = ray.at(limit);
    const normal = nearest.normalAt(point);
    const own = this.isShaded(point) ? 0 : Math.max(normal.dot(this.light), 0);
    if (bounces === 0) return own;
    const turn = normal.times(2 * normal.dot(ray.direction));
    const reflected = new Ray(point, ray.direction.minus(turn));
    return 0.6 * own + 0.4 * this.brightnessAlong(reflected, bounces - 1);
  }

  isShaded(point) {
    const ray = new Ray(point, this.light);
    return this.spheres.some((sphere) => sphere.distanceAlong(ray) !== null);
  }
}

function main() {
  const dice = new Dice();
  const tenths = (limit) => dice.below(limit) / 10;
  const spheres = Array.from({ length: 20 }, () => {
    const center = new Vector(tenths(100) - 5, tenths(100) - 5, tenths(60) + 8);
    return new Sphere(center, tenths(10) + 0.7);
  });
  const scene = new Scene(spheres, new Vector(1, 2, -2).normalized());
  const eye = new Vector(0, 0, 0);
  const checksum = new Checksum();
  for (let row = 0; row < problemSize; row++) {
    for (let column = 0; column < problemSize; column++) {
      const pixel = new Vector(column / problemSize - 0.5, row / problemSize - 0.5, 1);
      checksum.add(Math.trunc(scene.brightnessAlong(new Ray(eye, pixel.normalized()), 3) * 255));
    }
  }
  checksum.print();
}

main();
