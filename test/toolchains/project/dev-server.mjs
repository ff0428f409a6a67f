// Edits modules of tasks under Vite's dev server, and runs them again. It prints "ok".
import { deepEqual, equal, rejects } from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parallel } from "caprange/parallel";
import { createServer } from "vite";

const server = await createServer({ logLevel: "silent", server: { middlewareMode: true, ws: false, watch: null } });

/** Saves a file, and tells the server as its watcher would. */
function save(name, text) {
  writeFileSync(name, text);
  server.moduleGraph.onFileChange(resolve(name));
}

/** Each function uses an import, so Vite rewrites it and its text differs from the one that a worker sees. */
function saveTasks(name, bodies, between = "") {
  const tasks = Object.entries(bodies).map(
    ([key, body]) => `export const ${key} = task(import.meta.url, (x) => ${body});`,
  );
  const imports = 'import { task } from "caprange/parallel"; import { factor } from "./factor.mjs";';
  const later = "export const later = (n) => task(import.meta.url, (x) => n * factor);";
  save(name, [imports, later, tasks.join(`\n${between}\n`)].join("\n"));
}

const load = (name) => server.ssrLoadModule(`/${name}`);
const run = (task) => parallel([1]).map(task).sum();

save("factor.mjs", "export const factor = 10;");
saveTasks("a.mjs", { scale: "x * factor" });
const first = await load("a.mjs");
equal(await run(first.scale), 10);
await rejects(run(first.later(5)), /not exported/);

// A pass that is under way keeps its code.
const ones = Array(20).fill(1);
const underWay = parallel(ones, { threads: 1, unitSize: 1 }).map(first.scale)[Symbol.asyncIterator]();
await underWay.next();

saveTasks("a.mjs", { shift: "x + factor", scale: "2 * x * factor" });
const second = await load("a.mjs");
deepEqual([await run(second.shift), await run(second.scale)], [11, 20]);
await rejects(run(first.scale), /earlier version/);
await rejects(run(second.later(5)), /not exported/);
for await (const result of underWay) equal(result, 10);

save("factor.mjs", "export const factor = 100;");
equal(await run((await load("a.mjs")).scale), 200);

// The threads have loaded the older import, though for another module.
save("factor.mjs", "export const factor = 1000;");
for (const sign of ["+", "-"]) {
  saveTasks("b.mjs", { scale: "x * factor", shift: `x ${sign} factor` }, "await new Promise((go) => setTimeout(go));");
  const { scale, shift } = await load("b.mjs");
  deepEqual([await run(scale), await run(shift)], [1000, sign === "+" ? 1001 : -999]);
}

// The file changes between its evaluation here and in the workers.
saveTasks("c.mjs", { scale: "x * factor" });
const early = await load("c.mjs");
await sleep(20);
saveTasks("c.mjs", { shift: "x + factor", scale: "x * factor" });
await rejects(run(early.scale), /earlier version/);

await server.close();
console.log("ok");
