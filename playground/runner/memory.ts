// A worker cannot ask how much memory it holds. But nearly every endless program that keeps what it makes keeps it in
// an array, so arrays are weighed as they grow. For any other, the page relies on the sandbox and the time limit.
import { MOST_MEGABYTES } from "./protocol.js";

const MOST_BYTES = MOST_MEGABYTES * 2 ** 20;
const SLOT = 8;
const OBJECT = 32;
/** What is heavier than this counts once, however often an array holds it. */
const HEAVY = 256;

/** Roughly the bytes that `value` adds to an array. */
function weightOf(value: unknown): number {
  if (typeof value !== "object" || value === null) return SLOT;
  if (Array.isArray(value)) return SLOT + OBJECT + SLOT * value.length;
  return SLOT + OBJECT + (ArrayBuffer.isView(value) || value instanceof ArrayBuffer ? value.byteLength : 0);
}

function isTooHeavy(array: ArrayLike<unknown>): boolean {
  const counted = new Set<unknown>();
  let bytes = 0;
  for (let index = 0; index < array.length && bytes <= MOST_BYTES; index++) {
    const weight = weightOf(array[index]);
    bytes += counted.size > 0 && counted.has(array[index]) ? SLOT : weight;
    if (weight > HEAVY) counted.add(array[index]);
  }
  return bytes > MOST_BYTES;
}

/**
 * Makes `push`, `Array.from` and an iterator's `toArray` call `stop` when an array has grown too large. The result does
 * the same for a spread.
 */
export function limitArrays(stop: () => never): (source: Iterable<unknown>) => unknown[] {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with a receiver
  const [{ push }, { from }] = [Array.prototype, Array];
  /** What may be added to arrays before one is weighed again. */
  let allowance = MOST_BYTES;

  Array.prototype.push = function (this: unknown[], ...values: unknown[]): number {
    for (let index = 0; index < values.length; index++) allowance -= weightOf(values[index]);
    if (allowance < 0) {
      allowance = MOST_BYTES / 4;
      if (isTooHeavy(this)) stop();
    }
    return push.apply(this, values);
  };

  function collect(source: Iterable<unknown>, map?: (value: unknown, index: number) => unknown): unknown[] {
    const values: unknown[] = [];
    for (const value of source) values.push(map ? map(value, values.length) : value);
    return values;
  }

  Array.from = function (this: unknown, source: Iterable<unknown> | ArrayLike<unknown>, ...rest: unknown[]): unknown[] {
    const [map, receiver] = rest;
    const isUsual = this === Array && (map === undefined || typeof map === "function");
    if (!isUsual || source === null || source === undefined) return Reflect.apply(from, this, [source, ...rest]) as [];
    // An array's iterator reads anything that has a length.
    const values = Symbol.iterator in Object(source) ? (source as Iterable<unknown>) : [].values.call(source);
    return collect(values, map?.bind(receiver) as Parameters<typeof collect>[1]);
  };

  const iterators = Reflect.getPrototypeOf(Reflect.getPrototypeOf([].values()) ?? {}) ?? {};
  if ("toArray" in iterators) {
    iterators.toArray = function (this: Iterable<unknown>): unknown[] {
      return collect(this);
    };
  }
  return collect;
}
