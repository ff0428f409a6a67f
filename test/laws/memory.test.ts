import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

it("makes single passes over ten million elements in flat memory", () => {
  const script = fileURLToPath(new URL("support/long-passes.js", import.meta.url));
  // Even an array of that many small integers takes 40 MB.
  const { stdout, stderr, status } = spawnSync(process.execPath, ["--max-old-space-size=24", script], {
    encoding: "utf8",
  });
  expect(status, `after\n${stdout}\n${stderr.slice(0, 1000)}`).toBe(0);
  const lines = stdout.trim().split("\n");
  expect(lines).toHaveLength(12);
  for (const line of lines) expect(line).toMatch(/: 10000000$/);
});
