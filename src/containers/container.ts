import { rangeError } from "../core/errors.js";
import { print } from "../core/print.js";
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

/** Gives every container the same way of printing. */
export abstract class Container<T> {
  readonly #name: string;

  protected constructor(name: string) {
    this.#name = name;
  }

  abstract [Symbol.iterator](): IterableIterator<T>;

  /** Shows the kind of container and its first few elements. */
  toString(): string {
    return this.#print();
  }

  /** Node's `console.log` calls this. */
  [Symbol.for("nodejs.util.inspect.custom")](
    depth: number | null,
    options: object,
    inspect?: (value: unknown, options: object) => string,
  ): string {
    if (depth !== null && depth < 0) return `[${this.#name}]`;
    return this.#print(inspect && ((element) => inspect(element, { ...options, depth: depth && depth - 1 })));
  }

  #print(show?: (element: unknown) => string): string {
    const first: T[] = [];
    for (const element of this) if (first.push(element) === PRINTED) break;
    return print(arrayView(this.#name, first, false), show).replace(/^Range<.*?>/, this.#name);
  }
}

export function emptyError(name: string, member: string): RangeError {
  return rangeError(`${name}.${member}`, "the container is empty");
}
