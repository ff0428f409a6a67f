// Writes the files that follow from the functions and their doc comments. With --check it only names the stale ones.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { loadSource } from "./generate/exports.js";
import { PROBES } from "./generate/gates.js";
import { findMethods, methodFiles } from "./generate/methods.js";
import { referenceFiles } from "./generate/reference.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const source = loadSource(PROBES);
const files = { ...methodFiles(source, findMethods(source)), ...referenceFiles(source) };

for (const [filepath, draft] of Object.entries(files)) {
  const text = await format(draft, { ...(await resolveConfig(filepath)), filepath });
  if (existsSync(filepath) && readFileSync(filepath, "utf8") === text) continue;
  if (process.argv.includes("--check")) {
    console.error(`${filepath} is stale: run \`npm run generate\``);
    process.exitCode = 1;
  } else writeFileSync(filepath, text);
}
