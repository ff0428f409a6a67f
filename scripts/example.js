// Compiles the examples against the built package, and runs the one named, with the remaining arguments.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const path = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url));
const [name, ...args] = process.argv.slice(2);

for (const command of [
  [path("node_modules/typescript-7/bin/tsc"), "-p", path("examples")],
  [path(`.cache/examples/${name}.js`), ...args],
]) {
  // npm starts scripts in the package's folder, but file names are relative to where the user typed them.
  const { status } = spawnSync(process.execPath, command, { stdio: "inherit", cwd: process.env.INIT_CWD });
  if (status !== 0) process.exit(status ?? 1);
}
