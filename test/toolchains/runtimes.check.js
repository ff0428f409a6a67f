// Runtimes, Jest and bundlers. piscina is not installed.
import { deepEqual, equal, match, ok } from "node:assert/strict";
import { existsSync, readFileSync, statSync } from "node:fs";
import { test } from "node:test";
import { promisify } from "node:util";
import { runInNewContext } from "node:vm";
import { buildSync, transformSync } from "esbuild";
import { ENTRY_POINTS, NODE_24, project, requireTool, TARBALL, tool } from "./project.js";

const { path, read, write, run, attempt, link } = project(TARBALL);

for (const [format, file] of Object.entries({ esm: "esm.mjs", cjs: "cjs.cjs" })) {
  write(file, transformSync(read("program.ts"), { loader: "ts", format }).code);
}
write("import.mjs", 'import { check } from "./esm.mjs"; check().then(console.log);');
write("require.cjs", 'require("./cjs.cjs").check().then(console.log);');
write(
  "one-copy.mjs",
  `import { createRequire } from "node:module";
  for (const entry of ${JSON.stringify(ENTRY_POINTS)}) {
    const required = createRequire(import.meta.url)(entry);
    for (const [name, value] of Object.entries(await import(entry))) if (required[name] !== value) console.log(name);
  }`,
);

test("the program uses every entry point", () => {
  for (const entry of ENTRY_POINTS) ok(read("program.ts").includes(`from "${entry}"`), entry);
});

for (const [name, command] of Object.entries({
  Node: ["node"],
  "Node 24": ["node", NODE_24],
  Bun: [tool(".bin/bun"), "--no-install"],
  Deno: [tool(".bin/deno"), "run", "--allow-read", "--cached-only"],
})) {
  test(`${name} imports it and requires it, as one copy`, () => {
    const printed = ["import.mjs", "require.cjs", "one-copy.mjs"].map((file) => run(...command, file));
    deepEqual(printed, ["ok", "ok", ""]);
  });
}

test("a Node that cannot require an ES module, such as 22.11, requires it", () => {
  equal(run("node", "--no-experimental-require-module", "require.cjs"), "ok");
});

test("without piscina, the first parallel pass says what to install", () => {
  const { stderr } = attempt("node", "-e", 'require("caprange/parallel").parallel([]).count()');
  match(stderr, /parallel: it needs the package piscina; run "npm install piscina@5"/);
});

test("Jest with ts-jest, as config:init leaves it", () => {
  link("jest", "ts-jest", "typescript");
  run(tool(".bin/ts-jest"), "config:init");
  write("tsconfig.json", JSON.stringify({ compilerOptions: { strict: true, target: "es2022", skipLibCheck: true } }));
  write(
    "program.test.ts",
    `import { check } from "./program";
    declare const test: any, expect: any;
    test("check", async () => expect(await check()).toBe("ok"));`,
  );
  const jest = [tool("jest/bin/jest.js"), "--json", `--cacheDirectory=${path("jest-cache")}`];
  for (const node of [[], [NODE_24]]) equal(JSON.parse(run("node", ...node, ...jest)).numPassedTests, 1);
});

/** Runs a bundle where there is nothing but the language. */
const runBundle = (code) => runInNewContext(`${code}; program.check()`);

async function webpack(entry) {
  const output = { path: path("webpack"), filename: `${entry}.js`, library: "program" };
  const stats = await promisify(requireTool("webpack"))({ mode: "production", context: path(""), entry, output });
  equal(stats.toString("errors-warnings"), "webpack compiled successfully");
  return read(`webpack/${entry}.js`);
}

test("webpack bundles it for a browser in production mode, and leaves out what is unused", async () => {
  const whole = await webpack("./esm.mjs");
  equal(await runBundle(whole), "ok");
  write("little.mjs", 'export { retro } from "caprange";');
  ok((await webpack("./little.mjs")).length < whole.length / 3);
});

test("a bundler takes the same files for import and for require", () => {
  const [imported, required] = ["esm.mjs", "cjs.cjs"].map((entry) => {
    const options = { entryPoints: [entry], absWorkingDir: path(""), bundle: true, write: false, metafile: true };
    return Object.keys(buildSync(options).metafile.inputs).filter((file) => file !== entry);
  });
  deepEqual(required.sort(), imported.sort());
});

test("it works after Babel's loose mode", async () => {
  const options = { entryPoints: [path("esm.mjs")], bundle: true, write: false, globalName: "program" };
  const presets = [[requireTool("@babel/preset-env"), { loose: true, targets: "ie 11" }]];
  const babel = { presets, configFile: false, sourceType: "script", compact: true };
  const { code } = requireTool("@babel/core").transformSync(buildSync(options).outputFiles[0].text, babel);
  equal(await runBundle(code), "ok");
});

test("Metro resolves it with package exports off", () => {
  const lookUp = (file) =>
    existsSync(file) ? { exists: true, type: statSync(file).isFile() ? "f" : "d", realPath: file } : { exists: false };
  const getPackage = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : null);
  const context = {
    originModulePath: path("esm.mjs"),
    unstable_enablePackageExports: false,
    mainFields: ["react-native", "browser", "main"],
    sourceExts: ["js", "jsx", "json", "ts", "tsx"],
    assetExts: new Set(),
    nodeModulesPaths: [],
    fileSystemLookup: lookUp,
    doesFileExist: (file) => lookUp(file).type === "f",
    getPackage,
    getPackageForModule: () => null,
    redirectModulePath: (file) => file,
  };
  const { filePath } = requireTool("metro-resolver").resolve(context, "caprange", "ios");
  equal(run("node", "-p", `require(${JSON.stringify(filePath)}).text([1, 2])`), "12");
});

for (const date of ["2024-09-23", "2026-08-01"]) {
  test(`workerd of ${date} runs it with nodejs_compat, and parallel says that there are no threads`, () => {
    write(
      "worker.mjs",
      `import { parallel } from "caprange/parallel";
      import { check } from "./esm.mjs";
      import { squaresBelow } from "./tasks.mjs";
      const refusal = () => parallel([3]).map(squaresBelow).sum().catch((error) => error.message);
      export default { test: async () => console.log(await check(), squaresBelow(3), await refusal()) };`,
    );
    buildSync({ entryPoints: [path("worker.mjs")], bundle: true, format: "esm", outfile: path("bundled.js") });
    write(
      "workerd.capnp",
      `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (
        modules = [(name = "main.js", esModule = embed "bundled.js")],
        compatibilityDate = "${date}",
        compatibilityFlags = ["nodejs_compat"],
      ))]);`,
    );
    const { stdout, stderr } = attempt(tool(".bin/workerd"), "test", "workerd.capnp");
    match(stdout + stderr, /ok 5 parallel: this runtime has no worker threads/);
  });
}
