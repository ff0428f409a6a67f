// Measures caprange/async against its rivals, as ratios within one run.
//   node bench/async.js [lines] [kept] [entries] [stages] [scale]      (all by default)
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { closeSync, createReadStream, mkdtempSync, openSync, readFileSync, rmSync, writeSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { file, fromAsync, lines } from "caprange/async";
import { from as ixFrom, sum as ixSum } from "ix/asynciterable";
import { filter as ixFilter, map as ixMap } from "ix/asynciterable/operators";
import * as streaming from "streaming-iterables";
import { eachLine } from "./hand-written-lines.js";

const MB = 1e6;
const isError = (line) => line.includes("ERROR");
const timeOf = (second) => new Date(1.7e12 + second * 1000).toISOString();

/**
 * Writes about `size` bytes of a log, with lines of about 100 bytes and 10,000 entries to a second. One entry in 500 is
 * an error with a stack trace of three lines, and one in 100 is not ASCII.
 */
function writeLog(path, size) {
  const handle = openSync(path, "w");
  const block = Array.from({ length: 10_000 }, (_, i) => {
    const level = i % 500 ? (i % 7 ? "INFO " : "WARN ") : "ERROR";
    const user = i % 100 === 1 ? "José" : "guest";
    const trace = i % 500 ? "" : "    at handle (/srv/shop/orders.js:120:17)\n".repeat(3);
    return `@ ${level} GET /orders/${i * 7919} for ${user} from 10.0.${i % 251}.${i % 199} status 200 took ${i % 997} ms\n${trace}`;
  }).join("");
  for (let written = 0, second = 0; written < size; second++) {
    written += writeSync(handle, block.replaceAll("@", timeOf(second)));
  }
  closeSync(handle);
  return path;
}

/** The median milliseconds of each contender. They take turns, and must all give the same result. */
async function race(contenders, rounds = 5) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  let expected;
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const start = performance.now();
      const result = await run();
      times[name].push(performance.now() - start);
      deepStrictEqual(result, (expected ??= result), `${name} gives another result`);
    }
  }
  const medians = Object.entries(times).map(([name, all]) => [name, all.sort((a, b) => a - b)[rounds >> 1]]);
  for (const [name, time] of medians) console.log(`  ${name}: ${time.toFixed(0)} ms`);
  return Object.fromEntries(medians);
}

function hold(what, ratio, most) {
  console.log(`${what}: ${ratio.toFixed(2)}; at most ${most}, ${ratio <= most ? "met" : "MISSED"}`);
  if (!(ratio <= most)) process.exitCode = 1;
}

const errors = {
  forwards: (path) => lines(file(path)).filter(isError),
  backwards: (path) => lines(file(path)).retro().filter(isError),
};

/** What `--pass` measures, in a process of its own. */
const passes = {
  async scale(range) {
    const start = performance.now();
    await range.count();
    return { time: performance.now() - start, memory: process.resourceUsage().maxRSS * 1024 };
  },
  async kept(range) {
    // Node may keep a decoded text outside the heap, and frees that only a turn after it is collected.
    async function used() {
      for (let round = 0; round < 3; round++) await new Promise((resolve) => setTimeout(resolve, 10, globalThis.gc()));
      const { heapUsed, external } = process.memoryUsage();
      return heapUsed + external;
    }
    await range.count();
    const before = await used();
    const kept = await range.toArray();
    return { held: (await used()) - before, count: kept.length, text: kept.join("").length };
  },
};

const inProcess = (...args) =>
  JSON.parse(execFileSync(process.execPath, ["--expose-gc", fileURLToPath(import.meta.url), "--pass", ...args]));

const jobs = {
  async lines(path) {
    console.log("The matching lines of a log of 100 MB");
    const reader = () => createInterface({ input: createReadStream(path), crlfDelay: Infinity });
    const ours = {
      forwards: () => errors.forwards(path).toArray(),
      backwards: async () => (await errors.backwards(path).toArray()).reverse(),
    };
    const close = await race(
      {
        ...ours,
        async "hand-written"() {
          const found = [];
          await eachLine(path, (line) => isError(line) && found.push(line));
          return found;
        },
      },
      15,
    );
    hold("forwards / hand-written", close.forwards / close["hand-written"], 1.5);
    hold("backwards / hand-written, forwards", close.backwards / close["hand-written"], 1.7);
    hold("backwards / forwards", close.backwards / close.forwards, 1.5);
    const times = await race({
      forwards: ours.forwards,
      async "readline, for await"() {
        const found = [];
        for await (const line of reader()) if (isError(line)) found.push(line);
        return found;
      },
      "readline, events": () =>
        new Promise((resolve) => {
          const found = [];
          reader()
            .on("line", (line) => isError(line) && found.push(line))
            .on("close", () => resolve(found));
        }),
    });
    hold("forwards / readline with for await", times.forwards / times["readline, for await"], 0.7);
    hold("forwards / readline with events", times.forwards / times["readline, events"], 0.7);
  },

  kept(path) {
    console.log("The memory that those lines hold, each way in a process of its own");
    for (const way of Object.keys(errors)) {
      const { held, count, text } = inProcess("kept", way, path);
      console.log(
        `  ${way}: ${count} lines of ${(text / MB).toFixed(2)} MB hold ${(held / text).toFixed(0)} times that`,
      );
      hold(`${way}, MB held`, held / MB, 12);
    }
  },

  async entries(path) {
    console.log("The entries of the later half of that log, counted by level");
    const since = timeOf(50);
    const continues = (line) => !/^\d{4}-/.test(line);
    const levelOf = (entry) => entry[0].slice(25, 30);
    // The loop is told where to start, and we must search for it.
    const start = readFileSync(path).indexOf(since);
    const times = await race(
      {
        async caprange() {
          const entries = lines(file(path)).chunkBy((_, line) => continues(line));
          const [, rest] = await entries.bisect(([first]) => first < since);
          return rest.countBy(levelOf);
        },
        async "hand-written"() {
          const counts = new Map();
          let entry;
          function count() {
            const level = levelOf(entry);
            counts.set(level, (counts.get(level) ?? 0) + 1);
          }
          function add(line) {
            if (continues(line)) return entry.push(line);
            if (entry) count();
            entry = [line];
          }
          await eachLine(path, add, start);
          count();
          return counts;
        },
      },
      15,
    );
    hold("caprange / hand-written", times.caprange / times["hand-written"], 2);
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

  scale(path) {
    console.log("One pass over 100 MB and over 1 GB, each in a process of its own");
    const paths = [path, writeLog(`${path}.large`, 1000 * MB)];
    for (const way of Object.keys(errors)) {
      const [small, large] = paths.map((each) => inProcess("scale", way, each));
      const show = ({ time, memory }) => `${time.toFixed(0)} ms and ${(memory / MB).toFixed(0)} MB`;
      console.log(`  ${way}: ${show(small)}; ${show(large)}`);
      hold(`${way}, time for ten times the file`, large.time / small.time, 12);
      hold(`${way}, peak memory for ten times the file`, large.memory / small.memory, 1.5);
    }
  },
};

const args = process.argv.slice(2);
if (args[0] === "--pass") {
  const [, job, way, path] = args;
  console.log(JSON.stringify(await passes[job](errors[way](path))));
} else {
  const unknown = args.find((name) => !Object.hasOwn(jobs, name));
  if (unknown) throw new Error(`there is no job "${unknown}"; the jobs are ${Object.keys(jobs).join(", ")}`);
  console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model}`);
  const folder = mkdtempSync(join(tmpdir(), "caprange-bench-"));
  try {
    const path = writeLog(join(folder, "app.log"), 100 * MB);
    for (const name of args.length ? args : Object.keys(jobs)) await jobs[name](path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
