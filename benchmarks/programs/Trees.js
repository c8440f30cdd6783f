// The twin of Trees.ms.
"use strict";
const { problemSize, Dice, Checksum } = require("./support.js");

class Tree {
  constructor(key, left, right) {
    this.key = key;
    this.left = left;
    this.right = right;
  }

  static between(low, high) {
    if (low > high) return null;
    const key = low + Math.floor((high - low) / 3);
    return new Tree(key, Tree.between(low, key - 1), Tree.between(key + 1, high));
  }

  mirrored() {
    const { key, left, right } = this;
    return new Tree(key, right && right.mirrored(), left && left.mirrored());
  }

  weight() {
    const { key, left, right } = this;
    return key + (left ? left.weight() + 1 : 0) + (right ? right.weight() : 0);
  }
}

function main() {
  const dice = new Dice();
  const kept = new Array(100).fill(null);
  const checksum = new Checksum();
  for (let round = 1; round <= problemSize; round++) {
    const tree = Tree.between(0, dice.below(2000));
    const oldest = kept[round % 100];
    checksum.add(tree.weight());
    if (oldest) checksum.add(oldest.weight());
    kept[round % 100] = tree.mirrored();
  }
  checksum.print();
}

main();
