// The twin of Tasks.ms. Each task makes its input, and answers the work to be timed.
"use strict";
const { Dice, Checksum } = require("../programs/support.js");

const size = Number(process.argv[2]);
const dice = new Dice();
const steps = (count) => Array.from({ length: count }, (_, index) => index + 1);
const integers = () => steps(size).map(() => dice.below(size));
const words = () => integers().map((n) => `word${n}`);
const floats = () => integers().map((n) => (n + 0.37) / 7);
const lines = () =>
  integers().map(
    (n) =>
      `2024-${(n % 12) + 1}-${(n % 28) + 1} ${n % 5 ? "info" : "ERROR"} user=u${n} ` +
      `sent a note to ${n % 2 ? "ann@example.org" : "nobody"}`,
  );
const text = () => lines().join("\n");
const large = () => 7n ** BigInt(size);
const on = (input, work) => () => work(input);

function count(keys) {
  const counts = new Map();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts.values()];
}

function sift(keys) {
  const odd = new Set();
  for (const key of keys) odd.has(key) ? odd.delete(key) : odd.add(key);
  return [odd.size];
}

const entry = /^(\d+)-(\d+)-(\d+) (\w+) user=(\w+).*$/;
const address = /[a-z]+@[a-z]+\.(com|org)/g;

const tasks = {
  "integer-keys": () => on(integers(), count),
  "string-keys": () => on(words(), count),
  set: () => on(integers(), sift),
  "sort-integers": () => on(integers(), (all) => all.toSorted((a, b) => a - b)),
  "sort-strings": () => on(words(), (all) => all.toSorted().map((each) => each.length)),
  "print-floats": () => on(floats(), (all) => all.map((each) => String(each).length)),
  "parse-floats": () =>
      on(floats().map(String), (all) => all.map((s) => Math.trunc(Number(s) * 1e9))),
  "match-lines": () => on(lines(), (all) => all.map((each) => entry.exec(each)?.[5].length ?? 0)),
  "scan-text": () => on(text(), (all) => Array.from(all.matchAll(address), (m) => m[0].length)),
  "find-text": () => on(text(), (all) => steps(20).map((n) => all.indexOf(`user=x${n}`) + 1)),
  "split-text": () => on(text(), (all) => all.split("\n").map((each) => each.split(" ").length)),
  "utf-8": () => on(text() + "é", (all) => steps(10).map(() => Buffer.from(all).toString().length)),
  multiply: () => on(large(), (x) => steps(10).map((n) => (x + BigInt(n)) * (x - BigInt(n)))),
  divide: () => on([large(), large() ** 2n], ([x, y]) => steps(10).map((n) => y / (x + BigInt(n)))),
  "print-integers": () => on(large(), (x) => steps(10).map((n) => String(x + BigInt(n)).length)),
};

const work = tasks[process.argv[3]]();
const start = process.hrtime.bigint();
const numbers = work();
const took = process.hrtime.bigint() - start;
const checksum = new Checksum();
for (const number of numbers) checksum.add(Number(BigInt(number) % 1000003n));
checksum.print();
console.log(String(took / 1000n));
