// The twin of Calculator.ms. What it throws are no Errors, which would each record a stack trace.
"use strict";
const { problemSize, Dice, Checksum } = require("./support.js");

class ParseError {
  constructor(position) { this.position = position; }
}

class ZeroDivide {}

const dice = new Dice();

function exercise(depth) {
  if (dice.below(200) === 0) return "?";
  if (depth === 0) return String(dice.below(100));
  let text = "(" + exercise(depth - 1);
  for (let n = dice.below(2) + 1; n > 0; n--) {
    text += dice.pick("++-*/") + exercise(dice.below(depth));
  }
  return text + ")";
}

class Calculator {
  constructor(text) {
    this.text = text;
    this.position = 0;
  }

  sum() {
    let result = this.product();
    for (;;) {
      if (this.peekFor("+")) result += this.product();
      else if (this.peekFor("-")) result = Math.abs(result - this.product());
      else return result;
    }
  }

  product() {
    let result = this.factor();
    for (;;) {
      if (this.peekFor("*")) {
        result = (result * this.factor()) % 10007;
      } else if (this.peekFor("/")) {
        const divisor = this.factor();
        if (divisor === 0) throw new ZeroDivide();
        result = Math.floor(result / divisor);
      } else {
        return result;
      }
    }
  }

  factor() {
    if (!this.peekFor("(")) return this.number();
    const result = this.sum();
    if (!this.peekFor(")")) throw new ParseError(this.position);
    return result;
  }

  number() {
    if (!this.atDigit()) throw new ParseError(this.position);
    let result = 0;
    while (this.atDigit()) result = result * 10 + this.text.charCodeAt(this.position++) - 48;
    return result;
  }

  atDigit() {
    if (this.position === this.text.length) return false;
    const code = this.text.charCodeAt(this.position);
    return code >= 48 && code <= 57;
  }

  peekFor(wanted) {
    if (this.position === this.text.length || this.text[this.position] !== wanted) return false;
    this.position++;
    return true;
  }
}

function evaluate(text) {
  try {
    return new Calculator(text).sum();
  } catch (error) {
    if (error instanceof ParseError) return error.position;
    if (error instanceof ZeroDivide) return 7;
    throw error;
  }
}

function main() {
  const checksum = new Checksum();
  for (let i = 0; i < problemSize; i++) checksum.add(evaluate(exercise(3)));
  checksum.print();
}

main();
