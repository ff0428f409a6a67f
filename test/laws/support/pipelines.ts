// Random pipelines of the catalog's adaptors, each with the plain array that it must equal.
import type { Capability } from "caprange";
import fc from "fast-check";
import type { Library } from "../../catalog/entry.js";
import { type Operation, operations } from "../../catalog/index.js";
import { array, assignable, finiteKinds, type Kind, lib, type Probe, unsure } from "./probes.js";
import { isUnsure, plain, PREFIX } from "./read.js";
import { combinations, DISTINCT, FAILS, meets, modelOf, Trial } from "./trial.js";

/** The entries that make a range out of other ranges, and leave those as they were. */
export const adaptors: Operation[] = operations.filter((operation) => {
  if (!operation.wants.length || operation.after || operation.exempt?.lends || !operation.model) return false;
  return new Trial(operation, combinations(operation, [array, assignable])[0], DISTINCT).range();
});

/** A small number that depends on the whole of an element, so that any stage can follow any other. */
export function digest(element: unknown): number {
  if (typeof element === "number") return element;
  return [...(JSON.stringify(plain(element)) ?? "")].reduce((hash, c) => (hash * 31 + c.charCodeAt(0)) % 1009, 7) % 10;
}

export interface Leaf {
  kind: Kind;
  values: number[];
}

export interface Stage {
  operation: Operation;
  /** The other source, if the operation takes two. */
  other: Leaf;
  /** Whether the other source comes first. */
  swapped: boolean;
}

export interface Pipeline {
  source: Leaf;
  stages: Stage[];
}

function labelled<T extends object>(value: T, label: string): T {
  return { ...value, [fc.toStringMethod]: () => label };
}

export interface PipelineOptions {
  /** The adaptors to draw from. */
  stages?: Operation[];
  /** The kinds of source to draw from. */
  kinds?: Kind[];
  maxStages?: number;
  maxLength?: number;
}

export function pipelines({
  stages = adaptors.filter((operation) => !operation.values),
  // Arrays come up more often, since only the richest sources carry every capability to the end.
  kinds = [...finiteKinds.filter((kind) => kind !== unsure), ...Array<Kind>(12).fill(array)],
  maxStages = 5,
  maxLength = 10,
}: PipelineOptions = {}): fc.Arbitrary<Pipeline> {
  const leaf = fc
    .record({ kind: fc.constantFrom(...kinds), values: fc.array(fc.nat(9), { maxLength, size: "max" }) })
    .map(({ kind, values }) => ({ kind, values: kind.holds?.(values) === false ? [...new Set(values)] : values }));
  const stage = fc.record({ operation: fc.constantFrom(...stages), other: leaf, swapped: fc.boolean() });
  return fc
    .record({ source: leaf, stages: fc.array(stage, { minLength: 1, maxLength: maxStages, size: "max" }) })
    .map((pipeline) => labelled(pipeline, describePipeline(pipeline)));
}

function describePipeline({ source, stages }: Pipeline): string {
  const show = ({ kind, values }: Leaf) => `${kind.name} [${values}]`;
  const steps = stages.map(({ operation, other, swapped }) =>
    operation.wants.length < 2
      ? operation.title
      : `${operation.title} (${swapped ? "after" : "before"} ${show(other)})`,
  );
  return [show(source), ...steps].join(" | ");
}

export interface Built {
  /** A finite range of numbers. */
  range: any;
  /** The capabilities that it can be relied on for. */
  has: Capability[];
  /** The sources, in the order in which they joined. */
  probes: Probe[];
  /** What the range holds, if the sources hold these values. By default they hold what they started with. */
  model(values?: unknown[][]): number[];
  /** Each call of a stage's callback so far: the stage, and the arguments. */
  calls: unknown[][];
}

const LONGEST = 150;

/** Builds a pipeline afresh. A stage is left out if its needs are not met, or it would fail or grow too long. */
export function build({ source, stages }: Pipeline, library: Library = lib): Built {
  const probes = [source.kind.make(source.values)];
  const steps: ((elements: number[], values: unknown[][]) => number[])[] = [];
  const calls: unknown[][] = [];
  let range = library.range(probes[0].source);
  let elements = source.values;
  let doubtful = false;
  // A joiner finds out only on a write whether its inner ranges take one, and those of the catalog are temporary.
  const offered = (): Capability[] =>
    doubtful ? [] : library.capabilitiesOf(range).filter((name: string) => name !== "assignable" || !isUnsure(range));

  stages.forEach(({ operation, other, swapped }, stage) => {
    const paired = operation.wants.length > 1;
    const order = <T>(own: T, others: T): T[] => (!paired ? [own] : swapped ? [others, own] : [own, others]);
    const offers = order<Pick<Kind, "has" | "cursor">>({ has: offered(), cursor: true }, other.kind);
    if (!offers.every((offer, slot) => operation.wants[slot].every((want) => meets(offer, want)))) return;
    // Some models take factorial time.
    if (elements.length > 6 && operation.name === "permutations") return;
    const slot = probes.length;
    const answer = (own: number[], others: unknown[]): any => modelOf(operation, order<unknown[]>(own, others));
    const results = answer(elements, other.values);
    if (results === FAILS || (results.length > LONGEST && !operation.endless)) return;

    const probe = other.kind.make(other.values);
    if (paired) probes.push(probe);
    const spy = (arg: any) =>
      typeof arg !== "function"
        ? arg
        : (...args: unknown[]) => (calls.push([stage, ...args.filter((one) => typeof one !== "object")]), arg(...args));
    const exported = library[operation.name as keyof Library];
    const watched = Object.create(library, {
      [operation.name]: { value: (...args: any[]) => exported(...args.map(spy)) },
    });
    const [a, b] = order(range, probe.source);
    range = operation.call(watched, a, b);
    doubtful ||= Boolean(operation.exempt?.unsure);
    if (operation.endless) range = library.take(range, PREFIX);
    if (results.some((element: unknown) => typeof element !== "number")) range = library.map(range, digest);

    const finish = (all: any): number[] =>
      all === FAILS ? [] : (operation.endless ? all.slice(0, PREFIX) : all).map(digest);
    steps.push((own, values) => finish(answer(own, values[slot])));
    elements = finish(results);
  });

  const model = (values?: unknown[][]) =>
    values ? steps.reduce((own, step) => step(own, values), values[0] as number[]) : elements;
  return { range, has: offered(), probes, model, calls };
}
