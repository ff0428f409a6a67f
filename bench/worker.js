// Measures one part of the benchmark, in a process of its own, and sends the rows to run.js.
import { kinds } from "./elements.js";
import { race } from "./measure.js";

const { part, sizes, only } = JSON.parse(process.argv[2]);
const wanted = (name) => new RegExp(only).test(name);

if (part === "containers") {
  const { default: jobs } = await import("./containers.js");
  for (const { name, size, contenders, prepare } of jobs.filter((job) => wanted(job.name))) {
    // Few runs of a tree job fit in a round, and a collection that falls in one would decide its median.
    process.send({ part, job: name, size, times: await race(name, contenders, prepare, 25) });
  }
} else {
  const [{ jobs }, { hasIteratorHelpers }, { warmUp }] = await Promise.all([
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
      process.send({ part, job, size, times: await race(job, Object.fromEntries(contenders)) });
    }
  }
}
process.disconnect();
