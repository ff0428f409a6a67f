// Holds what a bundler makes of the built package to its budgets, minified and gzipped. The budgets stop growth. They
// are above the targets, for the reasons in docs/performance.md.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const bundles = [
  { name: "retro, chain and toArray", exported: "{ retro, chain, toArray }", budget: 6900, target: 4000 },
  { name: "all of caprange", exported: "*", budget: 27500, target: 22000 },
];

for (const { name, exported, budget, target } of bundles) {
  const { outputFiles } = await build({
    stdin: { contents: `export ${exported} from "caprange";`, resolveDir: import.meta.dirname },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(`${name}: ${size} bytes; budget ${budget}; target ${target}, ${size > target ? "missed" : "met"}`);
  if (size > budget) process.exitCode = 1;
}
