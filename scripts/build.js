// Builds dist/: for each entry point a module, and a declaration file with the parts of type-fest that it uses inlined.
// Node loads these few modules several times faster than it would one for each source file.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const STAGE = ".build";
const MAIN = resolve(STAGE, "src/index.d.ts");
const DISPOSABLE = '/// <reference lib="esnext.disposable" />\n';

/** Other entry points import the main one's types rather than copy them, so users' declarations can name them. */
const keepMainExternal = (entry) => ({
  name: "keep-main-external",
  resolveId(id, importer) {
    if (!importer || resolve(dirname(importer), id.replace(/\.js$/, ".d.ts")) !== MAIN) return null;
    return { id: join(relative(dirname(entry), dirname(MAIN)), "index.js"), external: true };
  },
});

const staged = (target) => resolve(STAGE, "src", relative("dist", target));

async function bundleCode(targets) {
  const input = Object.fromEntries(targets.map((target) => [relative("dist", target).slice(0, -3), staged(target)]));
  const bundle = await rollup({ input, treeshake: { moduleSideEffects: false } });
  await bundle.write({ dir: "dist", chunkFileNames: "shared/[name].js", minifyInternalExports: false });
}

async function bundleDeclarations(target) {
  const entry = staged(target);
  const bundle = await rollup({
    input: entry,
    makeAbsoluteExternalsRelative: false,
    plugins: [keepMainExternal(entry), dts({ includeExternal: ["type-fest"] })],
  });
  const { output } = await bundle.generate({ format: "es" });
  writeFileSync(target, DISPOSABLE + output[0].code.replace(/^\/\/\/ <reference lib=.*\n/gm, ""));
}

for (const folder of [STAGE, "dist"]) rmSync(folder, { recursive: true, force: true });
// `npm run typecheck` checks the source, so the build need not.
const tsc = ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json", "--noCheck", "--outDir", STAGE];
execFileSync(process.execPath, tsc, { stdio: "inherit" });
const entries = Object.values(JSON.parse(readFileSync("package.json", "utf8")).exports).filter(({ types }) => types);
await bundleCode(entries.map((entry) => entry.default));
for (const { types } of entries) await bundleDeclarations(types);
rmSync(STAGE, { recursive: true });
