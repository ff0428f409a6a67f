import { deepStrictEqual } from "node:assert";
import { do_not_optimize as keep, measure } from "mitata";
import { NOT_PEERS } from "./report.js";

const ROUNDS = 3;
// A forced collection would throw away optimised code, and a short turn would then measure the compiler.
const OPTIONS = { gc: false, min_cpu_time: 40e6, warmup_samples: 1, batch_samples: 256, batch_threshold: 20e3 };
/** A run of this many nanoseconds averages out its own noise, so one in each round will do. */
const SLOW = 50e6;

/** The result of one run, and its nanoseconds. */
function once(run, argument) {
  const start = performance.now();
  return [run(argument), (performance.now() - start) * 1e6];
}

async function median(run, prepare, samples) {
  const timed = prepare
    ? function* () {
        yield { [0]: prepare, bench: (state) => keep(run(state)) };
      }
    : () => keep(run());
  return (await measure(timed, { ...OPTIONS, min_samples: samples })).p50;
}

/**
 * Nanoseconds for each contender, after checking that all give the same result. The contenders take turns for
 * a few rounds and each keeps its best median, so that a busy moment does not count against one of them.
 *
 * By a contender's name, `prepare` makes the argument of each run, and `during` turns something on for its turn and
 * returns what turns it off. Neither is timed.
 */
export async function race(label, contenders, { prepare = {}, during = {}, samples = 3 }) {
  const entries = Object.entries(contenders);
  const times = {};
  let expected;
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of entries) {
      const peers = Object.keys(times).filter((other) => !NOT_PEERS.includes(other));
      const isBehind = times[name] > 5e6 && times[name] > 2 * Math.min(...peers.map((peer) => times[peer]));
      // A peer that is slow and far behind another cannot be the fastest, so its first round will do.
      if (peers.includes(name) && isBehind) continue;
      const undo = during[name]?.();
      const [result, single] = once(run, prepare[name]?.());
      if (!round) deepStrictEqual(result, (expected ??= result), `${label}: ${name} gives another result`);
      const time =
        Math.min(single, times[name] ?? Infinity) > SLOW ? single : await median(run, prepare[name], samples);
      times[name] = Math.min(times[name] ?? Infinity, time);
      undo?.();
    }
  }
  return times;
}
