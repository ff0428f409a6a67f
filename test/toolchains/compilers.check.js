// Each compiler and module setting, with declarations emitted and the output run. piscina is not installed.
import { equal } from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { devTool, project, ROOT, TARBALL, tool } from "./project.js";

const { read, write, run, compile } = project(TARBALL);
const OLDEST = tool("typescript-5.5");

write("imported.mts", read("program.ts"));
write("required.cts", read("program.ts"));
// It imports one entry point, and its declarations must name the types of another.
write("indirect.cts", 'import { Vector } from "caprange/containers"; export const r = new Vector([1]).toRange();');
write(
  "mixed.mts",
  `import { Vector } from "caprange/containers";
  import { vector } from "./required.cjs";
  export const same: Vector<number> = vector;`,
);

const BOTH = ["imported.mts", "required.cts", "indirect.cts", "mixed.mts"];
const node10 = [["program.ts"], { module: "commonjs", moduleResolution: "node10" }, "program.js"];
const bundler = [["imported.mts"], { module: "esnext", moduleResolution: "bundler" }, "imported.mjs"];
const node16 = [BOTH, { module: "node16" }, "required.cjs"];
const nodenext = [BOTH, { module: "nodenext" }, "imported.mjs"];

for (const [version, compiler, settings] of [
  ["5.5", OLDEST, { node10, node16, bundler }],
  ["5.9", devTool("typescript-5.9"), { nodenext }],
  ["6", devTool("typescript"), { node16 }],
  ["7", devTool("typescript-7"), { node16, nodenext, bundler }],
]) {
  for (const [name, [files, options, output]] of Object.entries(settings)) {
    test(`TypeScript ${version} with ${name}`, () => {
      const outDir = `out-${version}-${name}`;
      compile(compiler, files, { ...options, declaration: true, outDir });
      equal(run("node", "-e", `import("./${outDir}/${output}").then((m) => m.check()).then(console.log)`), "ok");
    });
  }
}

test("TypeScript 5.5 passes the type tests", () => {
  run("node", join(OLDEST, "bin/tsc"), "-p", join(ROOT, "test-d/tsconfig.oldest.json"));
});
