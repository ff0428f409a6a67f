// Runs its arguments on Node 24, which it installs on first use. The `node` package is not a devDependency
// because its binary would then replace the user's own Node in every npm script.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL("../.cache/node-24/", import.meta.url));
const binary = `${folder}node_modules/node/bin/node`;

if (!existsSync(binary)) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    `${folder}package.json`,
    JSON.stringify({ dependencies: { node: "24" }, allowScripts: { node: true } }),
  );
  // What npm prints goes to standard error, so that standard output is the program's alone.
  execFileSync("npm", ["install", "--no-audit", "--no-fund"], { cwd: folder, stdio: ["ignore", 2, 2] });
}
process.exitCode = spawnSync(binary, process.argv.slice(2), { stdio: "inherit" }).status ?? 1;
