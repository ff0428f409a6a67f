import {
  chunks,
  cumulativeFold,
  filter,
  flatMap,
  frontTransversal,
  group,
  joiner,
  map,
  takeWhile,
  uniq,
} from "caprange";
import { expect, test } from "vitest";

// Stepping to the very end asks each level whether it is empty. Asking twice would double the work at each level.
test.each<[string, (r: Iterable<number>) => Iterable<number>]>([
  ["filter", (r) => filter(r, () => true)],
  ["uniq", (r) => uniq(r)],
  ["takeWhile", (r) => takeWhile(r, () => true)],
  ["cumulativeFold", (r) => cumulativeFold(r, (_, x) => x, 0)],
  ["group", (r) => map(group(r), ([x]) => x)],
  ["flatMap", (r) => flatMap(r, (x) => [x])],
  ["chunks", (r) => joiner(chunks(r, 2))],
  ["frontTransversal", (r) => frontTransversal(map(r, (x) => [x]))],
])("100 rounds of %s can be stepped to the end", (_, round) => {
  let r: Iterable<number> = new Set([1, 2, 3]);
  for (let i = 0; i < 100; i++) r = round(r);
  expect([...r]).toEqual([1, 2, 3]);
});
