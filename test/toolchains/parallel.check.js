// caprange/parallel with piscina installed, however the tasks' module is written, built or loaded.
import { equal, match } from "node:assert/strict";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { NODE_24, PISCINA, project, TARBALL, tool } from "./project.js";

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
