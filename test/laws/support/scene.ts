// Ranges over shared sources, each beside the plain array that it must equal.
import assert from "node:assert/strict";
import type { Capability } from "caprange";
import type { Library } from "../../catalog/entry.js";
import type { Operation } from "../../catalog/index.js";
import { answer, type Cell, derived, digest, type Element, type Expectation, stored, valuesOf } from "./expectation.js";
import { type Leaf, nesters, type Pipeline, type Stage } from "./pipelines.js";
import { generator, lib, type Probe, singlePass, unsure } from "./probes.js";
import { isOpaque, isUnsure, plain, PREFIX } from "./read.js";
import { traitsOf } from "./roles.js";
import { FAILS, meets } from "./trial.js";

export interface Subject {
  /** How the log calls it. */
  name: string;
  /** A finite range of numbers. */
  range: any;
  /** The capabilities that it can be relied on for. */
  has: Capability[];
  expected: Expectation;
  /** The iterators underneath. */
  iterators: Probe[];
  /** How many sources and stages it is made of. */
  size: number;
  /** Whether some stage judges elements after its front, so that a write can take them out of the range. */
  sifts: boolean;
  /** The source that it was opened on, while the two are at the same place. */
  source?: unknown;
  /** Whether an end has been read by hand, and whether the data has been written since, which that end need not show. */
  read?: boolean;
  stale?: boolean;
}

export const elementsOf = ({ expected }: Subject): Element[] => expected.elements as Element[];
export const isKnown = ({ expected }: Subject): boolean => typeof expected.elements !== "string";

const LONGEST = 1600;
const LARGEST = 16;

export class Scene {
  /** The ranges that can still be used, newest first. */
  subjects: Subject[] = [];
  /** Each call of a stage's callback so far: the stage, and the arguments. */
  readonly calls: unknown[][] = [];
  /** What has been done, for the message of a failure. */
  readonly log: string[] = [];
  private readonly stores: { probe: Probe; cells: Cell[] }[] = [];
  /** Each iterator, with how many pulls it can have had and still be out of a loop's reach. */
  private readonly iterators = new Map<Probe, number>();

  add(description: string, subject: Omit<Subject, "name">): Subject {
    const name = `r${this.log.length}`;
    this.log.push(`${name} = ${description}`);
    this.subjects.unshift({ ...subject, name });
    return this.subjects[0];
  }

  pick(which: number): Subject | undefined {
    return this.subjects[which % this.subjects.length];
  }

  /** Notes that a range is being passed, which uses up a single pass, and gives what to pass. */
  pass(subject: Subject): any {
    if (!subject.has.includes("forward")) this.subjects = this.subjects.filter((other) => other !== subject);
    return subject.source ?? subject.range;
  }

  open({ kind, values }: Leaf): Subject {
    const probe = kind.make(values);
    const cells = values.map((value) => ({ value }));
    const iterators = [generator, singlePass, unsure].includes(kind) ? [probe] : [];
    if (iterators.length) this.iterators.set(probe, kind === unsure ? 0 : -1);
    if (kind.has.includes("assignable")) this.stores.push({ probe, cells });
    const range = lib.range(probe.source);
    const source = kind.has.includes("forward") ? probe.source : undefined;
    const subject = { range, source, has: kind.has, expected: stored(cells), iterators, size: 1, sifts: false };
    return this.add(`${kind.name} [${values.slice(0, 12)}${values.length > 12 ? "…" : ""}]`, subject);
  }

  /** The sources for a stage and the model's answer, unless a need is not met. A call that must fail is checked here. */
  prepare(subject: Subject, { operation, other, swapped }: Stage): [inputs: Subject[], result: any] | undefined {
    const inputs = operation.wants.length ? [subject] : [];
    if (operation.wants.length > 1) {
      inputs.splice(swapped ? 0 : 1, 0, typeof other === "number" ? this.pick(other)! : this.open(other));
    }
    if (inputs[0] === inputs[1] && !subject.has.includes("forward")) return undefined;
    const fits = ({ has }: Subject, slot: number) =>
      operation.wants[slot].every((want) => meets({ has, cursor: true }, want));
    if (!inputs.every(isKnown) || !inputs.every(fits)) return undefined;
    const result = answer(operation, inputs.map(elementsOf).map(valuesOf));
    if (result !== FAILS) return [inputs, result];
    if (!operation.values && !operation.after && inputs.every(({ has }) => has.includes("forward"))) {
      this.log.push(`${operation.title}(${inputs.map(({ name }) => name)}) must fail`);
      assert.throws(() => plain(operation.call(lib, inputs[0].range, inputs[1]?.range), "loop", LONGEST), RangeError);
    }
    return undefined;
  }

  /** Builds a stage on a range. It is left out if `prepare` refuses it, or if it would grow too large. */
  extend(subject: Subject, stage: Stage): Subject {
    const { operation } = stage;
    const [inputs, result] = this.prepare(subject, stage) ?? [];
    if (!inputs) return subject;
    const size = inputs.reduce((total, input) => total + input.size, 1);
    if (result.flat().length > LONGEST || size > LARGEST) return subject;

    const nests = nesters.includes(operation);
    const { lends, keepsOpen } = operation.exempt ?? {};
    const iterators = inputs.flatMap((input) => input.iterators);
    for (const probe of iterators) {
      if (lends || keepsOpen) this.iterators.set(probe, Infinity);
      else if (nests) this.iterators.set(probe, Math.max(probe.pulls, this.iterators.get(probe)!));
    }
    // These keep the very object that they are given, so they get one that nothing else moves.
    const [a, b] = inputs.map((input) => (nests || lends ? lib.range(this.pass(input)) : this.pass(input)));
    let range = operation.call(this.spying(operation), a, b);
    if (operation.endless) range = lib.take(range, PREFIX);
    const { numbers, rows, ranges, sifts, unsure: flattens } = traitsOf(operation);
    const joined = stage.joined && rows;
    if (!numbers) range = joined ? lib.joiner(range) : lib.map(range, digest);

    // A range over inner ranges finds out what they lack only when it reaches them.
    const limits = isUnsure(range) || nests ? inputs.map(({ has }) => has) : [];
    if (operation.exempt?.unsure) limits.push([]);
    // The inner arrays that the catalog's callbacks make are temporary.
    if (flattens && !nests) limits.push(["forward", "bidirectional"]);
    if (joined) limits.push(["forward"]);
    if (inputs.some((input) => !input.has.includes("forward")) && !keepsOpen) limits.push(["length"]);
    const has = lib.capabilitiesOf(range).filter((name: Capability) => limits.every((limit) => limit.includes(name)));
    const counts = lib.hasLength(range) && inputs.some((input) => !lib.hasLength(input.range));
    const holds = [
      operation.exempt?.remembers,
      // The element of a single pass, or of what may turn out to be one.
      !has.includes("forward") || (operation.exempt?.eager && inputs.some((input) => isUnsure(input.range))),
      // An inner array that a callback made.
      joined || (!nests && (flattens || /transversal/i.test(operation.name))),
      // What `map` made of a chunk, or of a tuple without an index: these are new on each read, changed or not.
      !numbers && (ranges || !has.includes("randomAccess")),
      // What it made of any element, beside a range that it may not read twice.
      /^(map|substitute)$/.test(operation.name) && !has.includes("randomAccess") && isOpaque(inputs[0].range),
      // What a callback gave while it counted a source with no length, as a second read would call that again.
      /^(padLeft|slice)$/.test(operation.name) &&
        !lib.hasLength(inputs[0].range) &&
        !inputs[0].has.includes("assignable"),
      // An end of a user's range that has indexes and cannot be written, which is read only once.
      operation.name === "adapt" && has.includes("randomAccess") && !has.includes("assignable"),
      counts,
    ].some(Boolean);
    const finish = (all: any[]) => (joined ? all.flat() : all.map(digest));
    const step = { operation, finish, transparent: has.includes("assignable"), holds, counts };
    const expected = derived(
      step,
      inputs.map((input) => input.expected),
    );
    const description = `${operation.title}(${inputs.map(({ name }) => name)})${joined ? ", joined" : ""}`;
    return this.add(description, {
      range,
      has,
      expected,
      iterators,
      size,
      sifts: sifts || inputs.some((input) => input.sifts),
    });
  }

  build({ source, stages }: Pipeline): Subject {
    return stages.reduce((subject, stage) => this.extend(subject, stage), this.open(source));
  }

  /** Checks that the sources hold what their cells do, and brings every expectation up to date. */
  written(): void {
    for (const { probe, cells } of this.stores) assert.deepEqual(probe.contents(), valuesOf(cells));
    for (const subject of this.subjects) {
      subject.expected = subject.expected.written(false);
      subject.stale = subject.read;
    }
  }

  checkClosed(): void {
    for (const [{ returns, finished, pulls }, unreached] of this.iterators) {
      const ends = returns + Number(finished);
      assert.ok(ends === 1 || (!ends && pulls <= unreached), `an iterator got ${returns} calls of return()`);
    }
  }

  /** The library, with the callbacks of the operation's export recorded in `calls`. */
  private spying({ name }: Operation): Library {
    const stage = this.log.length;
    const spy = (arg: any) =>
      typeof arg !== "function"
        ? arg
        : (...args: unknown[]) => {
            this.calls.push([stage, ...args.filter((one) => typeof one !== "object")]);
            return arg(...args);
          };
    return Object.create(lib, { [name]: { value: (...args: any[]) => lib[name as keyof Library](...args.map(spy)) } });
  }
}
