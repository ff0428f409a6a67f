// A user's fresh project, outside this repository. scripts/check-install.js provides the tarball and the tools.
import { equal } from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const TOOLS = join(ROOT, ".cache/toolchains");
export const TARBALL = join(TOOLS, "caprange.tgz");

export const requireTool = createRequire(join(TOOLS, "package.json"));
export const tool = (path) => join(TOOLS, "node_modules", path);
export const devTool = (path) => join(ROOT, "node_modules", path);
/** Goes before the arguments of `node`. */
export const NODE_24 = join(ROOT, "scripts/node-24.js");

const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
export const ENTRY_POINTS = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => `caprange${path.slice(1)}`);
/** The lowest version that the peer range allows. */
export const OLDEST_PISCINA = `piscina@${manifest.peerDependencies.piscina.replace("^", "")}`;
export const PISCINA = `piscina@${JSON.parse(readFileSync(devTool("piscina/package.json"), "utf8")).version}`;

export const env = {
  ...process.env,
  NO_COLOR: "1",
  DO_NOT_TRACK: "1",
  DENO_NO_UPDATE_CHECK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
};

/** Copies the folder `project`, and installs `packages` in the copy. */
export const project = (...packages) => projectIn(tmpdir(), ...packages);

/** The same, as a new folder of `parent`. */
export function projectIn(parent, ...packages) {
  const folder = realpathSync(mkdtempSync(join(parent, "caprange-install-")));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  const read = (name) => readFileSync(path(name), "utf8");
  const write = (name, text) => writeFileSync(path(name), text);
  const attempt = (command, ...args) =>
    spawnSync(command, args, { cwd: folder, env, encoding: "utf8", timeout: 600_000 });

  /** Returns what a command prints, which must succeed. */
  function run(command, ...args) {
    const { status, stdout, stderr, error } = attempt(command, ...args);
    equal(status, 0, `${command} ${args.join(" ")}\n${error ?? stdout + stderr}`);
    return stdout.trim();
  }

  /** With no DOM or Node types and no `skipLibCheck`, so that the declarations must stand on their own. */
  function compile(compiler, files, options) {
    const strictest = { strict: true, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
    const compilerOptions = {
      ...strictest,
      target: "es2022",
      lib: ["es2022"],
      types: [],
      skipDefaultLibCheck: true,
      ...options,
    };
    write("tsconfig.json", JSON.stringify({ compilerOptions, files }));
    run("node", join(compiler, "bin/tsc"));
    rmSync(path("tsconfig.json"));
  }

  cpSync(new URL("project", import.meta.url), folder, { recursive: true });
  write("package.json", '{ "private": true }');
  run("npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
  const link = (...names) => names.forEach((name) => symlinkSync(tool(name), path(`node_modules/${name}`), "junction"));
  return { path, read, write, attempt, run, compile, link };
}
