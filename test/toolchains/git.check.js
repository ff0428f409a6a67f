import { equal } from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { project, ROOT } from "./project.js";

test("it builds itself when installed from a git URL", () => {
  const { run } = project(`git+${pathToFileURL(ROOT).href}`);
  equal(run("node", "-p", 'require("caprange").text([1, 2])'), "12");
});
