// Packs the package as it was last built, installs the tools that users have, and runs the checks in test/toolchains on the tarball.
//   node scripts/check-install.js [NAME...]      runs only test/toolchains/NAME.check.js
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { NODE_24, ROOT, TARBALL, TOOLS } from "../test/toolchains/project.js";

const CHECKS = join(ROOT, "test/toolchains");
const npm = (cwd, ...args) => execFileSync("npm", args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", 2] });

function installTools() {
  const lock = join(CHECKS, "tools/package-lock.json");
  const installed = join(TOOLS, "node_modules/.installed-lock.json");
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(lock))) return;
  cpSync(join(CHECKS, "tools"), TOOLS, { recursive: true });
  npm(TOOLS, "ci", "--no-audit", "--no-fund", "--loglevel=error");
  cpSync(lock, installed);
}

mkdirSync(TOOLS, { recursive: true });
installTools();
// Checks that run at once must not both install it.
execFileSync(process.execPath, [NODE_24, "--version"]);
const [{ filename }] = JSON.parse(
  npm(ROOT, "pack", "--ignore-scripts", "--json", "--silent", "--pack-destination", TOOLS),
);
renameSync(join(TOOLS, filename), TARBALL);

const named = process.argv.slice(2).map((name) => `${name}.check.js`);
const files = named.length ? named : readdirSync(CHECKS).filter((file) => file.endsWith(".check.js"));
const args = ["--test", "--test-reporter=spec", ...files];
process.exitCode = spawnSync(process.execPath, args, { cwd: CHECKS, stdio: "inherit" }).status ?? 1;
