// Uses every entry point of the built package, in any engine. The paths are relative so that a browser needs no
// import map, which a strict Content-Security-Policy would refuse.
import { lines } from "../../dist/async/index.js";
import { DList, RedBlackTree } from "../../dist/containers/index.js";
import { fuse } from "../../dist/fuse/index.js";
import * as C from "../../dist/index.js";
import { task } from "../../dist/parallel/index.js";
import { checkRange } from "../../dist/testing/index.js";

function canGenerateCode() {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

function disposes() {
  let closed = false;
  const r = C.range({ next: () => ({ value: 1, done: false }), return: () => ((closed = true), { done: true }) });
  r.popFront();
  r[Symbol.dispose]();
  return closed;
}

function sortedZip() {
  const [keys, values] = [[2, 1], Array.from("ba")];
  C.sort(C.zip(keys, values), (x, y) => x[0] - y[0]);
  return values;
}

/** What went wrong, if anything, and whether code generation is allowed here. */
export async function smoke() {
  const both = () => C.retro(C.chain([1, 2, 3], Float64Array.of(4, 5)));
  const deep = Array.from({ length: 1000 }).reduce((r) => C.filter(r, () => true), [1, 2]);
  checkRange(both);
  const checks = {
    "retro of a chain": [
      [both().back, both().opIndex(1), both().length],
      [1, 4, 5],
    ],
    pipeline: [
      C.from(C.iota(10))
        .filter((x) => x % 3 === 0)
        .retro()
        .toArray(),
      [9, 6, 3, 0],
    ],
    "sort of a zip": [sortedZip(), ["a", "b"]],
    text: [C.text(C.retro(C.byGrapheme(C.text(C.decodeUtf8(C.encodeUtf8("ae\u0301😀")))))), "😀e\u0301a"],
    fuse: [C.sum(fuse(C.map(C.iota(100_000), (x) => x * 2))), 9_999_900_000],
    containers: [C.toArray(C.retro(C.chain(new DList([1, 2]), new RedBlackTree([4, 3])))), [4, 3, 2, 1]],
    "1,000 adaptors": [
      [C.toArray(deep), [...deep]],
      [
        [1, 2],
        [1, 2],
      ],
    ],
    "lines of a Blob, from the back": [
      await lines(new Blob(["a\r\né\n"]))
        .retro()
        .toArray(),
      ["é", "a"],
    ],
    "a task called directly": [task(import.meta.url, (x) => x + 1)(1), 2],
    dispose: [disposes(), true],
  };
  const failures = Object.entries(checks)
    .filter(([, [actual, expected]]) => JSON.stringify(actual) !== JSON.stringify(expected))
    .map(([name, [actual]]) => `${name} gave ${JSON.stringify(actual)}`);
  return { failures, generatesCode: canGenerateCode() };
}
