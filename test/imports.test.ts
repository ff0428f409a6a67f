// The lint's rule against circles skips `import type`, which is all that types/ has.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const TYPES = new URL("../types/", import.meta.url);

const imports = new Map(
  readdirSync(TYPES, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => new URL(name, TYPES))
    .map((file) => [
      file.href,
      [...readFileSync(file, "utf8").matchAll(/from "(\..*)\.js";$/gm)].map(([, to]) => new URL(`${to}.ts`, file).href),
    ]),
);

function leadsBack(file: string): boolean {
  const reached = new Set(imports.get(file));
  for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next);
  return reached.has(file);
}

test("the only circles in types/ are between a range and its methods, which return ranges", () => {
  const inCircles = [...imports.keys()].filter(leadsBack).map((file) => file.slice(TYPES.href.length));
  expect(inCircles).toContain("pipeline/pipeline.ts");
  expect(inCircles.filter((name) => !/(methods|pipeline|async\/range)\.ts$/.test(name))).toEqual([]);
});
