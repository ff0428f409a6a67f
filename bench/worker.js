// Measures one part of the benchmark, in a process of its own, and sends the rows to run.js.
import { kinds } from "./elements.js";
import { race } from "./measure.js";
import { LARGE } from "./report.js";

const { part, sizes, only } = JSON.parse(process.argv[2]);
const wanted = (name) => new RegExp(only).test(name);

if (part === "containers") {
  const { default: jobs } = await import("./containers.js");
  for (const { name, size, contenders, prepare } of jobs.filter((job) => wanted(job.name))) {
    // Few runs of a tree job fit in a round, and a collection that falls in one would decide its median.
    process.send({ part, job: name, size, times: await race(name, contenders, { prepare, samples: 15 }) });
  }
} else {
  const [{ FUSED_JOBS, jobs }, { fuseAll, hasIteratorHelpers }, { warmUp }] = await Promise.all([
    import("./jobs.js"),
    import("./libraries.js"),
    import("./warm-up.js"),
  ]);
  warmUp();
  const { make, value } = kinds[part];
  const chosen = Object.entries(jobs(value)).filter(([job]) => wanted(job));
  for (const size of sizes) {
    const a = make(size);
    const b = make(size).reverse();
    for (const [job, ways] of chosen) {
      const contenders = Object.entries(ways)
        .filter(([name]) => name !== "helpers" || hasIteratorHelpers)
        .map(([name, run]) => [name, () => run(a, b)]);
      // The same function again, with the switch on. On a short input, that shows what having it on costs.
      if (FUSED_JOBS.test(job) || size < LARGE) contenders.push(["fuseAll", () => ways.caprange(a, b)]);
      process.send({
        part,
        job,
        size,
        times: await race(job, Object.fromEntries(contenders), { during: { fuseAll } }),
      });
    }
  }
}
process.disconnect();
