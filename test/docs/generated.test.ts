import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../editor/project.js";

test("the methods and the reference are generated from the functions as they are now", () => {
  const run = spawnSync(process.execPath, ["scripts/generate.js", "--check"], { cwd: ROOT, encoding: "utf8" });
  expect([run.stderr, run.status]).toEqual(["", 0]);
});
