import { spawnSync } from "node:child_process";

let compiled = false;

/** Runs an example against the built package. The first run goes through the npm script's compile step. */
export function runExample(name: string, ...args: string[]) {
  const command = compiled ? [`.cache/examples/${name}.js`] : ["scripts/example.js", name];
  compiled = true;
  const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: "0", INIT_CWD: process.cwd() };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...command, ...args], { encoding: "utf8", env });
  return { status, stdout, stderr };
}
