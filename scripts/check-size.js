// Holds what a bundler makes of the built package to its budgets, minified and gzipped. The budgets stop growth.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const bundles = [
  { name: "retro, chain and toArray", exported: "{ retro, chain, toArray }", budget: 8100 },
  { name: "pipe, map, filter, take and toArray", exported: "{ pipe, map, filter, take, toArray }", budget: 8000 },
  { name: "all of caprange", exported: "*", budget: 39200 },
  { name: "all of caprange/async", exported: "*", from: "caprange/async", budget: 23200 },
];

for (const { name, exported, from = "caprange", budget } of bundles) {
  const { outputFiles } = await build({
    stdin: { contents: `export ${exported} from "${from}";`, resolveDir: import.meta.dirname },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(`${name}: ${size} bytes; budget ${budget}`);
  if (size > budget) process.exitCode = 1;
}
