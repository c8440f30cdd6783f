// The twin of Life.ms. Sets and Maps compare objects by identity, so a cell is packed into a
// small integer, as is usual in JavaScript.
"use strict";
const { problemSize, Dice, Checksum } = require("./support.js");

const SPAN = 1 << 15;
const cellAt = (x, y) => (x + SPAN / 2) * SPAN + y + SPAN / 2;
const xOf = (cell) => Math.floor(cell / SPAN) - SPAN / 2;
const yOf = (cell) => (cell % SPAN) - SPAN / 2;

function neighborCounts(cells) {
  const counts = new Map();
  for (const cell of cells) {
    for (let dx = -1; dx <= 1; dx++) {
      for (let dy = -1; dy <= 1; dy++) {
        if (dx === 0 && dy === 0) continue;
        const neighbor = cell + dx * SPAN + dy;
        counts.set(neighbor, (counts.get(neighbor) ?? 0) + 1);
      }
    }
  }
  return counts;
}

function step(cells) {
  const survivors = new Set();
  neighborCounts(cells).forEach((count, cell) => {
    if (count === 3 || (count === 2 && cells.has(cell))) survivors.add(cell);
  });
  return survivors;
}

function main() {
  const dice = new Dice();
  let cells = new Set();
  for (let i = 0; i < 1500; i++) cells.add(cellAt(dice.below(64), dice.below(64)));
  const checksum = new Checksum();
  for (let generation = 0; generation < problemSize; generation++) {
    cells = step(cells);
    let sum = 0;
    for (const cell of cells) sum += Math.abs(xOf(cell)) + Math.abs(yOf(cell));
    checksum.add(sum);
  }
  checksum.print();
}

main();
