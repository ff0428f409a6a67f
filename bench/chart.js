const WIDTH = 760;
const LEFT = 200;
const RIGHT = 50;
const TOP = 78;
const ROW = 34;
const BAR = 12;
const SERIES = [
  { key: "peer", label: "default", colour: "#4269d0" },
  { key: "fusedPeer", label: "with fuseAll()", colour: "#e08a1e" },
];

const text = (x, y, content, attributes = "") => `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
const box = (x, y, width, colour) => `<rect x="${x}" y="${y}" width="${width}" height="${BAR}" fill="${colour}"/>`;

/** An SVG picture with a bar for each job's time, as a share of the fastest peer's. */
export function chart(all) {
  const jobs = all.filter(({ peer }) => Number.isFinite(peer)).sort((a, b) => a.peer - b.peer);
  const most = Math.max(1.1, ...jobs.flatMap((job) => SERIES.map(({ key }) => job[key] || 0)));
  const length = (ratio) => Math.round((ratio / most) * (WIDTH - LEFT - RIGHT));
  const bottom = TOP + jobs.length * ROW;
  const even = LEFT + length(1);
  const title = `Time as a share of the fastest peer's, on Node ${parseInt(process.versions.node)}. Shorter is faster.`;

  const legend = SERIES.flatMap(({ label, colour }, i) => [
    box(LEFT + 90 * i, 44, BAR, colour),
    text(LEFT + 90 * i + 18, 55, label),
  ]);
  const rows = jobs.flatMap((job, row) => {
    const measured = SERIES.filter(({ key }) => Number.isFinite(job[key]));
    const middle = TOP + (row + 0.5) * ROW;
    const bars = measured.flatMap(({ key, colour }, i) => {
      const y = middle + (i - measured.length / 2) * (BAR + 1);
      const label = text(LEFT + length(job[key]) + 5, y + 10, job[key].toFixed(2), 'class="figure"');
      return [box(LEFT, y, length(job[key]), colour), label];
    });
    return [text(LEFT - 10, middle + 4, job.job, 'text-anchor="end"'), ...bars];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 12}" viewBox="0 0 ${WIDTH} ${bottom + 12}" role="img">`,
    `<title>${title}</title>`,
    "<style>text { font: 13px sans-serif; fill: #222 } .title { font-weight: bold } .figure { font-size: 11px; stroke: #fff; stroke-width: 4; paint-order: stroke }</style>",
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(WIDTH / 2, 26, title, 'class="title" text-anchor="middle"'),
    ...legend,
    `<path d="M${even} ${TOP - 4}V${bottom}" stroke="#666" stroke-dasharray="4 3"/>`,
    text(even, TOP - 10, "fastest peer", 'text-anchor="middle"'),
    ...rows,
    "</svg>\n",
  ].join("\n");
}
