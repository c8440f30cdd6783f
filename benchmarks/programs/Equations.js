// The twin of Equations.ms.
"use strict";
const { problemSize, Dice, Checksum } = require("./support.js");

class LinearSystem {
  constructor(order, dice) {
    this.order = order;
    this.rows = [];
    for (let i = 0; i < order; i++) {
      const row = new Float64Array(order + 1);
      for (let k = 0; k <= order; k++) row[k] = dice.below(20000) / 10000 - 0.99995;
      this.rows.push(row);
    }
  }

  solve() {
    const { rows, order } = this;
    for (let column = 0; column < order; column++) {
      const best = this.pivotIn(column);
      [rows[column], rows[best]] = [rows[best], rows[column]];
      this.eliminateBelow(column);
    }
    return this.substituteBack();
  }

  pivotIn(column) {
    const { rows, order } = this;
    let best = column;
    for (let i = column + 1; i < order; i++) {
      if (Math.abs(rows[i][column]) > Math.abs(rows[best][column])) best = i;
    }
    return best;
  }

  eliminateBelow(column) {
    const { rows, order } = this;
    const pivot = rows[column];
    for (let i = column + 1; i < order; i++) {
      const row = rows[i];
      const factor = row[column] / pivot[column];
      for (let k = column; k <= order; k++) row[k] -= factor * pivot[k];
    }
  }

  substituteBack() {
    const { rows, order } = this;
    const solution = new Float64Array(order);
    for (let i = order - 1; i >= 0; i--) {
      const row = rows[i];
      let rest = row[order];
      for (let k = i + 1; k < order; k++) rest -= row[k] * solution[k];
      solution[i] = rest / row[i];
    }
    return solution;
  }
}

function main() {
  const dice = new Dice();
  const checksum = new Checksum();
  for (let order = 1; order <= problemSize; order++) {
    for (const x of new LinearSystem(order, dice).solve()) {
      checksum.add(Math.trunc(Math.abs(x) * 1000));
    }
  }
  checksum.print();
}

main();
