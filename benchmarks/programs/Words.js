// The twin of Words.ms.
"use strict";
const { problemSize, Dice, Checksum } = require("./support.js");

const syllables = ["ka", "lo", "mi", "ren", "tu", "sha", "vo", "ne", "pri", "dal", "e", "qua"];
const dice = new Dice();

function word() {
  let result = "";
  for (let n = dice.below(4) + 1; n > 0; n--) result += dice.pick(syllables);
  return result;
}

function sentence() {
  const first = word();
  const words = [first[0].toUpperCase() + first.slice(1)];
  for (let n = dice.below(12) + 3; n > 0; n--) words.push(word());
  return words.join(" ") + ". ";
}

function countWords(text) {
  const counts = new Map();
  for (const [letters] of text.matchAll(/[a-z]+/gi)) {
    const key = letters.toLowerCase();
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

function reportOf(counts) {
  const ranking = [...counts].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
  return ranking.map(([key, count]) => `${key}: ${count}\n`).join("");
}

function main() {
  const text = Array.from({ length: problemSize }, sentence).join("");
  const report = reportOf(countWords(text));
  const checksum = new Checksum();
  for (let i = 0; i < report.length; i++) checksum.add(report.charCodeAt(i));
  checksum.print();
}

main();
