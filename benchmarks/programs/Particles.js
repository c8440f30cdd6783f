// The twin of Particles.ms.
"use strict";
const { problemSize, Dice, Checksum } = require("./support.js");

class Vector {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }

  static from(dice) {
    return new Vector(dice.below(200) / 10 - 10, dice.below(200) / 10 - 10);
  }

  plus(other) {
    return new Vector(this.x + other.x, this.y + other.y);
  }

  times(factor) {
    return new Vector(this.x * factor, this.y * factor);
  }

  dot(other) {
    return this.x * other.x + this.y * other.y;
  }
}

class Particle {
  constructor(position, velocity) {
    this.position = position;
    this.velocity = velocity;
  }

  advance(time) {
    const stiffness = 1 + 0.01 * this.position.dot(this.position);
    this.velocity = this.velocity.plus(this.position.times(-(stiffness * time)));
    this.position = this.position.plus(this.velocity.times(time));
  }
}

const dice = new Dice();
const particles =
    Array.from({length: 1000}, () => new Particle(Vector.from(dice), Vector.from(dice)));
for (let step = 0; step < problemSize; step++) for (const each of particles) each.advance(0.01);
const checksum = new Checksum();
for (const { position } of particles) checksum.add(Math.trunc(position.dot(position) * 1000));
checksum.print();
