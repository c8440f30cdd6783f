// The twin of Edits.ms.
"use strict";
const { problemSize, Dice, Checksum } = require("./support.js");

function edits(from, to) {
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  let current = new Array(to.length + 1).fill(0);
  for (let row = 1; row <= from.length; row++) {
    const letter = from.charCodeAt(row - 1);
    current[0] = row;
    for (let column = 1; column <= to.length; column++) {
      const cost = letter === to.charCodeAt(column - 1) ? 0 : 1;
      const inserted = Math.min(previous[column], current[column - 1]) + 1;
      current[column] = Math.min(inserted, previous[column - 1] + cost);
    }
    [previous, current] = [current, previous];
  }
  return previous[to.length];
}

function randomText(dice) {
  return Array.from({ length: dice.below(200) + 200 }, () => dice.pick("acgt")).join("");
}

const dice = new Dice();
const checksum = new Checksum();
for (let i = 0; i < problemSize; i++) checksum.add(edits(randomText(dice), randomText(dice)));
checksum.print();
