/** An iterator over `values`, or over 1, 2, 3… without them, that counts its pulls and `return()` calls. */
export function gen<T = number>(values?: Iterable<T>) {
  const inner = values?.[Symbol.iterator]();
  const counted = {
    pulls: 0,
    returns: 0,
    next(): IteratorResult<T> {
      counted.pulls++;
      return inner ? inner.next() : { value: counted.pulls as T, done: false };
    },
    return(): IteratorResult<T> {
      counted.returns++;
      return { value: undefined, done: true };
    },
    [Symbol.iterator]: (): Iterator<T> => counted,
  };
  return counted;
}
