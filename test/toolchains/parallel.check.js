// caprange/parallel with piscina installed, however the tasks' module is written, built or loaded.
import { doesNotMatch, equal, match } from "node:assert/strict";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { NODE_24, OLDEST_PISCINA, PISCINA, project, TARBALL, tool } from "./project.js";

const { path, read, write, run, attempt, link } = project(TARBALL, PISCINA);

const TOTAL = "parallel([2, 3, 4]).map(squaresBelow).sum()";
const required = (tasks) =>
  `const { parallel } = require("caprange/parallel"), { squaresBelow } = require("${tasks}");`;
const imported = (tasks) => `import { parallel } from "caprange/parallel"; import { squaresBelow } from "${tasks}";`;

write("tasks.mts", read("tasks.mjs").replace("(n)", "(n: number)"));
write("tasks.ts", read("tasks.mts"));
write("main.cjs", `${required("./tasks.cjs")} ${TOTAL}.then(console.log);`);
for (const ending of ["mjs", "mts", "ts"]) {
  write(`main.${ending}`, `${imported(`./tasks.${ending}`)} ${TOTAL}.then(console.log);`);
}

for (const [name, command] of Object.entries({
  "an ES module": ["node", "main.mjs"],
  CommonJS: ["node", "main.cjs"],
  "the CommonJS build": ["node", "--no-experimental-require-module", "main.cjs"],
  "an ES module on Node 24": ["node", NODE_24, "main.mjs"],
  "CommonJS on Node 24": ["node", NODE_24, "main.cjs"],
  "TypeScript on Node 24": ["node", NODE_24, "main.mts"],
  "an ES module under tsx": [tool(".bin/tsx"), "main.mts"],
  "CommonJS under tsx": [tool(".bin/tsx"), "main.ts"],
  "node --import tsx": ["node", "--import", tool("tsx/dist/loader.mjs"), "main.mts"],
  "V8's coverage": ["env", `NODE_V8_COVERAGE=${path("coverage")}`, "node", "main.mjs"],
  Bun: [tool(".bin/bun"), "--no-install", "main.mts"],
  Deno: [tool(".bin/deno"), "run", "--allow-read", "--allow-env", "--allow-sys", "--cached-only", "main.mts"],
})) {
  test(name, () => equal(run(...command), "20"));
}

for (const packages of ["external", "bundle"]) {
  test(`esbuild with --keep-names and --packages=${packages}`, () => {
    const build = { bundle: true, minify: true, keepNames: true, platform: "node", format: "esm", packages };
    const entryPoints = [path("main.mjs"), path("tasks.mjs")];
    const output = { outdir: path(packages), outExtension: { ".js": ".mjs" } };
    buildSync({ ...build, ...output, entryPoints, external: ["./tasks.mjs"] });
    equal(run("node", `${packages}/main.mjs`), "20");
  });
}

test("Jest, whose coverage rewrites the task", () => {
  link("jest");
  write("jest-tasks.js", read("tasks.cjs"));
  write("a.test.js", `${required("./jest-tasks.js")} test("sum", async () => expect(await ${TOTAL}).toBe(20));`);
  const report = run(
    tool(".bin/jest"),
    "--coverage",
    "--coverageReporters=none",
    "--json",
    `--cacheDirectory=${path("jest-cache")}`,
  );
  equal(JSON.parse(report).numPassedTests, 1);
});

test("where a worker cannot load TypeScript, the error says what to do", () => {
  write(
    "typed.mjs",
    `import { parallel, task } from "caprange/parallel";
    await parallel([1]).map(task(import.meta.resolve("./tasks.mts"), () => 1)).count();`,
  );
  const { stderr } = attempt("node", NODE_24, "--no-experimental-strip-types", "typed.mjs");
  match(stderr, /failed to load .*tasks\.mts.*under tsx/);
});

test("where it can, and the module fails for another reason, the error says nothing of TypeScript", () => {
  write("aliased.mts", 'import "@/alias";');
  write("aliased.mjs", read("typed.mjs").replace("tasks.mts", "aliased.mts"));
  const { stderr } = attempt("node", NODE_24, "aliased.mjs");
  match(stderr, /failed to load .*aliased\.mts.*aliases/);
  doesNotMatch(stderr, /under tsx/);
});

for (const [format, ending] of Object.entries({ esm: "mjs", cjs: "cjs" })) {
  test(`a bundle in ${format} that has swallowed the tasks is told to leave them out`, () => {
    const outfile = path(`whole.${ending}`);
    buildSync({ entryPoints: [path("main.mjs")], bundle: true, platform: "node", format, outfile, logLevel: "error" });
    match(attempt("node", outfile).stderr, /TypeError: .*keep the module of tasks out of the bundle/);
  });
}

for (const piscina of [OLDEST_PISCINA, PISCINA]) {
  test(`passes that queue, stop and grow the pool, on ${piscina}`, () => {
    const { run: runThere } = piscina === PISCINA ? { run } : project(TARBALL, piscina);
    for (const node of [[], [NODE_24]]) equal(runThere("node", ...node, "pool.mjs"), "ok");
  });
}

test("Vite's dev server, as the tasks and their imports are edited", () => {
  link("vite");
  equal(run("node", "dev-server.mjs"), "ok");
});
