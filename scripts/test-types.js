// Checks test-d/ against the built declarations: with tsd and TypeScript 7, or with --older on the slower compilers.
import { spawn } from "node:child_process";
import { once } from "node:events";

const tsc = (name) => [`node_modules/${name}/bin/tsc`, "-p", "test-d"];
const checks = process.argv.includes("--older")
  ? { "TypeScript 5.9": tsc("typescript-5.9"), "TypeScript 6": tsc("typescript") }
  : { tsd: ["node_modules/tsd/dist/cli.js", "--files", "test-d/**/*.test-d.ts"], "TypeScript 7": tsc("typescript-7") };

await Promise.all(
  Object.entries(checks).map(async ([name, args]) => {
    const [status] = await once(spawn(process.execPath, args, { stdio: "inherit" }), "exit");
    console.log(`type tests, ${name}: ${status === 0 ? "ok" : "FAILED"}`);
    if (status !== 0) process.exitCode = 1;
  }),
);
