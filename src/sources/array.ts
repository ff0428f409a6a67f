import { unsafeCast } from "../core/cast.js";
import { rangeError } from "../core/errors.js";
import { ARRAY, READONLY_ARRAY } from "../core/flags.js";
import type { Sink } from "../core/sink.js";
import { type Mapping, View } from "../core/view.js";
import { placeFor, readAt, UNKNOWN } from "./array-read.js";

/** An array, a typed array or an array-like object. */
export class ArrayMapping<T> implements Mapping<T> {
  readonly name: string;
  readonly array: ArrayLike<T>;
  private place: number;

  constructor(name: string, array: ArrayLike<T>) {
    this.name = name;
    this.array = array;
    this.place = UNKNOWN;
  }

  get(index: number): T {
    const element = readAt(this.array, index, this.place);
    if (this.place === UNKNOWN) this.place = placeFor(element);
    // Past the end there is only `undefined`, so other elements spare the look at `length`.
    if (element === undefined && index >= this.array.length) throw this.shrank(index);
    return element;
  }

  set(index: number, value: T): void {
    if (index >= this.array.length) throw this.shrank(index);
    unsafeCast<T[]>(this.array)[index] = value;
  }

  scan(start: number, stride: number, count: number, sink: Sink<T>): boolean {
    for (let index = start; count > 0; count--, index += stride) if (sink.put(this.get(index))) return true;
    return false;
  }

  shrank(index: number): RangeError {
    return rangeError(
      this.name,
      `the array shrank to ${this.array.length} elements under a range that reaches index ${index}`,
    );
  }
}

export function arrayView<T>(name: string, array: ArrayLike<T>, assignable: boolean): View<T> {
  return new View(assignable ? ARRAY : READONLY_ARRAY, 0, new ArrayMapping(name, array), 0, 1, array.length);
}
