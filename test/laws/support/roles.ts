// The catalog's entries, sorted by what they do with their sources.
import { isDeepStrictEqual } from "node:util";
import { type Operation, operations } from "../../catalog/index.js";
import { array, assignable, lib } from "./probes.js";
import { isRange, isUnsure } from "./read.js";
import { combinations, DISTINCT, FAILS, type Input, INPUTS, modelOf, Trial } from "./trial.js";

const makesRange = (operation: Operation, input: Input): boolean =>
  Boolean(new Trial(operation, combinations(operation, [array, assignable])[0], input).range());

const modelled = operations.filter((operation) => operation.model);
const moves = (operation: Operation): boolean => operation.wants.flat().includes("cursor");

/** They give a range, and leave their sources, if they have any, as they were. */
export const makers = modelled.filter(
  (operation) => !operation.after && INPUTS.some((input) => makesRange(operation, input)),
);
/** The makers that take over a source, and accept two of different lengths. */
export const adaptors = makers.filter(
  (operation) => operation.wants.length && !operation.exempt?.lends && makesRange(operation, DISTINCT),
);
/** They only read, and give something other than a range. */
export const consumers = modelled.filter(
  (operation) => operation.wants.length && !operation.after && !makers.includes(operation),
);
/** They work in place. */
export const writers = modelled.filter((operation) => operation.after && !moves(operation));
/** They only pop their argument. */
export const poppers = modelled.filter((operation) => moves(operation) && !operation.wants[0].includes("assignable"));

const SAMPLES = [
  [0, 1, 2, 3, 4, 5, 6],
  [9, 7, 4, 4, 1, 2, 0],
  [2, 2, 2, 2, 2, 2, 2],
  [1, 2, 8, 0, 3, 4, 2],
];

interface Traits {
  /** Its elements are numbers, or rows of numbers. */
  numbers: boolean;
  rows: boolean;
  /** Its elements are, or hold, ranges; or tuples that it makes itself. */
  ranges: boolean;
  tuples: boolean;
  /** The values of the source's elements decide how many come out, or where. */
  judges: boolean;
  /** It goes on judging after it has found its front. */
  sifts: boolean;
  /** It is over inner ranges, and finds out what they lack only when it reaches them. */
  unsure: boolean;
}

const traits = new Map<Operation, Traits>();

/** What a maker's model shows of it on a few samples. */
export function traitsOf(operation: Operation): Traits {
  if (traits.has(operation)) return traits.get(operation)!;
  const resultOf = (a: number[], b: number[]) => {
    const result = modelOf(operation, [a, b]);
    return result === FAILS ? [] : (result as unknown[]);
  };
  const results = SAMPLES.map((values) => resultOf(values, values));
  const all = [...results, resultOf([1, 2], [])];
  const shape = (x: unknown): unknown => (Array.isArray(x) ? x.map(shape) : 0);
  const numbers = (list: unknown) => Array.isArray(list) && list.every((x) => typeof x === "number");
  const judges = Boolean(operation.values) || results.some((x) => !isDeepStrictEqual(shape(x), shape(results[0])));
  const sifts = judges && results.some((x, i) => !isDeepStrictEqual(x, SAMPLES[i].slice(SAMPLES[i].length - x.length)));
  const rows = !all.every(numbers) && all.flat().every(numbers);
  const made: any = operation.call(lib, [0, 1, 2], [0, 1, 2]);
  const unsure = isUnsure(made);
  const [first] = made;
  const [ranges, tuples] = [[first].flat().some(isRange), Array.isArray(first)];
  return traits
    .set(operation, { numbers: all.every(numbers), rows, ranges, tuples, judges, sifts, unsure })
    .get(operation)!;
}
