import { unsafeCast } from "../core/cast.js";
import { run } from "../core/cursor.js";
import {
  ALL,
  ASSIGNABLE,
  BIDIRECTIONAL,
  FORWARD,
  INFINITE,
  LENGTH,
  namesOf,
  RANDOM_ACCESS,
  SLICING,
} from "../core/flags.js";
import { DISPOSE } from "../core/protocol.js";
import { flagsOf, open } from "../sources/open.js";
import { isHandle } from "../sources/recognise.js";
import type { UserRange } from "../sources/user-range.js";
import { HORIZON, isRange, show } from "./elements.js";
import type { Model } from "./model.js";

/** Each thing that can be done to a range, and the capabilities that it needs. */
export const NEEDS = {
  empty: 0,
  length: LENGTH,
  front: 0,
  back: BIDIRECTIONAL,
  opIndex: RANDOM_ACCESS,
  popFront: 0,
  popBack: BIDIRECTIONAL,
  save: FORWARD,
  opSlice: SLICING,
  setFront: ASSIGNABLE,
  setFrontOfCopy: ASSIGNABLE | FORWARD,
  setBack: ASSIGNABLE | BIDIRECTIONAL,
  opIndexAssign: ASSIGNABLE | RANDOM_ACCESS,
  iterate: 0,
  each: 0,
};

export type Operation = keyof typeof NEEDS;

export interface Call {
  /** The `id` of the range to call. */
  readonly on: number;
  readonly operation: Operation;
  /** The index, or the bounds of a slice. */
  readonly lo: number;
  readonly hi: number;
  /** The `id` to give to a copy or a slice. Ids are not positions, so that calls can be left out. */
  readonly makes: number;
}

/** A range under test, and the places that it should have left. */
export interface Subject {
  readonly id: number;
  readonly name: string;
  readonly range: UserRange<unknown>;
  readonly flags: number;
  lo: number;
  /** The back of an infinite range has the places below 0. */
  hi: number;
}

class Broken extends Error {}

const LAWS = {
  empty: "empty is true exactly when no element is left",
  length: "length is the number of elements left",
  front: "front is the first element left",
  back: "back is the last element left",
  opIndex: "opIndex(i) is the element i places after the front",
  save: "save() returns a new range with the same capabilities",
  opSlice: "opSlice() returns a new, finite range with the same capabilities",
  write: "an element that was written is read back",
  shared: "a copy writes to the same data as its original",
  loop: "a loop gives the elements that are left",
  throws: "a legal call does not throw",
};

/** One sequence of calls on a fresh range, each checked against the model as it is made. */
export class Trial {
  readonly calls: Call[] = [];
  readonly subjects: Subject[] = [];
  /** The law that the last call broke, and how. */
  failure: { law: string; detail: string; cause?: unknown } | undefined;
  /** The calls as source text. They are only formatted if they are reported. */
  private readonly lines: (() => string)[] = [];
  /** Places whose element held a single pass, which can be compared only once. */
  private readonly spent = new Set<number>();
  private readonly root: UserRange<unknown>;
  private readonly ours: boolean;

  constructor(private readonly model: Model) {
    const range = (this.root = unsafeCast(model.make()));
    const flags = (flagsOf("checkRange", range) ?? 0) & ALL & model.mask;
    this.ours = isHandle(range);
    this.subjects.push({ id: 0, name: "r", range, flags, lo: 0, hi: flags & INFINITE ? 0 : model.size });
  }

  /** How many elements of a subject may be read from its front. */
  reach({ flags, lo, hi }: Subject): number {
    return (flags & INFINITE ? this.model.horizon : hi) - lo;
  }

  /** Makes the call if it is legal and nothing has failed yet, and returns whether it did. */
  attempt(call: Call): boolean {
    const subject = this.subjects.find(({ id }) => id === call.on);
    if (this.failure || !subject || !this.allows(subject, call)) return false;
    this.calls.push(call);
    try {
      this.perform(subject, call);
    } catch (cause) {
      if (!(cause instanceof Broken)) this.failure ??= { law: LAWS.throws, detail: `threw ${String(cause)}`, cause };
    }
    return true;
  }

  allows(subject: Subject, { operation, lo, hi }: Call): boolean {
    if (NEEDS[operation] & ~subject.flags || (NEEDS[operation] & ASSIGNABLE && !this.model.writing)) return false;
    const reach = this.reach(subject);
    switch (operation) {
      case "empty":
      case "length":
      case "save":
        return true;
      // Only our ranges have a second way through their elements.
      case "iterate":
      case "each":
        return this.ours && (reach > 0 || !(subject.flags & INFINITE));
      // The library writes to a user's forward range through a copy.
      case "setFrontOfCopy":
        return !this.ours && reach > 0;
      case "opSlice":
        return lo <= hi && hi <= reach;
      case "opIndex":
      case "opIndexAssign":
        return lo < reach;
      default:
        return reach > 0;
    }
  }

  /** Closes a single pass that was left unfinished. */
  finish(): this {
    if (!((flagsOf("checkRange", this.root) ?? 0) & FORWARD)) this.root[DISPOSE]?.();
    return this;
  }

  /** The calls as a program. A line that repeats is shown once, with a count. */
  program(): string[] {
    const groups: [line: string, count: number][] = [];
    for (const line of this.lines.map((format) => format())) {
      const last = groups.at(-1);
      if (last?.[0] === line) last[1]++;
      else groups.push([line, 1]);
    }
    return groups.map(([line, count]) => (count > 1 ? `for (let i = 0; i < ${count}; i++) ${line};` : `${line};`));
  }

  private perform(subject: Subject, call: Call): void {
    const { operation, lo, hi } = call;
    const { name, range, flags } = subject;
    const left = flags & INFINITE ? Infinity : subject.hi - subject.lo;
    switch (operation) {
      case "empty":
      case "length": {
        this.lines.push(() => `${name}.${operation}`);
        const [actual, expected] = [range[operation], operation === "empty" ? left === 0 : left];
        if (actual !== expected) this.fail(LAWS[operation], `got ${show(actual)}, expected ${expected}`);
        return;
      }
      case "front":
        return this.read(subject, operation, 0, subject.lo, LAWS.front);
      case "back":
        return this.read(subject, operation, 0, subject.hi - 1, LAWS.back);
      case "opIndex":
        return this.read(subject, operation, lo, subject.lo + lo, LAWS.opIndex);
      case "popFront":
      case "popBack":
        this.lines.push(() => `${name}.${operation}()`);
        range[operation]();
        if (operation === "popFront") subject.lo++;
        else subject.hi--;
        return;
      case "save":
        return this.derive(subject, call, "save()", () => range.save(), flags, subject.lo, subject.hi);
      case "opSlice": {
        const kept = (flags & ~INFINITE) | LENGTH | (flags & RANDOM_ACCESS ? BIDIRECTIONAL : 0);
        const slice = (): unknown => range.opSlice(lo, hi);
        return this.derive(subject, call, `opSlice(${lo}, ${hi})`, slice, kept, subject.lo + lo, subject.lo + hi);
      }
      case "setFront":
        return this.write(subject, "front", 0, subject.lo);
      case "setFrontOfCopy":
        return this.write(subject, "front", 0, subject.lo, true);
      case "setBack":
        return this.write(subject, "back", 0, subject.hi - 1);
      case "opIndexAssign":
        return this.write(subject, "opIndex", lo, subject.lo + lo);
      default:
        return this.loop(subject, operation, left);
    }
  }

  private fail(law: string, detail: string): never {
    this.failure = { law, detail };
    throw new Broken();
  }

  private compare(element: unknown, place: number, law: string, what = ""): void {
    const { model, spent } = this;
    if (spent.has(place)) return;
    const actual = model.read(element, () => spent.add(place));
    if (!model.holds(place, actual)) {
      this.fail(law, `got ${show(actual)}${what}, expected ${show(model.expected.get(place))}`);
    }
    if (!spent.has(place) && !model.originals.has(place)) model.originals.set(place, element);
  }

  private read({ name, range }: Subject, member: Reader, index: number, place: number, law: string): void {
    this.lines.push(() => (member === "opIndex" ? `${name}.opIndex(${index})` : `${name}.${member}`));
    this.compare(member === "opIndex" ? range.opIndex(index) : range[member], place, law);
  }

  private derive(
    from: Subject,
    call: Call,
    text: string,
    make: () => unknown,
    flags: number,
    lo: number,
    hi: number,
  ): void {
    const saving = call.operation === "save";
    const name = `${saving ? "copy" : "slice"}${this.subjects.length > 1 ? this.subjects.length : ""}`;
    const law = saving ? LAWS.save : LAWS.opSlice;
    this.lines.push(() => `const ${name} = ${from.name}.${text}`);
    const range: UserRange<unknown> = unsafeCast(make());
    if (!isRange(range)) this.fail(law, `got ${show(range)}`);
    const actual = flagsOf("checkRange", range) ?? 0;
    if (flags & ~actual) this.fail(law, `it lacks ${namesOf(flags & ~actual).join(", ")}`);
    // An infinite range with one value, say, has no state and may return itself.
    if (range === from.range && !(flags & INFINITE) && from.hi > from.lo) this.fail(law, `it is ${from.name} itself`);
    this.subjects.push({ id: call.makes, name, range, flags, lo, hi });
  }

  /** Writes another of the range's elements, reads it back in each way, and undoes the write. */
  private write(subject: Subject, member: Reader, index: number, place: number, throughCopy = false): void {
    const { model, lines } = this;
    const donor = model.originals.has(place) ? model.donor(place) : undefined;
    if (donor === undefined) return;
    const { name, range, flags } = subject;
    const law = throughCopy ? LAWS.shared : LAWS.write;
    const log = (from: number): number =>
      lines.push(() => {
        const [text, value] = [throughCopy ? `${name}.save()` : name, show(model.expected.get(from))];
        return member === "opIndex" ? `${text}.opIndexAssign(${value}, ${index})` : `${text}.${member} = ${value}`;
      });
    const written = log(donor);
    const target = throughCopy ? range.save() : range;
    const assign = (from: number): void => {
      if (member === "opIndex") target.opIndexAssign(model.originals.get(from), index);
      else target[member] = model.originals.get(from);
    };
    assign(donor);
    try {
      this.read(subject, member, index, donor, law);
      if (flags & RANDOM_ACCESS) this.read(subject, "opIndex", place - subject.lo, donor, law);
      if (place === subject.lo) this.read(subject, "front", 0, donor, law);
    } catch (error) {
      // The write may have landed elsewhere, and the same call is the one sure way to reach that place.
      const changed = this.changedPlace(place);
      if (changed !== undefined) assign(changed);
      throw error;
    }
    lines.length = written;
    log(place);
    assign(place);
  }

  /** The place that a write changed in the data that `make` shares. It is `intended` if that is too far to check. */
  private changedPlace(intended: number): number | undefined {
    const { model } = this;
    const range: UserRange<unknown> = unsafeCast(model.make());
    let place = 0;
    for (; model.originals.has(place) && !range.empty; place++, range.popFront()) {
      if (!model.holds(place, model.read(range.front))) return place;
    }
    return intended >= 0 && intended < place ? undefined : intended;
  }

  private loop(subject: Subject, operation: "iterate" | "each", left: number): void {
    const { name, range, flags, lo } = subject;
    // Stops early only on a range too long to finish.
    const limit = left > 4 * HORIZON ? Math.min(HORIZON, this.reach(subject)) : Infinity;
    let count = 0;
    const sink = (element: unknown): boolean => {
      if (count === left) this.fail(LAWS.loop, `got more than ${left} elements`);
      this.compare(element, lo + count, LAWS.loop, ` at index ${count}`);
      return ++count === limit;
    };
    const source = limit < Infinity ? `take(${name}, ${limit})` : name;
    this.lines.push(() => (operation === "each" ? `toArray(${source})` : `[...${source}]`));
    if (!(flags & FORWARD)) this.subjects.length = 0;
    if (operation === "each") run(open("checkRange", range), sink);
    else for (const element of unsafeCast<Iterable<unknown>>(range)) if (sink(element)) break;
    if (count < Math.min(left, limit)) this.fail(LAWS.loop, `got ${count} elements, expected ${Math.min(left, limit)}`);
  }
}

type Reader = "front" | "back" | "opIndex";
