// Builds dist/: one JavaScript file for each source file, so that bundlers drop what is not imported, and one
// declaration file for each entry point, with the parts of type-fest that it uses inlined.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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

async function bundleDeclarations(target) {
  const entry = resolve(STAGE, "src", relative("dist", target));
  if (!existsSync(entry)) return;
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
cpSync(join(STAGE, "src"), "dist", { recursive: true, filter: (path) => !path.endsWith(".d.ts") });
for (const { types } of Object.values(JSON.parse(readFileSync("package.json", "utf8")).exports)) {
  if (types) await bundleDeclarations(types);
}
rmSync(STAGE, { recursive: true });
