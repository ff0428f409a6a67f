import type { ElementType } from "../../../types/element-type.js";
import type { RandomAccessSource } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { checkCount, typeError } from "../../core/errors.js";
import { FINITE, RANDOM_ACCESS } from "../../core/flags.js";
import { type Inspection, print } from "../../core/print.js";
import { INSPECT } from "../../core/protocol.js";
import type { View } from "../../core/view.js";
import { checkNoCallback } from "../../shared/arguments/surplus.js";
import { open } from "../../sources/open.js";

/**
 * A lazy read-only array over the source, for code that wants `rows[i]`: a table component, a virtual list, lodash.
 * Nothing is copied, so each read of an index works that element out again. `Array.isArray`, the array methods that
 * only read and `JSON.stringify` work, and a write is a `TypeError`. It is a `Proxy`, which `structuredClone` and
 * `postMessage` refuse: give those `toArray`.
 *
 * @example
 * const squares = asArray(map(iota(1e9), (n) => n * n));
 * [squares.length, squares[12], squares.slice(2, 5)]; // => [1e9, 144, [4, 9, 16]]
 *
 * @needs A finite source with `randomAccess`, of at most 2^32 - 1 elements.
 * @cost O(1) to build and for each element that is read.
 */
export function asArray<S extends RandomAccessSource>(source: S): readonly ElementType<S>[] {
  const name = "asArray";
  checkNoCallback(name, arguments);
  const view: View<ElementType<S>> = unsafeCast(open(name, source, RANDOM_ACCESS | FINITE));
  const { count } = view;
  checkCount(name, "the length", count, 0, 2 ** 32 - 1);
  const isIndex = (key: string | symbol): boolean => typeof key === "string" && `${+key >>> 0}` === key && +key < count;
  const refuse = (): never => {
    throw typeError(name, "the array is read-only; for a copy, use toArray");
  };
  const target: ElementType<S>[] = [];
  // `console.log` goes round a proxy, and would show the empty target.
  const show = (...node: Inspection): string => print(target, name, () => view.save(), ...node);
  return new Proxy(Object.defineProperty(target, INSPECT, { value: show, configurable: true }), {
    get: (_, key): unknown =>
      isIndex(key) ? view.at(Number(key)) : key === "length" ? count : Reflect.get(target, key),
    has: (_, key) => isIndex(key) || key in target,
    ownKeys: () => [...Array.from({ length: count }, (_, index) => `${index}`), "length"],
    getOwnPropertyDescriptor(_, key) {
      if (isIndex(key)) return { get: () => view.at(Number(key)), enumerable: true, configurable: true };
      return key === "length" ? { value: count, writable: true } : undefined;
    },
    set: refuse,
    defineProperty: refuse,
    deleteProperty: refuse,
    preventExtensions: refuse,
  });
}
