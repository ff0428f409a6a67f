// Checks test-d/ against the built declarations: with tsd, and with each supported compiler.
import { spawn } from "node:child_process";
import { once } from "node:events";

const checks = {
  tsd: ["node_modules/tsd/dist/cli.js", "--files", "test-d/**/*.test-d.ts"],
  "TypeScript 5.9": ["node_modules/typescript-5.9/bin/tsc", "-p", "test-d"],
  "TypeScript 6": ["node_modules/typescript/bin/tsc", "-p", "test-d"],
  "TypeScript 7": ["node_modules/typescript-7/bin/tsc", "-p", "test-d"],
};

await Promise.all(
  Object.entries(checks).map(async ([name, args]) => {
    const [status] = await once(spawn(process.execPath, args, { stdio: "inherit" }), "exit");
    console.log(`type tests, ${name}: ${status === 0 ? "ok" : "FAILED"}`);
    if (status !== 0) process.exitCode = 1;
  }),
);
