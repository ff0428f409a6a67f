import { deepStrictEqual } from "node:assert";
import { do_not_optimize as keep, measure } from "mitata";

const ROUNDS = 3;

/**
 * Nanoseconds for each contender, after checking that all give the same result. The contenders take turns for
 * a few rounds and each keeps its best median, so that a busy moment does not count against one of them.
 */
export async function race(label, contenders, prepare = {}, samples = 3) {
  const entries = Object.entries(contenders);
  const [expected, ...results] = entries.map(([name, run]) => run(prepare[name]?.()));
  results.forEach((result, i) =>
    deepStrictEqual(result, expected, `${label}: ${entries[i + 1][0]} gives another result`),
  );

  const times = {};
  const options = { min_cpu_time: 100e6, min_samples: samples, warmup_samples: 1 };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of entries) {
      // One that is slow and far behind cannot be the fastest, so its first round will do.
      if (times[name] > 50e6 && times[name] > 2 * Math.min(...Object.values(times)) && name !== "caprange") continue;
      const timed = prepare[name]
        ? function* () {
            yield { [0]: prepare[name], bench: (state) => keep(run(state)) };
          }
        : () => keep(run());
      const { p50 } = await measure(timed, { ...options });
      times[name] = Math.min(times[name] ?? Infinity, p50);
    }
  }
  return times;
}
