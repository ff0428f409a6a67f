// One call of a catalog entry on probes, and the loops that make many.
import assert from "node:assert/strict";
import { describe, it } from "vitest";
import { type Library, ModelFailure } from "../../catalog/entry.js";
import { type Operation, operations } from "../../catalog/index.js";
import { isEndless, type Kind, kinds, lib, OutOfFuel, type Probe, unsure } from "./probes.js";
import { ALL, isRange, plain, PREFIX, thrownBy, type Way } from "./read.js";

export type Input = [a: unknown[], b: unknown[]];

/** No value occurs twice in a source, so a value tells which element it is. */
export const DISTINCT: Input = [
  [3, 1, 4, 0, 5, 9, 2],
  [6, 0, 2, 1],
];

// prettier-ignore
export const INPUTS: Input[] = [
  DISTINCT,
  [[], [2, 7, 1]],
  [[1, 1, 2, 4, 4, 4, 0, 8], [4, 4]],
  [[8], []],
  [[2, 0, 1], [2, 0, 1, 1, 0, 2]],
  [[], []],
];

/** What infinite probes hold: digits in no order, with some runs. */
const ENDLESS = [1, 2].map((seed) => Array.from({ length: 200 }, () => (seed = (seed * 48271) % 2147483647) % 10));

export function meets(kind: Pick<Kind, "has" | "cursor">, want: string): boolean {
  if (want === "finite") return !kind.has.includes("infinite");
  if (want === "cursor") return kind.cursor;
  return want.split("|").some((word) => kind.has.some((capability) => capability === word));
}

export function accepts(operation: Operation, slot: number, kind: Kind): boolean {
  return operation.wants[slot].every((want) => meets(kind, want));
}

/** Every way to give the operation sources from `pool` that it accepts. */
export function combinations(operation: Operation, pool: Kind[] = kinds): Kind[][] {
  return operation.wants.reduce<Kind[][]>(
    (lists, _, slot) =>
      lists.flatMap((list) => pool.filter((kind) => accepts(operation, slot, kind)).map((kind) => [...list, kind])),
    [[]],
  );
}

export const advances = (operation: Operation, slot: number): boolean => operation.wants[slot].includes("cursor");
export const lends = (operation: Operation, slot: number): boolean =>
  advances(operation, slot) || Boolean(operation.exempt?.lends ?? operation.exempt?.inspects);

/** The model's answer to one that fails. */
export const FAILS = Symbol("fails");

/** What the sources of a trial hold, and what the model makes of that once it has been asked. */
interface Case {
  data: unknown[][];
  expected?: [unknown];
}

const cases = new WeakMap<Operation, Map<Input, Case[]>>();

/** Thousands of trials share a few cases, so each is worked out once. */
function caseOf(operation: Operation, sources: Kind[], input: Input): Case {
  const byInput = cases.get(operation) ?? cases.set(operation, new Map()).get(operation)!;
  const known = byInput.get(input) ?? byInput.set(input, []).get(input)!;
  const key = sources.reduce((bits, kind) => 2 * bits + Number(isEndless(kind)), 1);
  return (known[key] ??= {
    data: sources.map((kind, slot) => {
      const values = [...(isEndless(kind) ? ENDLESS[slot] : input[slot])];
      return operation.values ? operation.values(values as number[]) : values;
    }),
  });
}

export function modelOf(operation: Operation, data: unknown[][]): unknown {
  try {
    return operation.model?.([...(data[0] ?? [])], [...(data[1] ?? [])]);
  } catch (error) {
    if (error instanceof ModelFailure) return FAILS;
    throw error;
  }
}

export interface CallbackCall {
  /** The position of the callback among the export's arguments. */
  position: number;
  /** How many parameters it declares. */
  arity: number;
  self: unknown;
  args: unknown[];
}

export class Trial {
  private readonly case: Case;
  readonly data: unknown[][];
  readonly probes: Probe[];
  /** How much of the result is compared. */
  readonly limit: number;
  /** The calls of the functions that were passed to the export. */
  readonly calls: CallbackCall[] = [];
  /** The exports that the call has used, in order. */
  readonly used: string[] = [];
  /** What the export was last given. */
  args: unknown[] = [];
  library = lib;
  /** Changes the export's arguments on their way in. */
  tamper?: (args: unknown[]) => unknown[];
  /** Runs before each callback. */
  onCallback?: () => void;

  constructor(
    readonly operation: Operation,
    readonly kinds: Kind[],
    input: Input,
  ) {
    this.case = caseOf(operation, kinds, input);
    this.data = this.case.data;
    this.probes = kinds.map((kind, slot) => kind.make(this.data[slot]));
    this.limit = operation.endless || kinds.some(isEndless) ? PREFIX : ALL;
  }

  /** Whether each source can hold its values. */
  get possible(): boolean {
    return this.kinds.every((kind, slot) => kind.holds?.(this.data[slot]) ?? true);
  }

  get expected(): any {
    return (this.case.expected ??= [plain(modelOf(this.operation, this.data), "loop", this.limit)])[0];
  }

  /** Whether the result may report `forward` and `bidirectional`, and really be a single pass. */
  get doubtful(): boolean {
    return this.kinds.includes(unsure) || Boolean(this.operation.exempt?.unsure);
  }

  get pulls(): number {
    return this.probes.reduce((total, probe) => total + probe.pulls, 0);
  }

  call(): any {
    const watched = new Proxy({} as Library, {
      get: (_, name: keyof Library) => {
        const exported = this.library[name];
        if (typeof exported !== "function") return exported;
        return (...args: any[]) => {
          this.used.push(name);
          if (name !== this.operation.name) return exported(...args);
          this.args = args;
          const spied = args.map((arg, position) => (typeof arg === "function" ? this.spy(arg, position) : arg));
          return exported(...((this.tamper?.(spied) ?? spied) as any[]));
        };
      },
    });
    return this.operation.call(watched, this.probes[0]?.source, this.probes[1]?.source);
  }

  private spy(callback: (...args: unknown[]) => unknown, position: number) {
    const { calls, onCallback } = this;
    return function (this: unknown, ...args: unknown[]) {
      calls.push({ position, arity: callback.length, self: this, args });
      onCallback?.();
      return callback(...args);
    };
  }

  read(result: unknown, way: Way = "for...of"): any {
    return plain(result, way, this.limit);
  }

  /** Asserts that a result, by default that of a new call, is the model's. */
  check(way: Way = "for...of", result: () => unknown = () => this.call()): void {
    if (this.expected === FAILS) return assert.throws(() => this.read(result(), way), RangeError);
    const actual = this.read(result(), way);
    if (this.operation.model) assert.deepEqual(actual, this.expected);
  }

  /** The result, if the call succeeds and gives a range. */
  range(): any {
    if (this.expected === FAILS) return undefined;
    const result = this.call();
    return isRange(result) ? result : undefined;
  }

  /** Whether the answer lies beyond what an infinite probe holds, as it does for a search that finds nothing. */
  get mayNeverEnd(): boolean {
    const { expected } = this;
    return !Array.isArray(expected) || expected.length < PREFIX || expected.some(Array.isArray);
  }

  toString(): string {
    const sources = this.kinds.map(({ name }, slot) => `${name} [${this.data[slot].slice(0, 16).map(String)}]`);
    return `${this.operation.title} of ${sources.join(" and ") || "nothing"}`;
  }
}

export interface Scope {
  pool?: Kind[];
  inputs?: Input[];
  everyPair?: true;
}

/**
 * Runs `body` for each accepted combination of sources and each input. `again` makes a fresh trial like the
 * first. There are hundreds of pairs of sources, so there each pair gets one input, in rotation, and unless
 * `everyPair` is set each kind meets only every fifth kind.
 */
export function forTrials(
  operation: Operation,
  { pool = kinds, inputs = INPUTS, everyPair }: Scope,
  body: (trial: Trial, again: () => Trial) => void,
): void {
  const lists = combinations(operation, pool);
  let turn = 0;
  const rotates = operation.wants.length > 1 && lists.length > kinds.length;
  lists.forEach((list, index) => {
    if (rotates && !everyPair && (index + Math.floor(index / pool.length)) % 5) return;
    const chosen = rotates ? [inputs[turn++ % inputs.length]] : inputs;
    for (const input of list.every(isEndless) ? chosen.slice(0, 1) : chosen) {
      const again = () => new Trial(operation, list, input);
      const trial = again();
      if (!trial.possible) continue;
      const error = thrownBy(() => body(trial, again));
      if (!error || (error instanceof OutOfFuel && trial.mayNeverEnd)) continue;
      throw new Error(`${trial}: ${error instanceof OutOfFuel ? "it never ends" : error}`, { cause: error });
    }
  });
}

/** A test for each catalog entry that the law applies to. */
export function law(
  title: string,
  applies: (operation: Operation) => unknown,
  body: (operation: Operation) => void,
): void {
  const chosen = operations.filter(applies);
  if (!chosen.length) return;
  describe(`${title}:`, () => {
    for (const operation of chosen) it(operation.title, () => body(operation));
  });
}

export const always = (): boolean => true;
export const takesSources = (operation: Operation): boolean => operation.wants.length > 0;

/** Asserts that `work` throws an error of this class whose message has each of the parts. */
export function assertError(work: () => unknown, type: ErrorConstructor, ...parts: (string | RegExp)[]): void {
  const error = thrownBy(work);
  assert.ok(error instanceof type, `expected a ${type.name} with ${parts.join(" and ")}, got ${error}`);
  for (const part of parts) {
    const found = typeof part === "string" ? error.message.includes(part) : part.test(error.message);
    assert.ok(found, `expected ${part} in "${error.message}"`);
  }
}
