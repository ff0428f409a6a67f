import { ASYNC_DISPOSE } from "./host.js";
import { ignore, Pass, rejection } from "./pass.js";
import { END, FRONT, type Plan, type Reader, WAIT } from "./plan.js";
import { Queue } from "./queue.js";

type Result<T> = IteratorResult<T, undefined>;

const done = (): Result<never> => ({ done: true, value: undefined });

/** An iterator that answers overlapping calls of `next` in order, and whose `return` waits for none of them. */
export function iterate<T>(plan: Plan<T>): AsyncIterableIterator<T> & AsyncDisposable {
  const requests = new Queue<(result: Result<T> | Promise<Result<T>>) => void>();
  let read: Reader<T> | undefined;
  /** What the first request after the last element gets: the end or an error, once everything is closed. */
  let ending: (() => Promise<Result<T>>) | undefined;

  const pass = new Pass(serve, (error) => {
    if (pass.closed) return;
    const closing = pass.closeQuietly();
    ending = () => closing.then(() => rejection(error));
    serve();
  });

  async function close(): Promise<Result<T>> {
    await pass.close();
    return done();
  }

  function serve(): void {
    try {
      while (requests.size && !pass.closed) {
        const element = (read ??= plan.open(pass))(FRONT);
        if (element === WAIT || pass.closed) break;
        requests.shift()?.(element === END ? close() : { done: false, value: element });
      }
    } catch (error) {
      pass.fail(error);
    }
    while (requests.size && pass.closed) {
      requests.shift()?.(ending?.() ?? pass.closeQuietly().then(done));
      ending = undefined;
    }
  }

  async function stop(value?: unknown): Promise<IteratorResult<T>> {
    const wasClosed = pass.closed;
    pass.reason ??= value;
    // A source that was never read may still be open.
    if (!wasClosed) read ??= plan.open(pass);
    const closing = close();
    ending = undefined;
    while (requests.size) requests.shift()?.(done());
    await (wasClosed ? closing.catch(ignore) : closing);
    return { done: true, value };
  }

  return {
    next: () =>
      new Promise((resolve) => {
        requests.push(resolve);
        if (requests.size === 1) serve();
      }),
    return: stop,
    async throw(error: unknown) {
      await stop(error).catch(ignore);
      throw error;
    },
    [ASYNC_DISPOSE]: () => stop().then(ignore),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
