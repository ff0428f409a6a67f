// Recipes for random pipelines of the catalog's entries. `Scene` builds them.
import { DList, RedBlackTree, SList, Vector } from "caprange/containers";
import { fuse } from "caprange/fuse";
import fc from "fast-check";
import { SHORTEST } from "../../../src/fuse/run.js";
import { type Operation, operationsOf } from "../../catalog/index.js";
import { ascending, columns, times } from "../../support/models.js";
import { array, finiteKinds, generator, type Kind, lib, raw, through, unsure } from "./probes.js";
import { makers } from "./roles.js";

export interface Leaf {
  kind: Kind;
  values: number[];
}

export interface Stage {
  operation: Operation;
  /** The other source, if the operation takes two: a new one, or which of the ranges so far. */
  other: Leaf | number;
  /** Whether the other source comes first. */
  swapped: boolean;
  /** Whether elements that are ranges are joined, rather than read one by one. */
  joined: boolean;
}

export interface Pipeline {
  source: Leaf;
  stages: Stage[];
}

/** These have their sources as inner ranges, which the library does not see until it reaches them. */
export const nesters = operationsOf({
  "joiner of two": { call: ($, a, b) => $.joiner([a, [], b]), model: (a, b) => [...a, ...b] },
  "joiner around a range": {
    call: ($, a, b) => $.joiner([a, [], a], b),
    needs: "forward",
    model: (a, b) => [...a, ...b, ...b, ...a],
  },
  "flatMap to one range": { call: ($, a) => $.flatMap([0], () => a), model: (a) => a },
  "flatMap to two in turn": {
    call: ($, a, b) => $.flatMap([0, 1, 0], (i) => (i ? b : a)),
    needs: ["forward", ""],
    model: (a, b) => [...a, ...b, ...a],
  },
  "transposed of two": { call: ($, a, b) => $.transposed([a, b]), needs: "forward", model: (a, b) => columns([a, b]) },
  "transversal of two": {
    call: ($, a, b) => $.transversal([a, b], 1),
    needs: "forward",
    model: (a, b) => [...a.slice(1, 2), ...b.slice(1, 2)],
  },
});

const fusing = operationsOf({ fuse: { call: ($, a) => fuse($.range(a)), model: (a) => a } });

/** No stage makes this value. */
const PADDING = times(SHORTEST, () => 0.5);
const ENDS = ["forward", "bidirectional"] as const;

const KINDS: Kind[] = [
  ...finiteKinds,
  raw("Vector", array.has, (values) => new Vector(values)),
  raw("DList", [...ENDS, "assignable"], (values) => new DList(values)),
  raw("SList", ["forward", "assignable"], (values) => new SList(values)),
  raw(
    "RedBlackTree",
    [...ENDS],
    (values) => new RedBlackTree<number>(values),
    (values) => values.every((value: any, index) => !index || (values[index - 1] as number) < value),
  ),
  // It has few elements, and enough underneath for a loop to be generated.
  through("fused filter", array, (values) => fuse(lib.filter([...values, ...PADDING], (x) => x !== PADDING[0])), [
    ...ENDS,
    "assignable",
  ]),
  through("indexed by a map", array, (values) =>
    lib.indexed(
      values,
      lib.map([...values.keys()], (i) => i),
    ),
  ),
  // Only the richest sources carry every capability to the end, and only iterators are closed.
  ...times(10, () => array),
  ...times(3, () => [generator, unsure]).flat(),
];

const digits = fc.array(fc.nat(9), { maxLength: 8, size: "max" });

const leaves: fc.Arbitrary<Leaf> = fc
  .record({
    kind: fc.constantFrom(...KINDS),
    values: fc.oneof(
      { arbitrary: digits, weight: 50 },
      { arbitrary: digits.map(ascending), weight: 10 },
      { arbitrary: digits.map((values) => times(SHORTEST, (i) => values[i % 11] ?? i % 10)), weight: 1 },
    ),
  })
  .map(({ kind, values }) => ({
    kind,
    values: kind.holds?.(values) === false ? ascending([...new Set(values)]) : values,
  }));

export function stagesOf(operations: fc.Arbitrary<Operation>): fc.Arbitrary<Stage> {
  const other = fc.oneof(leaves, fc.nat(5));
  return fc.record({ operation: operations, other, swapped: fc.boolean(), joined: fc.boolean() });
}

/** Those that can be written through. They come up more often, or few writes would have anything to go through. */
const transparent = makers.filter(
  (operation) =>
    operation.wants.length &&
    lib.hasAssignableElements(operation.call(lib, [0, 1, 2, 3], [0, 1, 2, 3])) &&
    !operation.exempt?.lends,
);

/** These meet one another most in real programs, and have the most fast paths. */
const everyday = makers.filter(({ title }) => ["chain", "take", "map", "filter", "dropWhile"].includes(title));

export const stages = stagesOf(
  fc.oneof(
    { arbitrary: fc.constantFrom(...makers), weight: 8 },
    { arbitrary: fc.constantFrom(...transparent), weight: 6 },
    { arbitrary: fc.constantFrom(...everyday), weight: 5 },
    { arbitrary: fc.constantFrom(...nesters), weight: 2 },
    { arbitrary: fc.constantFrom(...fusing), weight: 1 },
  ),
);

export const pipelines: fc.Arbitrary<Pipeline> = fc.record({
  source: leaves,
  stages: fc.array(stages, { maxLength: 5, size: "max" }),
});
