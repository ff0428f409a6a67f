import type { Cursor } from "../core/cursor.js";
import { rangeError } from "../core/errors.js";
import { type Inspection, print } from "../core/print.js";
import { INSPECT } from "../core/protocol.js";
import { arrayView } from "../sources/array.js";

/** One more than `print` shows, so that it can tell whether there are more. */
const PRINTED = 6;

/** What every container, and every read-only view of one, offers to a reader. */
export interface ReadonlyContainer<T> {
  /** Whether there is no element. O(1). */
  readonly empty: boolean;
  /** The first element. O(1). Throws a `RangeError` if there is none. */
  readonly front: T;
  /** Shows the kind of container and its first few elements. */
  toString(): string;
  /** Visits the elements in the order of the container's range. */
  [Symbol.iterator](): IterableIterator<T>;
}

/** Deep equality compares own enumerable properties, and would find any two containers equal if they had none. */
const ELEMENTS: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: Iterable<unknown>) {
    return Array.from(this);
  },
  // A subclass may have a field of this name, however it is compiled.
  set(this: object, value: unknown) {
    Object.defineProperty(this, "elements", { value, writable: true });
  },
};

/** Gives every container the same way of being printed, compared and turned into JSON. */
export abstract class Container<T> {
  readonly #name: string;

  protected constructor(name: string) {
    this.#name = name;
    if (!("elements" in this)) Object.defineProperty(this, "elements", ELEMENTS);
  }

  abstract [Symbol.iterator](): IterableIterator<T>;

  /** Shows the kind of container and its first few elements. */
  toString(): string {
    return this[INSPECT]();
  }

  /** The elements in an array, for `JSON.stringify` and snapshots. */
  toJSON(): T[] {
    return Array.from(this);
  }

  /** As for a range, this keeps Vue and the like from putting a proxy around it. */
  get [Symbol.toStringTag](): string {
    return this.#name;
  }

  /** Node's `console.log` calls this. */
  [INSPECT](...node: Inspection): string {
    const first = (): Cursor<T> => {
      const elements: T[] = [];
      for (const element of this) if (elements.push(element) === PRINTED) break;
      return arrayView(this.#name, elements, false);
    };
    return print(this, this.#name, first, ...node);
  }
}

export function emptyError(name: string, member: string): RangeError {
  return rangeError(`${name}.${member}`, "the container is empty");
}
