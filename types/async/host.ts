/* What runtimes add to the language, described by its members, so that a project needs neither DOM nor Node types. */

/** What is used of an `AbortSignal`. */
export interface SignalLike {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The project's own `AbortSignal` where it declares one, so that `fetch` accepts it. */
export type HostSignal = typeof globalThis extends { AbortSignal: { prototype: infer Signal } } ? Signal : SignalLike;

export interface StreamReader<T> {
  read(): PromiseLike<{ done: false; value: T } | { done: true } | { done: boolean; value?: T }>;
  cancel?(reason?: unknown): unknown;
  releaseLock?(): void;
}

/** A `ReadableStream`, which not every browser can iterate. */
export interface ReaderSource<T> {
  getReader(): StreamReader<T>;
}
