// Installs the package into empty projects, from a tarball and from a git URL, and uses it as a new user would.
import { equal } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "caprange-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

function run(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

const PROGRAM = `
import { chain, from, retro, sum } from "caprange";
import { DList } from "caprange/containers";
import { fuse } from "caprange/fuse";
import { checkRange } from "caprange/testing";
checkRange(() => retro([1, 2]));
export const total: number = sum(fuse(from(retro(chain([1, 2], new DList([3]))))));
`;

// No DOM or Node types and no skipLibCheck: the declarations must stand on their own.
const compilerOptions = { strict: true, target: "es2022", lib: ["es2022"], types: [], module: "nodenext" };
const readmeExamples = [...readFileSync(join(root, "README.md"), "utf8").matchAll(/^```ts\n([^]*?)^```/gm)];

function tryInstall(name, spec) {
  const project = join(scratch, name);
  mkdirSync(project);
  const write = (file, text) => writeFileSync(join(project, file), text);
  write("package.json", '{ "private": true }');
  write("tsconfig.json", JSON.stringify({ compilerOptions }));
  write("imported.mts", PROGRAM);
  write("required.cts", PROGRAM);
  readmeExamples.forEach(([, code], i) => write(`readme-${i}.mts`, code));

  run(project, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error", spec);
  equal(
    readdirSync(join(project, "node_modules"))
      .filter((entry) => entry[0] !== ".")
      .join(),
    "caprange",
  );
  for (const compiler of ["typescript-5.9", "typescript", "typescript-7"]) {
    execFileSync("node", [join(root, "node_modules", compiler, "bin/tsc")], { cwd: project, stdio: "inherit" });
  }
  equal(run(project, "node", "-p", 'require("./required.cjs").total + require("./imported.mjs").total'), "12\n");
  // A line that must not compile also throws when it is run, so examples with one are only compiled.
  readmeExamples.forEach(([, code], i) => code.includes("@ts-expect-error") || run(project, "node", `readme-${i}.mjs`));
  console.log(`installed from a ${name}: ok`);
}

const [{ filename }] = JSON.parse(run(root, "npm", "pack", "--json", "--silent", "--pack-destination", scratch));
tryInstall("tarball", join(scratch, filename));
tryInstall("git-url", `git+${pathToFileURL(root).href}`);
