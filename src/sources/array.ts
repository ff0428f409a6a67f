import { unsafeCast } from "../core/cast.js";
import { ARRAY, READONLY_ARRAY } from "../core/flags.js";
import type { Memo } from "../core/memo.js";
import type { Sink } from "../core/sink.js";
import { type Mapping, View } from "../core/view.js";
import { elementAt, scanArray, shrank } from "./array-scan.js";

/** An array, a typed array or an array-like object. */
export class ArrayMapping<T> implements Mapping<T> {
  readonly name: string;
  readonly array: ArrayLike<T>;

  constructor(name: string, array: ArrayLike<T>) {
    this.name = name;
    this.array = array;
  }

  get(index: number, memo?: Memo): T {
    const element = elementAt(this.name, this.array, index);
    memo?.note(element);
    return element;
  }

  set(index: number, value: T): void {
    if (index >= this.array.length) throw shrank(this.name, this.array, index);
    unsafeCast<T[]>(this.array)[index] = value;
  }

  scan(start: number, stride: number, count: number, sink: Sink<T>): boolean {
    return scanArray(this.name, this.array, start, stride, count, sink);
  }
}

export function arrayView<T>(name: string, array: ArrayLike<T>, assignable: boolean): View<T> {
  return new View(assignable ? ARRAY : READONLY_ARRAY, 0, new ArrayMapping(name, array), 0, 1, array.length);
}
