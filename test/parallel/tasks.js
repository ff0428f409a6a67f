// The tasks of the tests in this folder. A `log` is an Int32Array in shared memory.
import { setTimeout as sleep } from "node:timers/promises";
import { threadId } from "node:worker_threads";
import { iota } from "caprange";
import { parallel, task } from "caprange/parallel";

const { url } = import.meta;

export const same = task(url, (x) => x);
export const scale = task(url, (x, { by }) => x * by);
export const halveLater = task(url, async (x) => x / 2);
export const isAbove = task(url, (x, least) => x > least);
export const isEvenLater = task(url, async (x) => x % 2 === 0);
export const show = task(url, (x) => `<${x}>`);
export const add = task(url, (a, b) => a + b);
export const addLater = task(url, async (a, b) => a + b);
export const thread = task(url, () => threadId);
export const contextOf = task(url, (_, context) => context);
export const bytesUnder = task(url, ({ view }) => view.buffer.byteLength);
export const decode = task(url, (buffer) => Buffer.from(buffer.toString().toUpperCase()));
export const make = task(url, (what) => ({ function: () => 1, symbol: [Symbol()], range: { r: iota(2) } })[what]);

/** Marks its place in the log, and fails if it is one of `failing`. It first waits `delays[x]` milliseconds. */
export const visit = task(url, async (x, { log, failing = [], delays = {} }) => {
  if (log) Atomics.add(log, x, 1);
  if (delays[x]) await sleep(delays[x]);
  if (failing.includes(x)) throw new Error(`failed at ${x}`);
  return x;
});

/** Keeps counting in `log[0]` for any element but 0. */
export const spin = task(url, (x, log) => {
  while (x) Atomics.add(log, 0, 1);
  return x;
});

/** Returns once `count` calls are under way. */
export const meet = task(url, async (_, { log, count }) => {
  for (Atomics.add(log, 0, 1); Atomics.load(log, 0) < count;) await sleep(1);
  return threadId;
});

/** How many calls were under way while this one was. */
export const overlap = task(url, async (_, log) => {
  const running = Atomics.add(log, 0, 1) + 1;
  await sleep(2);
  Atomics.sub(log, 0, 1);
  return running;
});

export const writeNext = task(url, (x, shared) => {
  shared[x + 1] = x + 1;
  return x;
});

class HttpError extends RangeError {
  get name() {
    return "HttpError";
  }
}

export const raise = task(url, function raising(what) {
  if (what === "aggregate") throw new AggregateError([new TypeError("first")], "several");
  if (what === "dom") throw new DOMException("too slow", "TimeoutError");
  if (what === "function") throw () => {};
  if (what !== "rich") throw what;
  const cause = Object.assign(new Error("below"), { code: "ENOENT" });
  const error = Object.assign(new HttpError("above", { cause }), { code: 404, retry() {} });
  throw Object.assign(error, { self: error });
});

export const exit = task(url, () => process.exit(3));

export const failInTimer = task(url, () => new Promise(() => setTimeout(raise, 1, "from a timer")));

export const nested = task(url, async (n) => [
  threadId,
  await parallel(iota(n), { unitSize: 2 }).map(thread).toArray(),
  await parallel(iota(n), { unitSize: 2 }).map(show).reduce(add),
]);

export const firstOfSecond = task(url, ([, row]) => row[0]);

const scratch = [0];
export const wrapScratch = task(url, (x) => ({ row: scratch.fill(x) }));

export const variable = task(url, (name) => process.env[name]);

export const multiplier = (by) => task(url, (x) => x * by);
export const double = multiplier(2);
const hidden = task(url, (x) => x);
export const getHidden = () => hidden;

export const failInMicrotask = task(url, () => new Promise(() => queueMicrotask(() => raise("from a microtask"))));
