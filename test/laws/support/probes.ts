// Sources of every kind that record what is done to them.
import * as caprange from "caprange";
import type { Capability } from "caprange";
import type { Library } from "../../catalog/entry.js";

export const lib = caprange as unknown as Library;

export interface Probe {
  source: any;
  /** Elements read or popped, or calls of `next()`. */
  pulls: number;
  /** Calls of `return()`. */
  returns: number;
  /** Whether `next()` has said that it is done. */
  finished: boolean;
  /** What `return()` throws. */
  failure?: Error;
  /** What the source holds now. It moves nothing. */
  contents(): unknown[];
}

export interface Kind {
  name: string;
  has: Capability[];
  /** Whether it has `popFront`. */
  cursor: boolean;
  make(values: readonly unknown[]): Probe;
  /** Whether it can hold these values. */
  holds?(values: readonly unknown[]): boolean;
}

/** An infinite probe holds many values, and throws this when asked for more, so that no test can hang. */
export class OutOfFuel extends Error {}

function probe(source: (self: Probe) => unknown, contents: (source: any) => unknown[]): Probe {
  const self: Probe = {
    source: undefined,
    pulls: 0,
    returns: 0,
    finished: false,
    contents: () => contents(self.source),
  };
  self.source = source(self);
  return self;
}

/** Every member that a user's range can have. It complains of any use that breaks the protocol. */
class Members {
  declare infinite?: true;
  declare readonly data: unknown[];
  declare readonly log: Probe;
  declare lo: number;
  declare hi: number;
  declare part: (lo: number, hi: number, finite: boolean) => Members;

  private place(offset: number): number {
    this.log.pulls++;
    if (Number.isInteger(offset) && offset >= 0 && this.lo + offset < this.hi) return this.lo + offset;
    throw this.infinite ? new OutOfFuel() : new Error(`the source was used at ${offset}, outside its bounds`);
  }
  get empty(): boolean {
    return !this.infinite && this.lo === this.hi;
  }
  get front(): unknown {
    return this.data[this.place(0)];
  }
  set front(value: unknown) {
    this.data[this.place(0)] = value;
  }
  popFront(): void {
    this.lo = this.place(0) + 1;
  }
  save(): Members {
    return this.part(this.lo, this.hi, false);
  }
  get back(): unknown {
    return this.data[this.place(this.hi - this.lo - 1)];
  }
  set back(value: unknown) {
    this.data[this.place(this.hi - this.lo - 1)] = value;
  }
  popBack(): void {
    this.hi = this.place(this.hi - this.lo - 1);
  }
  get length(): number {
    return this.hi - this.lo;
  }
  opIndex(index: number): unknown {
    return this.data[this.place(index)];
  }
  opIndexAssign(value: unknown, index: number): void {
    this.data[this.place(index)] = value;
  }
  opSlice(lo: number, hi: number): Members {
    if (lo < hi) this.place(hi - 1);
    return this.part(this.lo + lo, this.lo + hi, true);
  }
}

/** The members that each capability adds. */
export const MEMBERS: Record<Capability, string[]> = {
  forward: ["save"],
  bidirectional: ["back", "popBack"],
  length: ["length"],
  randomAccess: ["opIndex"],
  slicing: ["opSlice"],
  assignable: [],
  infinite: [],
};

const prototypes = new Map<string, object>();

function prototypeWith(has: Capability[]): object {
  const key = has.join();
  if (prototypes.has(key)) return prototypes.get(key)!;
  const writable = has.includes("assignable");
  const names = ["place", "empty", "front", "popFront", ...has.flatMap((capability) => MEMBERS[capability])];
  if (writable && has.includes("randomAccess")) names.push("opIndexAssign");
  const prototype: object = {
    ...(writable && { assignable: true }),
    ...(has.includes("infinite") && { infinite: true }),
    part(this: Members, lo: number, hi: number, finite: boolean): Members {
      const ends = finite && this.infinite;
      const kept = ends ? prototypeWith([...has.filter((c) => c !== "infinite"), "length"]) : prototype;
      return userRange(kept, this.data, this.log, lo, hi);
    },
  };
  for (const name of names) {
    const member = Object.getOwnPropertyDescriptor(Members.prototype, name)!;
    if (!writable) delete member.set;
    Object.defineProperty(prototype, name, member);
  }
  prototypes.set(key, prototype);
  return prototype;
}

function userRange(prototype: object, data: unknown[], log: Probe, lo: number, hi: number): Members {
  const range = Object.create(prototype);
  [range.data, range.log, range.lo, range.hi] = [data, log, lo, hi];
  return range;
}

/** A user's range over `data` itself, which may be a proxy or have holes. */
export function userProbe(has: Capability[], data: unknown[], length = data.length): Probe {
  return probe(
    (log) => userRange(prototypeWith(has), data, log, 0, length),
    ({ lo, hi }) => data.slice(lo, hi),
  );
}

function user(name: string, ...has: Capability[]): Kind {
  return { name, has, cursor: true, make: (values) => userProbe(has, [...values]) };
}

/** A kind that is made by passing another through the library. */
export function through(name: string, kind: Kind, adapt: (source: any) => unknown, has = kind.has): Kind {
  return {
    ...kind,
    name,
    has,
    cursor: true,
    make(values) {
      const made = kind.make(values);
      const inner = made.source;
      const outer: any = adapt(inner);
      const { contents } = made;
      made.source = outer;
      made.contents = () => {
        if (has.includes("forward") && !has.includes("infinite")) return [...outer];
        made.source = inner;
        const left = contents();
        made.source = outer;
        return left;
      };
      return made;
    },
  };
}

export function raw(
  name: string,
  has: Capability[],
  make: (values: any[]) => Iterable<unknown>,
  holds?: Kind["holds"],
): Kind {
  const contents = (source: Iterable<unknown>) => [...source];
  return { name, has, cursor: false, holds, make: (values) => probe(() => make([...values]), contents) };
}

const INDEXED: Capability[] = ["forward", "bidirectional", "length", "randomAccess"];
const READONLY: Capability[] = [...INDEXED, "slicing"];
const WRITABLE: Capability[] = [...READONLY, "assignable"];

export const array = raw("array", WRITABLE, (values) => values);
export const string = raw("string", ["forward", "bidirectional"], (values) => values.join(""));
export const input = user("input");
export const forward = user("forward", "forward");
export const bidirectional = user("bidirectional", "forward", "bidirectional");
export const sliceable = user("sliceable", ...READONLY);
export const assignable = user("assignable", ...WRITABLE);

export const generator: Kind = {
  name: "generator",
  has: [],
  cursor: false,
  make(values) {
    let position = 0;
    return probe(
      (log) => ({
        next() {
          if (log.finished || log.returns) throw new Error("next() of an iterator that has finished");
          log.pulls++;
          log.finished = position === values.length;
          return log.finished ? { done: true } : { done: false, value: values[position++] };
        },
        return() {
          log.returns++;
          if (log.failure) throw log.failure;
          return { done: true };
        },
        [Symbol.iterator]() {
          return this;
        },
      }),
      () => values.slice(position),
    );
  },
};

/** One of the library's own single passes. */
export const singlePass = through("range of a generator", generator, (source) => lib.range(source));

/** Reports `forward` and `bidirectional`, as it has not seen its inner range, but is a single pass. */
export const unsure = through("flatMap to a generator", generator, (source) => lib.flatMap([0], () => source));

export const kinds: Kind[] = [
  array,
  raw("frozen array", READONLY, Object.freeze),
  raw(
    "typed array",
    WRITABLE,
    (values) => Float64Array.from(values),
    (values) => values.every((value) => typeof value === "number"),
  ),
  raw(
    "Set",
    ["forward", "length"],
    (values) => new Set(values),
    (values) => new Set(values).size === values.length,
  ),
  raw("container", WRITABLE, (values) => ({
    toRange: () => lib.range(values),
    [Symbol.iterator]: () => values.values(),
  })),
  generator,
  singlePass,
  through("range of an array", array, (source) => lib.range(source)),
  through("range of a bidirectional", bidirectional, (source) => lib.range(source)),
  input,
  user("inputSized", "length"),
  forward,
  user("forwardSized", "forward", "length"),
  user("forwardSliceable", "forward", "length", "slicing"),
  user("forwardAssignable", "forward", "assignable"),
  bidirectional,
  user("bidirectionalSized", "forward", "bidirectional", "length"),
  user("bidirectionalAssignable", "forward", "bidirectional", "assignable"),
  user("randomAccess", ...INDEXED),
  sliceable,
  assignable,
  user("endlessInput", "infinite"),
  user("endlessForward", "forward", "infinite"),
  user("endlessIndexed", "forward", "randomAccess", "infinite"),
  user("endlessAssignable", "forward", "randomAccess", "slicing", "assignable", "infinite"),
  unsure,
];

export const isEndless = (kind: Kind): boolean => kind.has.includes("infinite");
export const finiteKinds = kinds.filter((kind) => !isEndless(kind));
