import { unsafeCast } from "../core/cast.js";
import { checkCount, rangeError } from "../core/errors.js";
import type { BidirectionalRangeLike, ForwardRangeLike, InputRangeLike, RandomAccessRangeLike } from "../index.js";

/**
 * Adds `length` to a test source and to its copies.
 *
 * @example
 * const r: SizedTestRange<InputRangeLike<number>> = testSources.inputSized([1]);
 */
export type SizedTestRange<R> = { readonly length: number } & (R extends { save(): unknown }
  ? { save(): SizedTestRange<R> } & R
  : R);

/**
 * Marks a test source and its copies as infinite.
 *
 * @example
 * const r: EndlessTestRange<InputRangeLike<number>> = testSources.endlessInput();
 */
export type EndlessTestRange<R> = { readonly infinite: true; readonly empty: false } & (R extends { save(): unknown }
  ? { save(): EndlessTestRange<R> } & R
  : R);

/**
 * A test source with what a readonly array has.
 *
 * @example
 * const r: SliceableTestRange<number> = testSources.sliceable([1]);
 */
export interface SliceableTestRange<T> extends RandomAccessRangeLike<T> {
  save(): SliceableTestRange<T>;
  opSlice(lo: number, hi: number): SliceableTestRange<T>;
}

/**
 * A test source with what an array has.
 *
 * @example
 * const r: AssignableTestRange<number> = testSources.assignable([1]);
 */
export interface AssignableTestRange<T> extends SliceableTestRange<T> {
  readonly assignable: true;
  front: T;
  back: T;
  save(): AssignableTestRange<T>;
  opSlice(lo: number, hi: number): AssignableTestRange<T>;
  opIndexAssign(value: T, index: number): void;
}

/**
 * An infinite test source with random access.
 *
 * @example
 * const r: EndlessIndexedTestRange = testSources.endlessIndexed();
 */
export interface EndlessIndexedTestRange extends ForwardRangeLike<number> {
  readonly infinite: true;
  readonly empty: false;
  save(): EndlessIndexedTestRange;
  opIndex(index: number): number;
}

/** Every member, over the places from `lo` up to `hi`. Each kind of source shows some of them. */
class Whole<T> {
  readonly infinite = true;
  readonly assignable = true;

  constructor(
    private readonly kind: Kind,
    /** Without values, each element is its own place. */
    private readonly values: T[] | undefined,
    private lo: number,
    private hi: number,
  ) {}

  get empty(): boolean {
    return this.lo >= this.hi;
  }
  get length(): number {
    return this.hi - this.lo;
  }
  get front(): T {
    return this.opIndex(this.end("front", 0));
  }
  set front(value: T) {
    this.opIndexAssign(value, this.end("front", 0));
  }
  get back(): T {
    return this.opIndex(this.end("back", this.length - 1));
  }
  set back(value: T) {
    this.opIndexAssign(value, this.end("back", this.length - 1));
  }
  popFront(): void {
    this.lo += this.end("popFront", 1);
  }
  popBack(): void {
    this.hi -= this.end("popBack", 1);
  }
  save(): unknown {
    return make(this.kind, this.values, this.lo, this.hi);
  }
  opIndex(index: number): T {
    const place = this.place(index);
    return this.values ? this.values[place] : unsafeCast(place);
  }
  opIndexAssign(value: T, index: number): void {
    if (this.values) this.values[this.place(index)] = value;
  }
  opSlice(lo: number, hi: number): unknown {
    checkCount(this.kind.name, "the end of opSlice", hi, 0, this.length);
    checkCount(this.kind.name, "the start of opSlice", lo, 0, hi);
    return make(this.kind, this.values, this.lo + lo, this.lo + hi);
  }

  private end(member: string, result: number): number {
    if (this.empty) throw rangeError(this.kind.name, `${member} of an empty range`);
    return result;
  }
  private place(index: number): number {
    checkCount(this.kind.name, "the index", index, 0, this.length - 1);
    return this.lo + index;
  }
}

interface Kind {
  readonly name: string;
  readonly prototype: object;
}

type Member = keyof Whole<unknown>;

const WHOLE = /* @__PURE__ */ Symbol("state");
type Facade = Record<typeof WHOLE, Record<Member, unknown>>;

/** A prototype with only these members, so that a member which a kind lacks is really absent. */
function kindOf(name: string, members: readonly Member[]): Kind {
  const prototype = {};
  for (const member of ["empty", "front", "popFront", ...members] as const) {
    const descriptor = Object.getOwnPropertyDescriptor(Whole.prototype, member);
    const method: ((...args: unknown[]) => unknown) | undefined = unsafeCast(descriptor?.value);
    const writable = members.includes("assignable") && (member === "front" || member === "back");
    Object.defineProperty(
      prototype,
      member,
      method
        ? {
            writable: true,
            configurable: true,
            value(this: Facade, ...args: unknown[]): unknown {
              return method.apply(this[WHOLE], args);
            },
          }
        : {
            configurable: true,
            get(this: Facade): unknown {
              return this[WHOLE][member];
            },
            set: writable
              ? function (this: Facade, value: unknown): void {
                  this[WHOLE][member] = value;
                }
              : undefined,
          },
    );
  }
  return { name: `testSources.${name}`, prototype };
}

function make<T, R>(kind: Kind, values: T[] | undefined, lo: number, hi: number): R {
  const facade: Record<typeof WHOLE, Whole<T>> = unsafeCast(Object.create(kind.prototype));
  facade[WHOLE] = new Whole(kind, values, lo, hi);
  return unsafeCast(facade);
}

function finite<F>(name: string, ...members: Member[]): F {
  const kind = kindOf(name, members);
  return unsafeCast((values: unknown[]) => make(kind, values, 0, values.length));
}

function endless<F>(name: string, ...members: Member[]): F {
  const kind = kindOf(name, ["infinite", ...members]);
  return unsafeCast((start = 0) => make(kind, undefined, start, Infinity));
}

/**
 * A source of each kind, for testing an adaptor. Each is a plain range such as a user might write, with only
 * the members of its capabilities, and throws a `RangeError` if it is used past its end.
 *
 * - `input` is a single pass, and `forward` and `bidirectional` have what they are named for. `inputSized`,
 *   `forwardSized` and `bidirectionalSized` add `length`.
 * - `randomAccess` adds that to `bidirectionalSized`, `sliceable` adds `slicing` too, and `assignable` has all that an
 *   array has.
 * - `endlessInput`, `endlessForward` and `endlessIndexed` count up, and are `infinite`. The last has `randomAccess`.
 *
 * @example
 * capabilitiesOf(testSources.forwardSized([1, 2])); // => ["forward", "length"]
 * toArray(take(testSources.endlessInput(5), 2)); // => [5, 6]
 *
 * @needs An array of the elements, which is not copied; or for an endless source the first number, 0 by default.
 * @cost O(1) for every member.
 */
export const testSources: {
  /** A single pass. */
  readonly input: <T>(values: readonly T[]) => InputRangeLike<T>;
  /** A single pass with `length`. */
  readonly inputSized: <T>(values: readonly T[]) => SizedTestRange<InputRangeLike<T>>;
  /** `forward`. */
  readonly forward: <T>(values: readonly T[]) => ForwardRangeLike<T>;
  /** `forward` and `length`. */
  readonly forwardSized: <T>(values: readonly T[]) => SizedTestRange<ForwardRangeLike<T>>;
  /** `forward` and `bidirectional`. */
  readonly bidirectional: <T>(values: readonly T[]) => BidirectionalRangeLike<T>;
  /** `forward`, `bidirectional` and `length`. */
  readonly bidirectionalSized: <T>(values: readonly T[]) => SizedTestRange<BidirectionalRangeLike<T>>;
  /** `forward`, `bidirectional`, `length` and `randomAccess`. */
  readonly randomAccess: <T>(values: readonly T[]) => RandomAccessRangeLike<T>;
  /** What `randomAccess` has, and `slicing`. */
  readonly sliceable: <T>(values: readonly T[]) => SliceableTestRange<T>;
  /** What `sliceable` has, and `assignable`. It writes through to `values`. */
  readonly assignable: <T>(values: T[]) => AssignableTestRange<T>;
  /** `start`, `start + 1` and so on: `infinite`, and a single pass. */
  readonly endlessInput: (start?: number) => EndlessTestRange<InputRangeLike<number>>;
  /** `start`, `start + 1` and so on: `infinite` and `forward`. */
  readonly endlessForward: (start?: number) => EndlessTestRange<ForwardRangeLike<number>>;
  /** `start`, `start + 1` and so on: `infinite`, `forward` and `randomAccess`. */
  readonly endlessIndexed: (start?: number) => EndlessIndexedTestRange;
} = /* @__PURE__ */ (() => {
  const ends: Member[] = ["save", "back", "popBack"];
  const indexed: Member[] = [...ends, "length", "opIndex"];
  return {
    input: finite("input"),
    inputSized: finite("inputSized", "length"),
    forward: finite("forward", "save"),
    forwardSized: finite("forwardSized", "save", "length"),
    bidirectional: finite("bidirectional", ...ends),
    bidirectionalSized: finite("bidirectionalSized", ...ends, "length"),
    randomAccess: finite("randomAccess", ...indexed),
    sliceable: finite("sliceable", ...indexed, "opSlice"),
    assignable: finite("assignable", ...indexed, "opSlice", "assignable", "opIndexAssign"),
    endlessInput: endless("endlessInput"),
    endlessForward: endless("endlessForward", "save"),
    endlessIndexed: endless("endlessIndexed", "save", "opIndex"),
  };
})();
