// One Next.js app, built with Turbopack and served on loopback. Its route for tasks is the manual's own.
import { equal, match } from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { createInterface } from "node:readline";
import { after, before, test } from "node:test";
import { devTool, env, PISCINA, projectIn, TARBALL, tool, TOOLS } from "./project.js";

// Turbopack follows no link out of its root, so the app goes where it finds Next.js above it.
const { path, read, write, run } = projectIn(TOOLS, TARBALL, PISCINA);
const NEXT = tool("next/dist/bin/next");

const manual = read("node_modules/caprange/docs/parallel.md").matchAll(/^```js\n\/\/ (\S+)\n(.*?)^```/gms);
const files = {
  ...Object.fromEntries(Array.from(manual, ([, name, code]) => [name, code])),
  "package.json": JSON.stringify({ ...JSON.parse(read("package.json")), type: "module" }),
  "next.config.js": `export default ${JSON.stringify({ turbopack: { root: TOOLS }, experimental: { cpus: 1 } })};`,
  "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
  "app/page.js": `import { check } from "../program.js";
    import Client from "./client.js";
    export default async () => <><p id="server">{await check()}</p><Client /></>;`,
  "app/client.js": `"use client";
    import { from } from "caprange";
    import { Vector } from "caprange/containers";
    import { squaresBelow } from "../tasks.mjs";
    export default () => <p id="client">{from(new Vector([2, 3, 4])).map(squaresBelow).retro().join(" ")}</p>;`,
  "app/bundled/route.js": `import { parallel } from "caprange/parallel";
    import { squaresBelow } from "../../tasks.mjs";
    export const GET = async () => Response.json(await parallel([2, 3, 4]).map(squaresBelow).sum().catch(String));`,
};

let server;
let origin;
const get = async (route) => (await fetch(origin + route)).text();

before(async () => {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    write(name, text);
  }
  run(devTool(".bin/esbuild"), "program.ts", "--outfile=program.js");
  rmSync(path("program.ts"));
  run("node", NEXT, "build");
  const options = { cwd: path(""), env, stdio: ["ignore", "pipe", "inherit"], timeout: 600_000 };
  server = spawn("node", [NEXT, "start", "--hostname", "127.0.0.1", "--port", "0"], options);
  for await (const line of createInterface(server.stdout)) {
    origin ??= /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
    if (line.includes("Ready")) break;
  }
  server.stdout.resume();
});

after(() => server?.kill("SIGKILL") && once(server, "exit"));

test("a server component uses every entry point", async () => match(await get("/"), /id="server">ok</));

test("a client component calls a task directly", async () => match(await get("/"), /id="client">14 5 1</));

test("a route handler runs tasks as the manual shows", async () => equal(await get("/steps"), "849637"));

test("one that imports its tasks into the bundle is told so", async () => {
  match(
    await get("/bundled"),
    /map: (Turbopack|Next\.js's bundler) moved the task out of .*tasks\.mjs.*out of the bundle/,
  );
});
