/*
 * Values on their way to another thread. Left to itself, `postMessage` copies them only once a worker is free, sends
 * the whole buffer under a subarray, and silently turns a `Buffer` into a `Uint8Array`, a range into `{}` and an error
 * into its message. So they are copied here first, with a list of what to mend on arrival.
 */
import { unsafeCast } from "../core/cast.js";
import { describe, typeError } from "../core/errors.js";
import { host } from "./host.js";

export interface Parcel {
  readonly values: ArrayLike<unknown>;
  readonly buffers: readonly object[];
  readonly errors: readonly ErrorParts[];
}

type ErrorParts = [error: Error, base: string, properties: PropertyDescriptorMap];

/** Whose values they are, for a message: the operation's name, and words such as "the context of stage 2". */
export type Origin = readonly [name: string, what: string];

/** Room for more than this is made only as it is needed. */
const MOST_EXPECTED = 2 ** 20;

/** A thread cannot receive much more, and piscina would then wait for the message for ever. */
const DEEPEST = 1000;

const ERRORS = [AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isShared = (view: ArrayBufferView): boolean => tagOf(view.buffer) === "SharedArrayBuffer";

function define(target: object, key: string, value: unknown): void {
  if (key !== "__proto__") unsafeCast<Record<string, unknown>>(target)[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

export class Packer {
  /** Numbers go in a typed array, which crosses in one move, until something else comes. */
  #numbers: Float64Array;
  #values: unknown[] | undefined;
  #count = 0;
  #depth = 0;
  readonly #buffers: object[] = [];
  readonly #errors: ErrorParts[] = [];
  readonly #copies = new Map<object, unknown>();
  readonly #settled: boolean;

  /**
   * `expected` is how many values there are likely to be. With `settled`, all of them exist before the first is
   * added, so what they both refer to need be copied only once.
   */
  constructor(expected = 1, settled = false) {
    this.#settled = settled;
    this.#numbers = new Float64Array(Math.min(expected, MOST_EXPECTED));
  }

  get count(): number {
    return this.#count;
  }

  /** Adds a copy of `value` as it is now, or throws a `TypeError` that names its origin. */
  add(value: unknown, origin: Origin): void {
    if (typeof value === "number" && !this.#values) this.#addNumber(value);
    else this.#addOther(value, origin);
    this.#count++;
  }

  finish(): Parcel {
    const numbers = this.#numbers;
    const values = this.#values ?? (this.#count < numbers.length ? numbers.slice(0, this.#count) : numbers);
    return { values, buffers: this.#buffers, errors: this.#errors };
  }

  #addNumber(value: number): void {
    const numbers = this.#numbers;
    if (this.#count === numbers.length) (this.#numbers = new Float64Array(2 * numbers.length + 1)).set(numbers);
    this.#numbers[this.#count] = value;
  }

  #addOther(value: unknown, origin: Origin): void {
    this.#values ??= Array.from(this.#numbers.subarray(0, this.#count));
    // A source or a task may fill one object again and again, at any depth.
    if (typeof value === "object" && !this.#settled) this.#copies.clear();
    try {
      this.#values.push(this.#copy(value));
    } catch (error) {
      const cause = unsafeCast<Error | undefined>(error)?.message ?? describe(error);
      throw typeError(origin[0], `${origin[1]} cannot cross threads: ${cause}`);
    }
  }

  #copy(value: unknown): unknown {
    if (typeof value === "function" || typeof value === "symbol") throw new Error(`it is or holds a ${typeof value}`);
    if (typeof value !== "object" || !value) return value;
    const known = this.#copies.get(value);
    if (known) return known;
    try {
      if (++this.#depth > DEEPEST) throw new Error(`it is over ${DEEPEST} objects deep`);
      return this.#copyObject(value);
    } finally {
      this.#depth--;
    }
  }

  #copyObject(value: object): unknown {
    if (Array.isArray(value)) return this.#copyProperties(value, new Array<unknown>(value.length));
    if (ArrayBuffer.isView(value)) return this.#remember(value, this.#copyView(value));
    const { popFront, toRange } = unsafeCast<Record<string, unknown>>(value);
    if (typeof (popFront ?? toRange) === "function") {
      throw new Error("it is or holds a range or a container; make an array of that with toArray");
    }
    const tag = tagOf(value);
    if (tag === "Error" || value instanceof Error) return this.#copyError(unsafeCast(value));
    if (tag === "Object") return this.#copyProperties(value, {});
    if (tag === "Map") {
      const copy = this.#remember(value, new Map());
      unsafeCast<typeof copy>(value).forEach((item, key) => copy.set(this.#copy(key), this.#copy(item)));
      return copy;
    }
    if (tag === "Set") {
      const copy = this.#remember(value, new Set());
      unsafeCast<typeof copy>(value).forEach((item) => copy.add(this.#copy(item)));
      return copy;
    }
    const copy = host.structuredClone(value);
    if (tagOf(copy) === "Object" && !Object.keys(copy).length) throw new Error(`its ${tag} would arrive empty`);
    return this.#remember(value, copy);
  }

  #remember<Copy>(value: object, copy: Copy): Copy {
    this.#copies.set(value, copy);
    return copy;
  }

  #copyProperties(value: object, copy: object): object {
    this.#remember(value, copy);
    for (const key of Object.keys(value)) define(copy, key, this.#copy(Reflect.get(value, key)));
    return copy;
  }

  #copyView(view: ArrayBufferView): object {
    const { buffer, byteOffset, byteLength } = view;
    const View: new (buffer: ArrayBufferLike) => object = unsafeCast(Reflect.get(host, tagOf(view)));
    const copy = isShared(view) ? view : new View(buffer.slice(byteOffset, byteOffset + byteLength));
    if (host.Buffer.isBuffer(view)) this.#buffers.push(copy);
    return copy;
  }

  #copyError(error: Error): Error {
    const copy = this.#remember(error, new Error());
    const properties: PropertyDescriptorMap = {};
    // A class may keep the first few on its prototype, as `DOMException` does.
    for (const key of new Set(["name", "message", "stack", "code"].concat(Object.getOwnPropertyNames(error)))) {
      if (!(key in error)) continue;
      const enumerable = Object.prototype.propertyIsEnumerable.call(error, key);
      try {
        const value = this.#copy(Reflect.get(error, key));
        define(properties, key, { value, enumerable, writable: true, configurable: true });
      } catch {
        // The error matters more than a property that cannot cross.
      }
    }
    this.#errors.push([copy, ERRORS.find((base) => error instanceof base)?.name ?? "Error", properties]);
    return copy;
  }
}

export function unpack({ values, buffers, errors }: Parcel): ArrayLike<unknown> {
  for (const buffer of buffers) Object.setPrototypeOf(buffer, host.Buffer.prototype);
  for (const [error, base, properties] of errors) {
    Object.setPrototypeOf(error, (ERRORS.find(({ name }) => name === base) ?? Error).prototype);
    Object.defineProperties(error, properties);
  }
  return values;
}
