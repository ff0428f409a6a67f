// Checks test-d/ against the built declarations: with tsd, then with each supported compiler.
import { spawnSync } from "node:child_process";

const checks = {
  tsd: ["node_modules/tsd/dist/cli.js", "--files", "test-d/**/*.test-d.ts"],
  "TypeScript 5.9": ["node_modules/typescript-5.9/bin/tsc", "-p", "test-d"],
  "TypeScript 6": ["node_modules/typescript/bin/tsc", "-p", "test-d"],
  "TypeScript 7": ["node_modules/typescript-7/bin/tsc", "-p", "test-d"],
};

for (const [name, args] of Object.entries(checks)) {
  const passed = spawnSync(process.execPath, args, { stdio: "inherit" }).status === 0;
  console.log(`type tests, ${name}: ${passed ? "ok" : "FAILED"}`);
  if (!passed) process.exitCode = 1;
}
