import type { Comparator } from "../../types/callback.js";
import { unsafeCast } from "./cast.js";
import type { Cursor } from "./cursor.js";

/**
 * The key under which a range gives access to its cursor. It is registered, so that two installed copies of the
 * package read each other's cursors. A change to `Cursor`, `View`, `Memo`, `Sink` or the flags must keep those working, or
 * take a new key and adapt the cursors found under this one.
 */
export const ACCESS: unique symbol = /* @__PURE__ */ Symbol.for("caprange.access.1");

/** The key under which a sorted range keeps its `Order`. It is registered for the same reason. */
export const ORDER: unique symbol = /* @__PURE__ */ Symbol.for("caprange.order.1");

/** `Symbol.dispose`, or the key that compilers fall back on where the runtime lacks it. */
export const DISPOSE: typeof Symbol.dispose = /* @__PURE__ */ unsafeCast(
  /* @__PURE__ */ Reflect.get(Symbol, "dispose") ?? /* @__PURE__ */ Symbol.for("Symbol.dispose"),
);

/** What a function wants from a range. */
export const PEEK = 0;
export const PASS = 1;
export const DRIVE = 2;

/**
 * `PEEK` gives the cursor only for its flags. `PASS` gives one to read but not to move, and moves a single
 * pass out of its range. `DRIVE` gives the range's own cursor, so moving it advances the range.
 */
export type Access<T> = (mode: typeof PEEK | typeof PASS | typeof DRIVE, name: string) => Cursor<T>;

export interface Accessible<T> {
  [ACCESS]: Access<T>;
}

/** What a sorted range remembers. Two orders are the same if their `compare` and `key` are the same functions. */
export interface Order {
  /** The user's own comparator, or `undefined` for the default order. */
  readonly compare?: Comparator<never> | undefined;
  /** Gives what is compared, where that is not the element itself. */
  readonly key?: ((element: never) => unknown) | undefined;
  /** `ASSIGNABLE` if `sort(a)` has hidden that capability, which `release()` gives back. */
  readonly withheld?: number;
  /** Marks the merge of no ranges, which is in every order. */
  readonly vacuous?: true;
  /** A container's own way to cut one of its cursors into what is before, equal to and after `value`. */
  readonly trisect?: (name: string, cursor: Cursor<never>, value: never) => Cursor<unknown>[];
}

/** The key of the method that Node's `console.log` calls. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** The key under which an async range gives its plan. A change to `Plan` or `Pass` that breaks older copies takes a new one. */
export const PLAN: unique symbol = /* @__PURE__ */ Symbol.for("caprange.async.1");
