// Holds what a bundler makes of the built package to its budgets, minified and gzipped.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const budgets = [
  ["retro, chain and toArray", 'export { retro, chain, toArray } from "caprange";', 4000],
  ["all of caprange", 'export * from "caprange";', 22000],
];

for (const [name, contents, most] of budgets) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(`${name}: ${size} bytes, of at most ${most}`);
  if (size > most) process.exitCode = 1;
}
