// The twin of Formulas.ms.
"use strict";
const { problemSize, Dice, Checksum } = require("./support.js");

class Constant {
  constructor(number) { this.number = number; }
  valueAt(x) { return this.number; }
}

class Unknown {
  valueAt(x) { return x; }
}

class Operation {
  constructor(left, right) {
    this.left = left;
    this.right = right;
  }

  valueAt(x) { return this.combine(this.left.valueAt(x), this.right.valueAt(x)); }
}

class Sum extends Operation {
  combine(a, b) { return (a + b) % 10007; }
}

class Product extends Operation {
  combine(a, b) { return (a * b) % 10007; }
}

class Distance extends Operation {
  combine(a, b) { return Math.abs(a - b); }
}

class Maximum extends Operation {
  combine(a, b) { return Math.max(a, b); }
}

class Mean extends Operation {
  combine(a, b) { return (a + b) >> 1; }
}

const dice = new Dice();

function formulaOfDepth(depth) {
  if (depth === 0) return dice.below(2) === 0 ? new Unknown() : new Constant(dice.below(100));
  const Kind = dice.pick([Sum, Product, Distance, Maximum, Mean]);
  return new Kind(formulaOfDepth(depth - 1), formulaOfDepth(dice.below(depth)));
}

function main() {
  const formulas = Array.from({ length: 10 }, () => formulaOfDepth(7));
  const checksum = new Checksum();
  for (let x = 1; x <= problemSize; x++) {
    for (const formula of formulas) checksum.add(formula.valueAt(x % 10007));
  }
  checksum.print();
}

main();
