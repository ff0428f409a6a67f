// Measures caprange/async against its rivals, as ratios within one run.
//   node bench/async.js [lines] [stages] [scale]      (all three by default)
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { closeSync, createReadStream, mkdtempSync, openSync, rmSync, writeSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { file, fromAsync, lines } from "caprange/async";
import { from as ixFrom, sum as ixSum } from "ix/asynciterable";
import { filter as ixFilter, map as ixMap } from "ix/asynciterable/operators";
import * as streaming from "streaming-iterables";

const ROUNDS = 5;
const MB = 1e6;
const isError = (line) => line.includes("ERROR");

/** Writes about `size` bytes of log lines, of which one in 50 is an error and one in 100 is not ASCII. */
function writeLog(path, size) {
  const handle = openSync(path, "w");
  const block = Array.from({ length: 10_000 }, (_, i) => {
    const time = new Date(1.7e12 + i * 1000).toISOString();
    return `${time} ${i % 50 ? "INFO" : "ERROR"} GET /orders/${i * 7919} for ${i % 100 === 1 ? "José" : "guest"} took ${i % 997} ms\n`;
  }).join("");
  for (let written = 0; written < size;) written += writeSync(handle, block);
  closeSync(handle);
  return path;
}

/** The median milliseconds of each contender. They take turns, and must all give the same result. */
async function race(contenders) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  let expected;
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const start = performance.now();
      const result = await run();
      times[name].push(performance.now() - start);
      deepStrictEqual(result, (expected ??= result), `${name} gives another result`);
    }
  }
  const medians = Object.entries(times).map(([name, all]) => [name, all.sort((a, b) => a - b)[ROUNDS >> 1]]);
  for (const [name, time] of medians) console.log(`  ${name}: ${time.toFixed(0)} ms`);
  return Object.fromEntries(medians);
}

function hold(what, ratio, most) {
  console.log(`${what}: ${ratio.toFixed(2)}; at most ${most}, ${ratio <= most ? "met" : "MISSED"}`);
  if (!(ratio <= most)) process.exitCode = 1;
}

const countErrors = {
  forwards: (path) => lines(file(path)).filter(isError).count(),
  backwards: (path) => lines(file(path)).retro().filter(isError).count(),
};

const jobs = {
  async lines(folder) {
    console.log("Counting the matching lines of 100 MB");
    const path = writeLog(join(folder, "lines.log"), 100 * MB);
    const reader = () => createInterface({ input: createReadStream(path), crlfDelay: Infinity });
    const times = await race({
      forwards: () => countErrors.forwards(path),
      backwards: () => countErrors.backwards(path),
      async "readline, for await"() {
        let count = 0;
        for await (const line of reader()) if (isError(line)) count++;
        return count;
      },
      "readline, events": () =>
        new Promise((resolve) => {
          let count = 0;
          reader()
            .on("line", (line) => isError(line) && count++)
            .on("close", () => resolve(count));
        }),
    });
    hold("forwards / readline with for await", times.forwards / times["readline, for await"], 0.7);
    hold("forwards / readline with events", times.forwards / times["readline, events"], 0.7);
    hold("backwards / forwards", times.backwards / times.forwards, 1.5);
  },

  async stages() {
    console.log("map, filter, map and sum over an async generator of 300,000 numbers");
    async function* numbers() {
      for (let i = 0; i < 300_000; i++) yield i;
    }
    const [triple, isEven, increment, add] = [(x) => x * 3, (x) => x % 2 === 0, (x) => x + 1, (a, b) => a + b];
    const times = await race({
      caprange: () => fromAsync(numbers()).map(triple).filter(isEven).map(increment).sum(),
      "streaming-iterables": () =>
        streaming.reduce(add, 0, streaming.map(increment, streaming.filter(isEven, streaming.map(triple, numbers())))),
      IxJS: () => ixSum(ixFrom(numbers()).pipe(ixMap(triple), ixFilter(isEven), ixMap(increment))),
      Readable: () => Readable.from(numbers()).map(triple).filter(isEven).map(increment).reduce(add, 0),
    });
    hold("caprange / streaming-iterables", times.caprange / times["streaming-iterables"], 0.5);
    hold("caprange / IxJS", times.caprange / times.IxJS, 1);
    hold("caprange / Readable", times.caprange / times.Readable, 1);
  },

  scale(folder) {
    console.log("One pass over 100 MB and over 1 GB, each in a process of its own");
    const paths = [100, 1000].map((size) => writeLog(join(folder, `${size}.log`), size * MB));
    for (const way of Object.keys(countErrors)) {
      const [small, large] = paths.map((path) =>
        JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), "--pass", way, path])),
      );
      const show = ({ time, memory }) => `${time.toFixed(0)} ms and ${(memory / MB).toFixed(0)} MB`;
      console.log(`  ${way}: ${show(small)}; ${show(large)}`);
      hold(`${way}, time for ten times the file`, large.time / small.time, 12);
      hold(`${way}, peak memory for ten times the file`, large.memory / small.memory, 1.5);
    }
  },
};

const args = process.argv.slice(2);
if (args[0] === "--pass") {
  const start = performance.now();
  await countErrors[args[1]](args[2]);
  console.log(JSON.stringify({ time: performance.now() - start, memory: process.resourceUsage().maxRSS * 1024 }));
} else {
  const unknown = args.find((name) => !Object.hasOwn(jobs, name));
  if (unknown) throw new Error(`there is no job "${unknown}"; the jobs are ${Object.keys(jobs).join(", ")}`);
  console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model}`);
  const folder = mkdtempSync(join(tmpdir(), "caprange-bench-"));
  try {
    for (const name of args.length ? args : Object.keys(jobs)) await jobs[name](folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
