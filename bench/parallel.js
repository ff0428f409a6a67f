// npm run bench:parallel. docs/performance.md has the method.
import { deepStrictEqual } from "node:assert";
import { availableParallelism, cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { evenChunks, generate, iota, map, sum, toArray } from "caprange";
import { parallel } from "caprange/parallel";
import { Piscina } from "piscina";
import { ofNumber, ofRecord, steps } from "./parallel-tasks.js";

const threads = availableParallelism();

/** The least milliseconds for each contender. They take turns, after a round that warms them and compares results. */
async function race(rounds, ...contenders) {
  const results = [];
  for (const run of contenders) results.push(await run());
  for (const result of results) deepStrictEqual(result, results[0]);
  const times = contenders.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of contenders.entries()) {
      const began = performance.now();
      await run();
      times[index] = Math.min(times[index], performance.now() - began);
    }
  }
  return times;
}

async function startUp() {
  const began = performance.now();
  await parallel([1]).map(steps).sum();
  const first = performance.now() - began;
  const [later] = await race(1000, () => parallel([1]).map(steps).sum());
  console.log(`One element: ${first.toFixed(0)} ms at first, then ${later.toFixed(2)} ms`);
}

async function collatz() {
  const source = iota(1, 5e5);
  const filename = new URL("parallel-tasks.js", import.meta.url).href;
  const pool = new Piscina({ filename, name: "stepsBetween", minThreads: threads, maxThreads: threads });
  const parts = toArray(map(evenChunks(source, 4 * threads), (part) => ({ lo: part.front, hi: part.back + 1 })));
  const [sync, ours, byHand] = await race(
    5,
    () => sum(map(source, steps)),
    () => parallel(source).map(steps).sum(),
    async () => sum(await Promise.all(parts.map((part) => pool.run(part)))),
  );
  await pool.close();
  console.log(`Collatz steps: sync ${sync.toFixed(0)} ms, parallel ${ours.toFixed(0)}, piscina ${byHand.toFixed(0)}`);
  console.log(
    `  ${(sync / ours).toFixed(2)} times as fast as sync, in ${(ours / byHand).toFixed(2)} of piscina's time`,
  );
}

async function weights() {
  console.log("Speed over the sync pipeline, by the time that one element takes there:");
  const record = (id) => ({ id, name: `row ${id}`, price: id / 4 });
  const kinds = {
    iota: [(count) => iota(count), ofNumber, [1, 10, 100, 1000]],
    numbers: [(count) => toArray(iota(count)), ofNumber, [1, 10, 100, 1000]],
    records: [(count) => toArray(map(iota(count), record)), ofRecord, [100, 1000, 3000, 10_000]],
  };
  for (const [kind, [make, work, loads]] of Object.entries(kinds)) {
    const cells = [];
    for (const rounds of loads) {
      const source = make(Math.round(5e7 / (rounds + 30)));
      const [sync, ours] = await race(
        3,
        () => sum(map(source, (element) => work(element, rounds))),
        () => parallel(source).map(work, rounds).sum(),
      );
      cells.push(`${((sync * 1e6) / source.length).toFixed(0)} ns: ${(sync / ours).toFixed(2)}`);
    }
    console.log(`  ${kind}: ${cells.join(", ")}`);
  }
}

async function memory() {
  console.log("Held by the calling thread, with an endless source and a slow consumer:");
  let [pulled, read] = [0, 0];
  for await (const result of parallel(generate(() => ({ id: pulled++ }))).map(ofRecord, 1)) {
    if (++read % 1000 === 0) await sleep(2, result);
    if (read !== 2e5 && read !== 2e6) continue;
    globalThis.gc();
    const { heapUsed, rss } = process.memoryUsage();
    const [heap, all] = [heapUsed, rss].map((bytes) => (bytes / 2 ** 20).toFixed(1));
    console.log(`  after ${read}: ${heap} MiB (${all} in the process), ${pulled - read} elements ahead`);
    if (read === 2e6) break;
  }
}

console.log(`Node ${process.version}, ${threads} × ${cpus()[0].model}\n`);
for (const part of [startUp, memory, collatz, weights]) await part();
