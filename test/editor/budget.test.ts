import { expect, test } from "vitest";
import { project } from "./project.js";

const { compile, write } = project("remeda", "type-fest");

type Stage = [name: string, callback: string];

const STYLES = {
  remeda: (source: string, stages: Stage[]) => `pipe(${source}, ${stages.map(([name, fn]) => `${name}(${fn})`)})`,
  functions: (source: string, stages: Stage[]) => stages.reduce((all, [name, fn]) => `${name}(${all}, ${fn})`, source),
  pipeline: (source: string, stages: Stage[]) =>
    stages.reduce((all, [name, fn]) => `${all}.${name}(${fn})`, `from(${source})`),
};
type Style = keyof typeof STYLES;

/** How an element holds a value: in a record, or in a record that is first in a tuple. */
const SHAPES = {
  records: { type: (record: string) => record, value: (record: string) => `(${record})`, read: "x" },
  tuples: {
    type: (record: string) => `[${record}, number]`,
    value: (record: string) => `[${record}, 1] as const`,
    read: "x[0]",
  },
};

/** Maps and filters in turn. Each map makes a type that no other does, so that the compiler can reuse nothing. */
function declare(style: Style, id: number, length: number, { type, value, read } = SHAPES.records): string {
  const stages = Array.from({ length }, (_, at): Stage => {
    const field = `${read}.f${id}_${Math.ceil(at / 2)}`;
    return at % 2
      ? ["filter", `(x) => ${field} > 1`]
      : ["map", `(x) => ${value(`{ f${id}_${at / 2 + 1}: ${field} }`)}`];
  });
  return `declare const s${id}: ${type(`{ f${id}_0: number }`)}[];\nexport const r${id} = ${STYLES[style](`s${id}`, stages)};\n`;
}

/** How many types the compiler instantiates for `code`, which must have no error. */
function cost(style: Style, code: string, compiler = "typescript-7"): number {
  const imports = style === "remeda" ? 'pipe } from "remeda"' : 'from, type Pipeline, type Range } from "caprange"';
  write("use.ts", `import { filter, map, ${imports};\n${code}`);
  // Each thread would instantiate the shared types again.
  const flags = compiler === "typescript-7" ? ["--singleThreaded"] : [];
  const output = compile(compiler, ["use.ts"], { noEmit: true }, "--extendedDiagnostics", ...flags);
  expect(output).not.toContain("error");
  return Number(/Instantiations:\s+(\d+)/.exec(output)?.[1]);
}

test.each(Object.entries(SHAPES))(
  "200 six-stage pipelines over %s cost at most 1.15 of remeda's as functions, and 0.65 as methods",
  (_, shape) => {
    const of = (style: Style) =>
      cost(style, Array.from({ length: 200 }, (_, id) => declare(style, id, 6, shape)).join(""), "typescript");
    const remeda = of("remeda");
    expect(of("functions") / remeda).toBeLessThanOrEqual(1.15);
    expect(of("pipeline") / remeda).toBeLessThanOrEqual(0.65);
  },
);

test.each(["functions", "pipeline"] as const)("fifty stages keep their exact type, at a linear cost: %s", (style) => {
  const [ten, thirty, fifty] = [10, 30, 50].map((length) => {
    const exact = `${style === "pipeline" ? "Pipeline" : "Range"}<{ f0_${length / 2}: number }, "forward" | "bidirectional">`;
    const same = `(<X>() => X extends typeof r0 ? 1 : 2) extends <X>() => X extends ${exact} ? 1 : 2 ? true : false`;
    return cost(style, `${declare(style, 0, length)}export const exact: ${same} = true;`);
  });
  expect(fifty - thirty).toBeLessThanOrEqual((thirty - ten) * 1.05);
});
