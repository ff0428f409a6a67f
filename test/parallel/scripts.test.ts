// What only a whole process can show.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { project } from "../editor/project.js";

const IMPORT = 'import { parallel, task } from "caprange/parallel";\n';
const { path, write } = project("piscina");

function node(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: path(""),
    encoding: "utf8",
    timeout: 60_000,
  });
  return { status, stdout, stderr };
}

function script(name: string, code: string) {
  write(name, IMPORT + code);
  return node(name);
}

write(
  "tasks.js",
  `${IMPORT}
  export const print = task(import.meta.url, (x) => console.log(x));
  export const wait = task(import.meta.url, (x) => new Promise((resolve) => setTimeout(resolve, x, x)));
  export const litter = task(import.meta.url, () => {
    setTimeout(() => { throw new Error("stray throw"); }, 20);
    setTimeout(() => Promise.reject(new Error("stray rejection")), 20);
    setTimeout(() => queueMicrotask(() => { throw new Error("stray microtask"); }), 20);
    setInterval(() => {}, 1000);
  });`,
);

test("a script that closes nothing exits, with all that its tasks printed", () => {
  const code = `import { repeat } from "caprange";
    import { print } from "./tasks.js";
    await parallel(repeat(1))[Symbol.asyncIterator]().next();
    await parallel("abc", { threads: 1, unitSize: 3 }).map(print).count();`;
  expect(node("--input-type=module", "-e", IMPORT + code)).toEqual({ status: 0, stdout: "a\nb\nc\n", stderr: "" });
});

test("errors that a task leaves behind are warnings, and fail no other task", () => {
  const { status, stdout, stderr } = script(
    "litter.js",
    `import { litter, wait } from "./tasks.js";
    await parallel([0], { threads: 1 }).map(litter).count();
    console.log(await parallel([100], { threads: 1 }).map(wait).sum());`,
  );
  expect([status, stdout]).toEqual([0, "100\n"]);
  expect(stderr).toMatch(/stray throw[^]*stray rejection[^]*stray microtask/);
});

test("an error in a timer of the module itself fails the task that waits for it", () => {
  write(
    "batcher.js",
    `${IMPORT} const waiting = [];
    setInterval(() => waiting.shift()?.(), 1).unref();
    export const ask = task(import.meta.url, (x) => new Promise((resolve) => waiting.push(() => resolve(x.length))));`,
  );
  const code = `import { ask } from "./batcher.js";
    await parallel(Array(20).fill("a"), { unitSize: 1 }).map(ask).sum();
    await parallel([null]).map(ask).sum().catch((error) => console.log(error.name));`;
  expect(script("batch.js", code)).toEqual({ status: 0, stdout: "TypeError\n", stderr: "" });
});

test("a CommonJS module that is edited and required again gives the new result", () => {
  write(
    "reload.cjs",
    `const { parallel } = require("caprange/parallel"), { writeFileSync } = require("node:fs");
    const load = (factor) => {
      writeFileSync("edited.cjs", \`exports.scale = require("caprange/parallel").task(__filename, (x) => x * \${factor});\`);
      delete require.cache[require.resolve("./edited.cjs")];
      return require("./edited.cjs").scale;
    };
    const run = (scale) => parallel([1]).map(scale).sum().then(console.log, (error) => console.log(error.message));
    const old = load(2);
    run(old).then(() => run(load(3))).then(() => run(old));`,
  );
  expect(node("reload.cjs").stdout).toMatch(/^2\n3\nmap: the task is from an earlier version of .*edited\.cjs/);
});

test("a task sees the script's arguments", () => {
  write("args.js", `${IMPORT} export const args = task(import.meta.url, () => process.argv.join());`);
  const code = `import { args } from "./args.js";
    console.log((await parallel([0]).map(args).toArray())[0] === args(), process.argv[2]);`;
  write("with-args.js", IMPORT + code);
  expect(node("with-args.js", "--size", "3").stdout).toBe("true --size\n");
});

const SELF_STARTING = `export const same = task(import.meta.url, (x) => x);
  console.log("ran");
  await parallel([1]).map(same).toArray();`;

test("a task in the script that was run must move, and no worker runs the script", () => {
  write("self.js", IMPORT + SELF_STARTING);
  expect(node("self")).toEqual({ status: 1, stdout: "ran\n", stderr: expect.stringContaining("move it to a module") });
});

test("so must one in any module that awaits it while loading", () => {
  write("app.js", IMPORT + SELF_STARTING);
  const { status, stderr } = script("start.js", 'import "./app.js";');
  expect([status, stderr]).toEqual([1, expect.stringContaining("move it to a module")]);
});

test("a module that fails to load in a worker is named, with the cause", () => {
  write(
    "picky.js",
    `${IMPORT} import { isMainThread } from "node:worker_threads";
    if (!isMainThread) throw new Error("not here");
    export const same = task(import.meta.url, (x) => x);`,
  );
  const { stdout } = script(
    "load.js",
    `import { same } from "./picky.js";
    await parallel([1]).map(same).count().catch((error) => console.log(error.message, error.cause.message));`,
  );
  expect(stdout).toMatch(/^map: a worker failed to load file:.*picky\.js: not here not here\n$/);
});

test("a module that makes other tasks in a worker never has the wrong one run", () => {
  write(
    "shifty.js",
    `${IMPORT} import { isMainThread } from "node:worker_threads";
    if (isMainThread) task(import.meta.url, () => 0);
    export const one = task(import.meta.url, () => 1);
    export const two = task(import.meta.url, () => 2);`,
  );
  const { status, stdout } = script(
    "shift.js",
    'import { one } from "./shifty.js"; console.log(await parallel([0]).map(one).sum());',
  );
  expect([status, stdout]).toEqual([1, ""]);
});

test("the manual's scripts print what they show", () => {
  const page = readFileSync(new URL("../../docs/parallel.md", import.meta.url), "utf8");
  const [tasks, ...scripts] = Array.from(page.matchAll(/^```js\n\/\/ \w+\.js\n(.*?)^```/gms), ([, code]) => code);
  write("manual.js", tasks);
  expect(scripts).toHaveLength(2);
  for (const code of scripts) {
    write("main.js", code.replace("./tasks.js", "./manual.js"));
    expect(node("main.js").stdout.trim().split("\n")).toEqual(code.match(/(?<=; \/\/ ).*/g));
  }
});
