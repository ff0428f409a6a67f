// Endless sequences, with pipe
import { filter, map, pipe, sequence, take, toArray } from "caprange";

// Nothing is computed until it is read, so a range may be endless.
// `pipe` hands a value to each function in turn. Unlike `from`, it
// puts only the functions that you name in your bundle.
const squares = sequence((n) => n * n);
const palindromes = /* caret */ pipe(
  squares,
  (r) => map(r, String),
  (r) => filter(r, (s) => s === [...s].reverse().join("")),
  (r) => take(r, 8), // finite from here on
  toArray,
);
console.log(palindromes.join(" "));

// The millionth square, without the ones before it.
console.log(squares.opIndex(1_000_000));
