export const NOT_PEERS = ["loop", "caprange", "fuseAll"];
export const LARGE = 1e5;

const geometricMean = (ratios) => Math.exp(ratios.reduce((total, ratio) => total + Math.log(ratio), 0) / ratios.length);
const fixed = (ratio) => (Number.isFinite(ratio) ? ratio.toFixed(2) : "");

function fastestPeer({ times }) {
  return Object.entries(times)
    .filter(([name]) => !NOT_PEERS.includes(name))
    .sort((a, b) => a[1] - b[1])[0];
}

/** The geometric mean over the rows of one contender's time to another's, or to the fastest peer's. */
const ratio = (rows, ours, theirs) =>
  geometricMean(rows.map((row) => row.times[ours] / (theirs ? row.times[theirs] : fastestPeer(row)[1])));

function table(head, rows) {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** One measurement, as multiples of its first contender. */
export function line({ part, job, size, times }) {
  const [[first, base], ...others] = Object.entries(times);
  const ratios = others.map(([name, time]) => `${name} ${fixed(time / base)}`);
  return `${job}, ${size} ${part}: ${first} ${(base / size).toFixed(1)} ns each; ${ratios.join(", ")}`;
}

/** The ratios of each job but those of the containers. One that was not measured is `NaN`. */
export function byJob(all) {
  const rows = all.filter((row) => row.part !== "containers");
  return [...new Set(rows.map((row) => row.job))].map((job) => {
    const large = rows.filter((row) => row.job === job && row.size >= LARGE);
    const small = rows.filter((row) => row.job === job && row.size < LARGE);
    return {
      job,
      peers: [...new Set(large.map((row) => fastestPeer(row)[0]))].join(", "),
      peer: ratio(large, "caprange"),
      fusedPeer: ratio(large, "fuseAll"),
      loop: ratio(large, "caprange", "loop"),
      fusedLoop: ratio(large, "fuseAll", "loop"),
      small: ratio(small, "caprange", "Array"),
      fusedSmall: ratio(small, "fuseAll", "Array"),
    };
  });
}

const COLUMNS = {
  peer: "to fastest peer",
  fusedPeer: "`fuseAll` to fastest peer",
  loop: "to loop",
  fusedLoop: "`fuseAll` to loop",
  small: "16 to `Array`",
  fusedSmall: "16 under `fuseAll` to `Array`",
};

/** Markdown tables of the ratios. */
export function summary(all) {
  const jobs = byJob(all);
  const keys = Object.keys(COLUMNS);
  const containers = all.filter((row) => row.part === "containers").map((row) => [row.job, ratio([row], "caprange")]);
  const overall = [
    ...keys.map((key) => [COLUMNS[key], jobs.map((job) => job[key]).filter(Number.isFinite)]),
    ["containers to js-sdsl", containers.map(([, value]) => value)],
  ].filter(([, ratios]) => ratios.length);
  return [
    [
      ["job", "fastest peer", ...Object.values(COLUMNS)],
      jobs.map((job) => [job.job, job.peers, ...keys.map((key) => fixed(job[key]))]),
    ],
    [["container job", "to js-sdsl"], containers.map(([job, value]) => [job, fixed(value)])],
    [
      ["over all jobs", "geometric mean", "worst"],
      overall.map(([what, ratios]) => [what, fixed(geometricMean(ratios)), fixed(Math.max(...ratios))]),
    ],
  ]
    .filter(([, rows]) => rows.length)
    .map(([head, rows]) => table(head, rows))
    .join("\n\n");
}
