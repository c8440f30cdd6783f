// What the programs share: the twin of Support.ms.
"use strict";

const problemSize = Number(process.argv[2]);

class Dice {
  seed = 42;

  below(limit) {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) & 0x3fffffff;
    return (this.seed >> 10) % limit;
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }
}

class Checksum {
  value = 0;

  add(number) {
    this.value = (this.value * 31 + number) % 1000003;
  }

  print() {
    console.log(String(this.value));
  }
}

module.exports = { problemSize, Dice, Checksum };
