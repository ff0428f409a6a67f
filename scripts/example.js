// Compiles the examples against the built package, and runs the one named, with the remaining arguments.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { constants } from "node:os";
import { fileURLToPath } from "node:url";

const path = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url));
const [name, ...args] = process.argv.slice(2);

const tsc = [path("node_modules/typescript-7/bin/tsc"), "-p", path("examples")];
const { status } = spawnSync(process.execPath, tsc, { stdio: "inherit" });
if (status !== 0) process.exit(status ?? 1);

const lacksSqlite = name === "import" && !args.includes("--help") && parseInt(process.versions.node) < 24;
const node = lacksSqlite
  ? execFileSync(process.execPath, [path("scripts/node-24.js"), "-p", "process.execPath"], { encoding: "utf8" }).trim()
  : process.execPath;

// npm starts scripts in the package's folder, but file names are relative to where the user typed them.
const example = spawn(node, [path(`.cache/examples/${name}.js`), ...args], {
  stdio: "inherit",
  cwd: process.env.INIT_CWD,
});
// The example decides how to stop, and this process waits for it.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => example.kill(signal));
example.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
