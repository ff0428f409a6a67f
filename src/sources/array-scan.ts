import { unsafeCast } from "../core/cast.js";
import { rangeError } from "../core/errors.js";
import { FILTER, FOLD, type Sink, STORE, SUM } from "../core/sink.js";

/** The error for an index that an array no longer has. That reads as `undefined`, so only then is `length` checked. */
export function shrank(name: string, array: ArrayLike<unknown>, index: number): RangeError {
  return rangeError(name, `the array shrank to ${array.length} elements under a range that reaches index ${index}`);
}

export function elementAt<T>(name: string, array: ArrayLike<T>, index: number): T {
  const element = array[index];
  if (element === undefined && index >= array.length) throw shrank(name, array, index);
  return element;
}

/**
 * The library's hottest loop: `sink.put` of `count` elements of an array. It keeps the first three stages and the
 * running result in local variables, which leaves little for each element but the user's own callbacks.
 */
export function scanArray<T>(
  name: string,
  array: ArrayLike<T>,
  index: number,
  stride: number,
  count: number,
  sink: Sink<T>,
): boolean {
  const a: Sink<unknown> = sink;
  const b = a.kind > FILTER ? a : a.next;
  const c = b.kind > FILTER ? b : b.next;
  const last = c.kind > FILTER ? c : c.next;
  const { kind: aKind, fn: aFn } = a;
  const { kind: bKind, fn: bFn } = b;
  const { kind: cKind, fn: cFn } = c;
  const { kind, fn } = last;
  let { value, total } = last;
  // Arithmetic may have left these boxed, and one boxed index makes the engine count in floating point for good.
  if (index + count * Math.abs(stride) < 2 ** 30) {
    index |= 0;
    stride |= 0;
    count |= 0;
  }

  // Once this loop has seen a few layouts of array, V8 is quicker with `at`.
  const plain = unsafeCast<T[]>(array).at === [].at;
  for (; count > 0; count--, index += stride) {
    let x: unknown = plain ? unsafeCast<T[]>(array).at(index) : array[index];
    if (x === undefined && index >= array.length) throw shrank(name, array, index);
    if (aKind <= FILTER) {
      if (aKind < FILTER) x = aFn(x);
      else if (!aFn(x)) continue;
      if (bKind <= FILTER) {
        if (bKind < FILTER) x = bFn(x);
        else if (!bFn(x)) continue;
        if (cKind < FILTER) x = cFn(x);
        else if (cKind === FILTER && !cFn(x)) continue;
      }
    }
    if (kind === SUM && typeof x === "number") total += x;
    else if (kind === FOLD) value = fn(value, x);
    else if (kind === STORE) last.store(x);
    else if (last.put(x)) return true;
  }

  // Neither of these ever stops a loop, so the `return` above loses nothing.
  if (kind === SUM) last.total = total;
  else if (kind === FOLD) last.value = value;
  return false;
}
