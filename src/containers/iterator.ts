import { unsafeCast } from "../core/cast.js";
import { BuiltInIterator } from "../core/iterator.js";

/** A container has nothing to close, so its own iterator can be leaner than a range's. */
export abstract class ContainerIterator<T> extends BuiltInIterator<T> implements IterableIterator<T> {
  abstract next(): IteratorResult<T, undefined>;
}

/** Engines avoid allocating the result of `next` only if it is made in one place. */
export function result<T>(value: T | undefined, done: boolean): IteratorResult<T, undefined> {
  return unsafeCast({ value, done });
}
