// npm run bench -- [--only REGEX] [--parts integers,doubles,records,containers] [--sizes 16,1e5,1e6] [--chart FILE]
import { fork } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { chart } from "./chart.js";
import { bytesHeld } from "./memory.js";
import { byJob, line, summary } from "./report.js";

const { values } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    parts: { type: "string", default: "integers,doubles,records,containers" },
    sizes: { type: "string", default: "16,1e5,1e6" },
    chart: { type: "string" },
  },
});

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
const rows = [];
for (const part of values.parts.split(",")) {
  const task = { part, only: values.only, sizes: values.sizes.split(",").map(Number) };
  const worker = fork(new URL("worker.js", import.meta.url), [JSON.stringify(task)], { execArgv: ["--expose-gc"] });
  worker.on("message", (row) => {
    rows.push(row);
    console.log(line(row));
  });
  const [code] = await once(worker, "exit");
  if (code !== 0) process.exit(1);
}
console.log(`\n${summary(rows)}\n`);
if (values.chart) writeFileSync(values.chart, chart(byJob(rows)));
for (const size of values.only ? [] : [1e6, 1e7])
  console.log(`Heap held at the end of ${size} elements: ${Math.round(bytesHeld(size) / 1024)} kB`);
