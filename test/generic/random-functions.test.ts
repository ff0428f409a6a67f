// A generic function can use all that its constraint guarantees, and gives each caller what the direct form would.
import type { Capability } from "caprange";
import { beforeAll, expect, test } from "vitest";
import { project } from "../editor/project.js";
import { type GenericFunction, randomFunctions, rangeMakers, union } from "./functions.js";

const { compile, write } = project();

const ALL: Capability[] = ["forward", "bidirectional", "length", "randomAccess", "slicing", "assignable"];
const ranged = (...has: Capability[]): [string, Capability[]] => [`$.Range<number, ${union(has)}>`, has];

/** A type of each kind of source, and its capabilities. */
const KINDS: [type: string, has: Capability[]][] = [
  ["number[]", ALL],
  ["Float64Array", ALL],
  ["readonly number[]", ALL.slice(0, 5)],
  ["Set<number>", ["forward", "length"]],
  ["Generator<number>", []],
  ["$.RandomAccessRangeLike<number>", ALL.slice(0, 4)],
  ['{ toRange(): $.Range<number, "bidirectional" | "assignable"> }', ["forward", "bidirectional", "assignable"]],
  ranged("length"),
  ranged("forward", "bidirectional", "length"),
  ranged("forward", "length", "slicing"),
  ranged("infinite"),
  ranged("forward", "randomAccess", "slicing", "infinite"),
];

const PRELUDE = `import * as $ from "caprange";
declare const flag: boolean, array: number[], ${KINDS.map(([type], kind) => `s${kind}: ${type}`)};`;

const body = (stages: string[], after: (at: number) => string = () => "") =>
  `{ ${stages.map((stage, at) => `const r${at + 1} = ${stage}; ${after(at + 1)}`).join("")} return r${stages.length}; }`;

let makers: ReturnType<typeof rangeMakers>;
let functions: GenericFunction[];
/** The lines of the callers. A direct form that needs an end is refused for an infinite source, and that is no fault. */
const callers: { line: string; mayBeRefused?: boolean }[] = [];

beforeAll(() => {
  makers = rangeMakers();
  functions = randomFunctions(makers, 300, 7).filter(({ stages }) => stages.length);
  const definitions = functions.map(({ head, stages, guaranteed }, id) => {
    const check = (at: number) => `r${at} satisfies $.Range<any, ${union(guaranteed[at])}>;`;
    return `export const f${id} = ${head} => ${body(stages, check)};`;
  });
  write("library.ts", [PRELUDE, ...definitions].join("\n"));

  functions.forEach(({ takesRange, stages, guaranteed: [needed] }, id) => {
    KINDS.forEach(([, has], kind) => {
      if (!needed.every((name) => has.includes(name))) return;
      const source = takesRange ? `$.range(s${kind})` : `s${kind}`;
      const direct = `((r0) => ${body(stages)})(${source})`;
      callers.push({
        line: `same(library.f${id}(${source}), ${direct}) satisfies true;`,
        mayBeRefused: has.includes("infinite"),
      });
    });
  });
  const head = `import * as library from "./out/library.js"; ${PRELUDE.replaceAll("\n", " ")}
type Claims<R> = [$.CapabilitiesOf<R>, keyof R & ("back" | "length" | "opIndex" | "opSlice" | "save" | "assignable")];
declare function same<A, B>(a: A, b: B): [Claims<A>, Claims<B>] extends [Claims<B>, Claims<A>] ? true : [Claims<A>, Claims<B>];`;
  write("callers.ts", [head.replaceAll("\n", " "), ...callers.map(({ line }) => line)].join("\n"));
}, 300_000);

test("the functions use every export that gives a range", () => {
  const used = new Set(functions.flatMap(({ titles }) => titles.map((title) => title.split(" ")[0])));
  expect(functions.length).toBeGreaterThan(250);
  expect(makers.map(({ name }) => name).filter((name) => !used.has(name))).toEqual([]);
});

test.each(["typescript-7", "typescript-5.9", "typescript"])("with %s", { timeout: 600_000 }, (compiler) => {
  const emit = { declaration: true, emitDeclarationOnly: true, outDir: "out", rootDir: "." };
  const errorsIn = (output: string) =>
    [...output.matchAll(/^\w+\.ts\((\d+),\d+\): error TS(\d+): (.*)/gm)].map(([, line, code, message]) => ({
      line: Number(line),
      code,
      message,
    }));

  const library = compile(compiler, ["library.ts"], emit);
  expect(errorsIn(library).map(({ line, message }) => [message, functions[line - 3].stages.join("; ")])).toEqual([]);
  expect(library).toBe("");

  const errors = errorsIn(compile(compiler, ["callers.ts"], { noEmit: true }));
  const refused = new Set(
    errors.filter(({ line, code }) => callers[line - 2]?.mayBeRefused && code !== "1360").map(({ line }) => line),
  );
  const faults = errors.filter(({ line }) => !refused.has(line));
  expect(faults.map(({ line, message }) => [message, callers[line - 2]?.line])).toEqual([]);
  expect(refused.size).toBeLessThan(callers.length / 10);
});
