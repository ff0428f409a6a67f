const NOT_PEERS = ["loop", "caprange", "fuse"];
const LARGE = 1e5;

const geometricMean = (ratios) => Math.exp(ratios.reduce((total, ratio) => total + Math.log(ratio), 0) / ratios.length);
const fixed = (ratio) => (Number.isFinite(ratio) ? ratio.toFixed(2) : "");

function fastestPeer({ times }) {
  return Object.entries(times)
    .filter(([name]) => !NOT_PEERS.includes(name))
    .sort((a, b) => a[1] - b[1])[0];
}

const toPeer = (row) => row.times.caprange / fastestPeer(row)[1];
const toArray = ({ times }) => times.caprange / times.Array;
const fusedToLoop = ({ times }) => times.fuse / times.loop;

function table(head, rows) {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** One measurement, as multiples of its first contender. */
export function line({ part, job, size, times }) {
  const [[first, base], ...others] = Object.entries(times);
  const ratios = others.map(([name, time]) => `${name} ${fixed(time / base)}`);
  return `${job}, ${size} ${part}: ${first} ${(base / size).toFixed(1)} ns each; ${ratios.join(", ")}`;
}

/** Markdown tables of the ratios, and of how they stand against the targets. */
export function summary(all) {
  const containers = all.filter((row) => row.part === "containers");
  const rows = all.filter((row) => row.part !== "containers");
  const jobs = [...new Set(rows.map((row) => row.job))].map((job) => {
    const own = rows.filter((row) => row.job === job);
    const large = own.filter((row) => row.size >= LARGE);
    const growth = own.flatMap((row) => {
      const tenth = large.find((other) => other.part === row.part && other.size * 10 === row.size);
      return tenth ? [row.times.caprange / tenth.times.caprange] : [];
    });
    return {
      job,
      peers: [...new Set(large.map((row) => fastestPeer(row)[0]))].join(", "),
      peer: geometricMean(large.map(toPeer)),
      worst: Math.max(...large.map(toPeer)),
      native: geometricMean(large.map(toArray)),
      loop: geometricMean(large.map(({ times }) => times.caprange / times.loop)),
      fused: geometricMean(large.map(fusedToLoop)),
      small: geometricMean(own.filter((row) => row.size < LARGE).map(toArray)),
      growth: geometricMean(growth),
    };
  });
  const column = (key) => jobs.map((job) => job[key]).filter(Number.isFinite);
  const targets = [
    ["default path to the fastest peer, geometric mean", geometricMean(column("peer")), 0.85],
    ["default path to the fastest peer, worst job", Math.max(...column("peer")), 1.1],
    ["16 elements to `Array` methods, geometric mean", geometricMean(column("small")), 1.5],
    ["16 elements to `Array` methods, worst job", Math.max(...column("small")), 1.5],
    ["`fuse` to the hand-written loop, geometric mean", geometricMean(column("fused")), 1.3],
    ["`sort` to `Array.prototype.sort`", jobs.find(({ job }) => job === "sort of an array")?.native, 1.1],
    ["ten times the elements, worst job", Math.max(...column("growth")), 12],
    ["containers to js-sdsl, worst job", Math.max(...containers.map(toPeer)), 1.2],
  ].filter(([, ratio]) => Number.isFinite(ratio));

  return [
    jobs.length &&
      table(
        [
          "job",
          "to fastest peer",
          "worst case",
          "fastest peer",
          "to loop",
          "`fuse` to loop",
          "16 to `Array`",
          "10× size",
        ],
        jobs.map((j) => [
          j.job,
          fixed(j.peer),
          fixed(j.worst),
          j.peers,
          ...[j.loop, j.fused, j.small, j.growth].map(fixed),
        ]),
      ),
    containers.length &&
      table(
        ["container job", "to js-sdsl"],
        containers.map((row) => [row.job, fixed(toPeer(row))]),
      ),
    table(
      ["measure", "ratio", "target", "met"],
      targets.map(([what, ratio, most]) => [what, fixed(ratio), most, ratio <= most ? "yes" : "no"]),
    ),
  ]
    .filter(Boolean)
    .join("\n\n");
}
