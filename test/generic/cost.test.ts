// What a long generic function costs the compiler, and how much of a declaration file it fills.
import { describe, expect, test } from "vitest";
import { project } from "../editor/project.js";

const { compile, read, write } = project();

/** A function's name and its other arguments, in which `r` is its source. */
type Stage = [name: string, rest?: string];

const MIXED: Stage[] = [
  ["map", "(x) => x + 1"],
  ["take", "100"],
  ["stride", "2"],
  ["retro"],
  ["drop", "1"],
  ["enumerate"],
  ["map", "(pair) => pair[0]"],
  ["chain", "[1]"],
  ["padRight", "0, 5"],
  ["zip", "$.drop(r, 1)"],
  ["map", "(pair) => pair[0]"],
  ["takeExactly", "9"],
  ["dropBack", "1"],
  ["stride", "3"],
  ["retro"],
  ["filter", "(x) => x > 1"],
  ["uniq"],
  ["retro"],
  ["dropWhile", "(x) => x > 1"],
  ["take", "5"],
];

const HEADS = {
  "a source": "<S extends $.RandomAccessSource<number>>(source: S)",
  capabilities: '<C extends $.Capability>(source: $.Range<number, C | "bidirectional" | "length" | "randomAccess">)',
};

/** Compiles one exported function, whose `stages` each make a range from the one before, `r`. */
function measure(head: string, first: string, stages: string[], caller = "") {
  const lines = stages.map((stage, at) => `const r${at + 1} = ${stage.replace(/\br\b/g, `r${at}`)};`);
  const body = `const r0 = ${first}; ${lines.join("\n")} return r${stages.length};`;
  write("use.ts", `import * as $ from "caprange";\nexport function f${head} { ${body} }\n${caller}`);
  const emit = { declaration: true, emitDeclarationOnly: true, outDir: "out", rootDir: "." };
  const output = compile("typescript-7", ["use.ts"], emit, "--extendedDiagnostics", "--singleThreaded");
  expect(output).not.toContain("error");
  return { count: Number(/Instantiations:\s+(\d+)/.exec(output)?.[1]), bytes: read("out/use.d.ts").length };
}

describe.each(Object.entries(HEADS))("a function that is generic in %s", (_, head) => {
  test("of twenty mixed functions", () => {
    const stages = MIXED.map(([name, rest = ""]) => `$.${name}(r, ${rest})`);
    const { count, bytes } = measure(head, "source", stages);
    expect(count).toBeLessThanOrEqual(62_900);
    expect(bytes).toBeLessThanOrEqual(2000);
  });

  test("of twenty mixed methods", () => {
    const stages = MIXED.map(([name, rest = ""]) => `r.${name}(${rest})`);
    const { count, bytes } = measure(head, "$.from(source)", stages);
    expect(count).toBeLessThanOrEqual(75_000);
    expect(bytes).toBeLessThanOrEqual(2000);
  });

  test.each([
    ["adaptors in a row", "$.retro($.take($.stride(r, 2), 9))"],
    ["a result that is used twice", "$.map($.zip($.stride(r, 2), $.retro(r)), (pair) => pair[0])"],
    ["a union of two results", "$.take(Math.random() ? $.retro(r) : $.stride(r, 2), 9)"],
  ])("grows in step with its length: %s", (_, stage) => {
    const caller = "f($.range([1])).opSlice(0, 1).back;";
    const [short, medium, long] = [10, 20, 30].map((n) =>
      measure(head, "$.range(source)", Array(n).fill(stage), caller),
    );
    // Each join compares its plans, which adds a little for every step before it. Doubling would give a thousand.
    expect((long.count - medium.count) / (medium.count - short.count)).toBeLessThan(1.4);
    expect((long.bytes - medium.bytes) / (medium.bytes - short.bytes)).toBeLessThan(1.05);
  });
});
