// Uses every entry point, with no thread. Each toolchain must make `check` return "ok".
import { byGrapheme, chain, from, map, retro, sort, splitter, substitute, sum, text, toArray, zip } from "caprange";
import { fromAsync } from "caprange/async";
import { DList, RedBlackTree, Vector } from "caprange/containers";
import { fuse } from "caprange/fuse";
import { parallel, task } from "caprange/parallel";
import { checkRange } from "caprange/testing";

// Declarations must be able to name these types.
export const reversed = retro(chain([1, 2], new DList([3])));
export const vector = new Vector([1]);
export const inParallel = parallel([1, 2]);
export const streamed = fromAsync(new Set([1, 2])).map(async (n) => n * 2);

export async function check(): Promise<string> {
  checkRange(() => retro([1, 2]), { runs: undefined, limit: undefined, expected: undefined, equal: undefined });
  const sparse = Object.assign(new Array<number | undefined>(3), { 0: 2, 2: 1 });
  const [keys, values] = [Uint8Array.of(2, 1), Array.from("ba")];
  sort(zip(keys, values), (x, y) => x[0] - y[0]);
  const pairs: [actual: unknown, expected: unknown][] = [
    [sum(fuse(from(reversed))), 6],
    [toArray(map(splitter("a--b", "--"), (part) => text(part))), ["a", "b"]],
    [text(substitute("a 😀 cat", "😀 c", "b")), "a bat"],
    [text(retro(byGrapheme("ae\u0301"))), "e\u0301a"],
    [toArray(sort(sparse, (a = 0, b = 0) => a - b)), [undefined, 1, 2]],
    [values, ["a", "b"]],
    [toArray(new RedBlackTree(new Set([2, 1]), undefined, { duplicates: undefined })), [1, 2]],
    [await streamed.toArray(), [2, 4]],
    [
      [inParallel.length, task("/tasks.js", (n: number) => n + 1)(1)],
      [2, 2],
    ],
  ];
  const wrong = pairs.filter(([actual, expected]) => JSON.stringify(actual) !== JSON.stringify(expected));
  return wrong.length ? JSON.stringify(wrong) : "ok";
}
