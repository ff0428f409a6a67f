// The tarball itself, and installing it.
import { deepEqual, ok } from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { devTool, project, TARBALL } from "./project.js";

const { path, read, write, run, compile } = project(TARBALL);
const installed = (file) => join("node_modules/caprange", file);

test("publint finds nothing", () => void run(devTool(".bin/publint"), "run", "--strict", TARBALL));

test("attw finds nothing in any mode", () => void run(devTool(".bin/attw"), TARBALL));

test("installing it installs nothing else", () => {
  const names = readdirSync(path("node_modules")).filter((name) => name[0] !== ".");
  deepEqual(names, ["caprange"]);
});

test("it carries the manual, and every file that the manual links to", () => {
  const docs = readdirSync(path(installed("docs")), { recursive: true }).filter((name) => name.endsWith(".md"));
  const links = ["README.md", ...docs.map((name) => join("docs", name))].flatMap((page) =>
    [
      ...read(installed(page))
        .replace(/```.*?```|`.*?`/gs, "")
        .matchAll(/\]\(([^#):]+)[#)]/g),
    ].map(([, target]) => join(dirname(page), target)),
  );
  const broken = links.filter((target) => !existsSync(path(installed(target))));
  ok(links.includes("docs/installing.md"));
  deepEqual(broken, []);
});

test("the README's examples compile and run", () => {
  const examples = [...read(installed("README.md")).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code);
  const files = examples.map((code, i) => (write(`readme-${i}.mts`, code), `readme-${i}.mts`));
  const host = { types: ["node"], typeRoots: [devTool("@types")], skipLibCheck: true };
  compile(devTool("typescript-7"), files, { module: "nodenext", noUncheckedIndexedAccess: false, ...host });
  // A line that must not compile also throws when it is run, so examples with one are only compiled.
  examples.forEach((code, i) => code.includes("@ts-expect-error") || run("node", `readme-${i}.mjs`));
});
