// Passes that share the pool while it is full, and while it is replaced. It prints "ok".
import { equal, rejects } from "node:assert/strict";
import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { iota } from "caprange";
import { parallel } from "caprange/parallel";
import { hold, throwInMicrotask } from "./pool-tasks.mjs";
import { squaresBelow } from "./tasks.mjs";

setTimeout(() => process.exit(2), 120_000).unref();

let size = availableParallelism();
const total = (options) => parallel([2, 3, 4], options).map(squaresBelow).sum();

/** Starts a pass that keeps every thread busy. */
async function fill() {
  const [flags, controller] = [new Int32Array(new SharedArrayBuffer(8)), new AbortController()];
  const options = { threads: size, unitSize: 1, signal: controller.signal };
  const result = parallel(iota(size), options).map(hold, flags).count();
  while (Atomics.load(flags, 0) < size) await sleep(5);
  return {
    finish: () => (Atomics.store(flags, 1, 1), result),
    abort: () => (controller.abort(), rejects(result, { name: "AbortError" })),
  };
}

for (const ending of ["abort", "finish"]) {
  const full = await fill();
  const queued = total();
  equal(await total({ threads: ++size }), 20);
  await full[ending]();
  equal(await queued, 20);
}

// Passes that are aborted while they wait must not hold up the one behind them.
const full = await fill();
const controller = new AbortController();
const aborted = Array.from({ length: 2 * size }, () => rejects(total({ signal: controller.signal })));
const behind = total();
controller.abort();
await Promise.all(aborted);
await full.finish();
equal(await behind, 20);

await rejects(parallel([0]).map(throwInMicrotask).count(), /in a microtask/);
console.log("ok");
