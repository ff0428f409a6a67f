export const tick = () => new Promise((resolve) => setImmediate(resolve));
export const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
export const never = () => new Promise<never>(() => {});
export const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);

/** Gives each value back at once, after some microtasks or after a turn of the event loop, as `delays` say in turn. */
export function delayer(delays: readonly number[]) {
  let next = 0;
  return <T>(value: T): T | Promise<T> => {
    const delay = delays[next++ % delays.length];
    if (!delay) return value;
    if (delay > 5) return tick().then(() => value);
    return upTo(delay).reduce((promise) => promise.then((same) => same), Promise.resolve(value));
  };
}

/** An async iterator over `elements` that counts its pulls and `return()` calls. With `stalls`, it never ends. */
export function probe<T>(elements: Iterable<T>, { stalls = false } = {}) {
  const iterator = elements[Symbol.iterator]();
  const source = {
    pulls: 0,
    returns: 0,
    ended: false,
    async next(): Promise<IteratorResult<T>> {
      source.pulls++;
      const result = iterator.next();
      if (result.done && stalls) await never();
      source.ended = Boolean(result.done);
      return result;
    },
    async return(): Promise<IteratorResult<T>> {
      source.returns++;
      // As a generator's does, it queues behind a `next` that is waiting.
      if (stalls) await never();
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]: (): AsyncIterator<T> => source,
  };
  return source;
}

/** The elements that a loop sees, and the error that ends it. */
export async function outcome<T>(source: AsyncIterable<T>) {
  const seen: T[] = [];
  try {
    for await (const element of source) seen.push(element);
    return { seen };
  } catch (error) {
    return { seen, error };
  }
}

/** A function whose calls finish when the test says so. */
export function manual<T>() {
  const calls: { element: T; signal: AbortSignal; resolve(): void; reject(error: unknown): void }[] = [];
  const fn = (element: T, signal: AbortSignal) =>
    new Promise<T>((resolve, reject) => calls.push({ element, signal, resolve: () => resolve(element), reject }));
  return { calls, fn };
}

/** The names of the methods of a range, in order. */
export function methodsOf(range: object) {
  const names = new Set<string>();
  for (let owner = Object.getPrototypeOf(range); owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === "function" && !(name in Object.prototype)) names.add(name);
    }
  }
  return [...names].sort();
}
