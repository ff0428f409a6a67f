import { spawnSync } from "node:child_process";

/** Runs an example as its npm script does, against the built package. */
export function runExample(name: string, ...args: string[]) {
  const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: "0", INIT_CWD: process.cwd() };
  const { status, stdout, stderr } = spawnSync(process.execPath, ["scripts/example.js", name, ...args], {
    encoding: "utf8",
    env,
  });
  return { status, stdout, stderr };
}
