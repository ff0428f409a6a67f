export const sharedInts = (length: number) => new Int32Array(new SharedArrayBuffer(4 * length));

/** Reads an async iterable into `seen`, which keeps what came before an error. */
export async function collect<T>(source: AsyncIterable<T>, seen: T[] = []) {
  for await (const element of source) seen.push(element);
  return seen;
}
