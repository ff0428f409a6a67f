// Writes random generic functions from the calls in the catalog.
import type { Capability } from "caprange";
import fc from "fast-check";
import { MAKERS } from "../../src/pipeline/generated/methods.js";
import { operations } from "../catalog/index.js";
import { askCompiler, type Question } from "../conformance/compiler.js";

const RANDOM_ACCESS: Capability[] = ["forward", "bidirectional", "length", "randomAccess"];

/** Each constraint, and what it guarantees. */
const CONSTRAINTS: [name: string, has: Capability[]][] = [
  ["Source", []],
  ["ForwardSource", ["forward"]],
  ["BidirectionalSource", ["forward", "bidirectional"]],
  ["RandomAccessSource", RANDOM_ACCESS],
  ["AssignableRandomAccessSource", [...RANDOM_ACCESS, "assignable"]],
];

export const union = (has: Capability[]): string => ["never", ...has.map((name) => `"${name}"`)].join(" | ");

export interface GenericFunction {
  /** Its type parameter and its parameter `r0`. */
  head: string;
  /** Whether that is a `Range`, so that callers must wrap their source. */
  takesRange: boolean;
  asMethods: boolean;
  /** The expressions for `r1`, `r2` and so on. */
  stages: string[];
  /** For `r0` and each stage, what the direct form has for the poorest source that the constraint admits. */
  guaranteed: Capability[][];
  /** For `r0` and each stage, whether its elements are still those of the type parameter, and not just any numbers. */
  narrow: boolean[];
  /** The catalog's entries that it uses. */
  titles: string[];
}

/** The ways to go on from a call with a range of numbers. The compiler says which of them fit. */
const SEQUELS = [
  (call: string) => call,
  (call: string) => `(flag ? ${call} : $.range(a))`,
  (call: string) => `${call}.front`,
  (call: string) => `${call}[0]`,
  (call: string) => `$.map(${call}, () => 1)`,
];

/** A body of statements would need its own `return`, and no entry that gives a range has one. */
const calls = operations
  .filter(({ wants }) => wants.length)
  .map(({ title, name, call }) => ({
    title,
    name,
    text: String(call)
      .replace(/^[^]*?=>\s*/, "")
      .replace(/\s+/g, " "),
  }))
  .filter(({ text }) => !text.startsWith("{"));

const asMethod = (name: string, text: string): string =>
  name in MAKERS ? text.replace(new RegExp(`^\\$\\.${name}\\( ?a\\b,?`), `$.from(a).${name}(`) : text;

/** The elements of a type parameter may be only some numbers, as those of `Narrow` are. */
const DECLARATIONS = "declare const flag: boolean; type Narrow = number & { narrow: true };";

/** These write one source's elements into another. A bare `S` may be a union of arrays, so they need `range` of it. */
const WRITING_ACROSS = /\.(copy|swapRanges|bringToFront)\(/;

const question = (expression: string, element: string, a: string, b: string): Question => [
  `($, a, b) => (${expression}) satisfies caprange.Range<${element}>`,
  a,
  b,
];

/** The entries that give a range, or a tuple that starts with one. */
export function rangeMakers(): typeof calls {
  const answers = askCompiler(calls.map(({ text }) => [`($, a, b) => ${text}`, "number[]", "number[]"]));
  return calls.filter((_, index) => answers[index].claims.has ?? answers[index].claims.parts?.[0].has);
}

/** Each round offers every function one more call, which it takes if its guaranteed capabilities allow. */
export function randomFunctions(makers: typeof calls, count: number, rounds: number): GenericFunction[] {
  const dice = fc.sample(fc.noBias(fc.nat()), count * rounds * 3);
  const pick = <T>(choices: T[]): T => choices[dice.pop()! % choices.length];

  const functions = Array.from({ length: count }, (_, id): GenericFunction => {
    const [constraint, has] = CONSTRAINTS[id % CONSTRAINTS.length];
    const takesRange = id % 2 === 1;
    const head = takesRange
      ? `<C extends $.Capability>(r0: $.Range<number, C | ${union(has)}>)`
      : `<S extends $.${constraint}<number>>(r0: S)`;
    return {
      head,
      takesRange,
      asMethods: id % 3 === 0,
      stages: [],
      guaranteed: [has],
      narrow: [!takesRange],
      titles: [],
    };
  });

  for (let round = 0; round < rounds; round++) {
    // Those that need much seldom fit, so they are offered more often, above all where nothing is lost yet.
    const unused = makers.filter(({ title }) => !functions.some(({ titles }) => titles.includes(title)));
    const choices = [...makers, ...unused, ...unused, ...unused, ...unused];
    const offers = functions.map(({ asMethods, guaranteed, narrow }) => {
      const rich = [...RANDOM_ACCESS, "assignable" as const].every((has) => guaranteed.at(-1)!.includes(has));
      const { title, name, text } = pick(rich && unused.length ? unused : choices);
      const call = asMethods ? asMethod(name, text) : text;
      const types = guaranteed.map((has, at) => `caprange.Range<${narrow[at] ? "Narrow" : "number"}, ${union(has)}>`);
      // A second source is any earlier result, or an array.
      const [b, bType] = pick([["array", "number[]"], ...types.map((type, at) => [`r${at}`, type])]);
      const expressions = SEQUELS.map((sequel) => sequel(call));
      const ask = (expression: string, element: string) => question(expression, element, types.at(-1)!, bType);
      return { title, b, expressions, ask };
    });
    const answers = askCompiler(
      offers.flatMap(({ expressions, ask }) => expressions.map((each) => ask(each, "number"))),
      DECLARATIONS,
    );
    const taken = offers.flatMap(({ title, b, expressions, ask }, id) => {
      const fitting = expressions
        .map((expression, way) => ({ expression, ...answers[id * SEQUELS.length + way] }))
        .filter(({ error, claims }) => !error && claims.has);
      if (!fitting.length) return [];
      const { expression, claims } = pick([fitting[0], ...fitting]);
      const { stages, guaranteed, narrow, titles } = functions[id];
      const stage = expression.replace(/(?<!["\w.])[ab](?!["\w])/g, (name) => (name === "a" ? `r${stages.length}` : b));
      stages.push(WRITING_ACROSS.test(stage) ? stage.replaceAll("r0", "$.range(r0)") : stage);
      guaranteed.push(claims.has!);
      titles.push(title);
      return [{ narrow, stillNarrow: ask(expression, "Narrow") }];
    });
    askCompiler(
      taken.map(({ stillNarrow }) => stillNarrow),
      DECLARATIONS,
    ).forEach(({ error }, at) => taken[at].narrow.push(!error));
  }
  return functions;
}
