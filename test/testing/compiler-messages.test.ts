import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";

const PRELUDE = `import type { RandomAccessRangeLike } from "caprange"; import { expectRange } from "caprange/testing"; declare class Ends { empty: boolean; front: number; back: number; popFront(): void; opIndex(index: number): number }`;

const mine = (members: string) => `{ class Mine extends Ends implements RandomAccessRangeLike<number> { ${members} } }`;
const [LENGTH, SAVE, POP] = ["length = 0;", "save(): Mine { return this; }", "popBack() {}"];

/** One line of code each, and a part of the error that it must get. */
const CASES = [
  ['expectRange("a").toHave("forward", "length");', `'this' of type '"missing: length"'`],
  ['expectRange("a").toLack("bidirectional", "length");', `'this' of type '"unexpected: bidirectional"'`],
  [
    'expectRange("a").toHaveExactly("forward", "length");',
    `'this' of type '"missing: length" | "unexpected: bidirectional"'`,
  ],
  ['expectRange("a").toHaveElement<number>();', "'{ expectedElement: number; actualElement: string; }'"],
  ['expectRange<any>().toLack("forward");', `'this' of type '"the type is any"'`],
  [mine(LENGTH + SAVE), "Property 'popBack' is missing in type 'Mine'"],
  [mine(POP + SAVE), "Property 'length' is missing in type 'Mine'"],
  [mine(`${LENGTH + POP} get save(): Mine { return this; }`), "Property 'save' in type 'Mine' is not assignable"],
  [mine(`${LENGTH + POP + SAVE} opSlice() { return [1]; }`), "Type 'number[]' is missing the following properties"],
];

const errors = new Map<number, string[]>();

beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), "caprange-"));
  const paths = { caprange: [resolve("src/index.ts")], "caprange/testing": [resolve("src/testing/index.ts")] };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2022",
    module: "nodenext",
    types: [],
    skipLibCheck: true,
    paths,
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  writeFileSync(join(folder, "cases.mts"), [PRELUDE, ...CASES.map(([code]) => code)].join("\n"));
  const tsc = [resolve("node_modules/typescript-7/bin/tsc"), "--pretty", "false"];
  const { stdout } = spawnSync(process.execPath, tsc, { cwd: folder, encoding: "utf8" });
  rmSync(folder, { recursive: true });
  for (const [, line, text] of stdout.matchAll(/^cases\.mts\((\d+),\d+\): error TS\d+: (.*(?:\n .*)*)/gm)) {
    errors.set(Number(line) - 2, [...(errors.get(Number(line) - 2) ?? []), text]);
  }
});

test.each(CASES.map(([code, part], index) => ({ code, part, index })))("$code says $part", ({ part, index }) => {
  const texts = errors.get(index) ?? [];
  expect(texts.join("\n")).toContain(part);
  expect(texts.filter((text) => text.length > 600)).toEqual([]);
});
