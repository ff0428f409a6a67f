// The runtime delivers every capability that the types claim, also when an argument's type is wider than its value.
import assert from "node:assert/strict";
import type { Capability } from "caprange";
import { beforeAll } from "vitest";
import { NAMES, namesOf, supported } from "../../src/core/flags.js";
import { type Operation, operations } from "../catalog/index.js";
import { generator, isEndless, type Kind, kinds, lib, string, through } from "../laws/support/probes.js";
import { isRange, isUnsure, WAYS } from "../laws/support/read.js";
import { always, DISTINCT, FAILS, forTrials, type Input, INPUTS, law, meets } from "../laws/support/trial.js";
import { assertCoherent, assertLawful, assertReports, merge } from "./claims.js";
import { type Answer, askCompiler, type Claims, type Question } from "./compiler.js";

const digits = through("map of a string", string, (source) => lib.map(source, Number));
const pool: Kind[] = [
  ...kinds,
  through("joiner of a generator", generator, (source) => lib.joiner([source])),
  { ...digits, holds: (values) => values.every((value) => /^\d$/.test(String(value))) },
  through("memoize of a generator", generator, (source) => lib.memoize(source), ["forward"]),
];

/** A type for an argument. `name` is its text. */
interface Type extends Pick<Kind, "name" | "has" | "cursor"> {
  admits(kind: Kind): boolean;
}

function rangeType(
  has: Capability[],
  name = `caprange.Range<number, ${["never", ...has.map((c) => `"${c}"`)].join(" | ")}>`,
): Type {
  // Wrapping a raw source in `range()` changes nothing that an operation sees, so every kind stands in.
  return { name, has, cursor: true, admits: (kind) => has.every((capability) => kind.has.includes(capability)) };
}

function rawType(name: string, has: Capability[], admitted: RegExp): Type {
  return { name, has, cursor: false, admits: (kind) => admitted.test(kind.name) };
}

const has = (name: string): Capability[] => kinds.find((kind) => kind.name === name)!.has;

/** Every set of capabilities that a range can have. */
const rangeTypes = [...Array(2 ** NAMES.length).keys()]
  .filter((flags) => supported(flags) === flags)
  .map(namesOf)
  .filter((names) => !/length.*infinite|bidirectional.*(randomAccess|slicing).*infinite/.test(names.join()))
  .map((names) => rangeType(names));

const typesOfOne = [
  ...rangeTypes,
  rangeType([], "caprange.InputRangeLike<number>"),
  rangeType(has("forward"), "caprange.ForwardRangeLike<number>"),
  rangeType(has("bidirectional"), "caprange.BidirectionalRangeLike<number>"),
  rangeType(has("randomAccess"), "caprange.RandomAccessRangeLike<number>"),
  rawType("number[]", has("array"), /^array/),
  rawType("readonly number[]", has("frozen array"), /^(frozen )?array/),
  rawType("Float64Array", has("array"), /^typed array/),
  rawType("Set<number>", has("Set"), /^Set/),
  rawType("Generator<number>", [], /^generator/),
  rawType("Iterable<number>", [], /array|Set|generator| of /),
  rawType("caprange.Source<number>", [], /./),
];

/** For two sources there are too many pairs for that, so these are the types of the probes. */
const PAIRED =
  /^(input(Sized)?|forward(Sized|Sliceable)?|bidirectional(Sized|Assignable)?|randomAccess|assignable|endless.*)$/;
const typesOfTwo = kinds.filter(({ name }) => PAIRED.test(name)).map((kind) => rangeType(kind.has));

function typeLists({ wants }: Operation): Type[][] {
  if (wants.length < 2) return wants.length ? typesOfOne.map((type) => [type]) : [[]];
  return typesOfTwo.flatMap((a) => typesOfTwo.map((b) => [a, b]));
}

const answers = new Map<Operation, [types: Type[], answer: Answer][]>();
const answersForStrings = new Map<Operation, Answer>();

beforeAll(() => {
  const questions = operations.flatMap((operation) => {
    const lists = [...typeLists(operation).map((types) => types.map(({ name }) => name)), ["string", "string"]];
    return lists.map(([a, b]): Question => [operation.call.toString(), a, b]);
  });
  const all = askCompiler(questions).reverse();
  for (const operation of operations) {
    answers.set(
      operation,
      typeLists(operation).map((types) => [types, all.pop()!]),
    );
    answersForStrings.set(operation, all.pop()!);
  }
}, 120_000);

law("a call compiles exactly when the types meet its needs", always, (operation) => {
  for (const [types, { claims, error }] of answers.get(operation)!) {
    const met = types.every((type, slot) => operation.wants[slot].every((want) => meets(type, want)));
    const call = `${operation.title} of ${types.map(({ name }) => name).join(" and ")}`;
    assert.equal(!error, met, error ? `${call}: ${error}` : `${call} compiles`);
    if (error) continue;
    assert.ok(!claims.has || !claims.element?.any, `${call} has elements of type any`);
    assert.doesNotThrow(() => assertCoherent(claims), call);
  }
});

/** All that is claimed for a result, under any types that its sources could be given. */
function claimsFor(operation: Operation, sources: Kind[]): Claims {
  const fitting = answers
    .get(operation)!
    .filter(([types, { error }]) => !error && types.every((type, slot) => type.admits(sources[slot])));
  return fitting.reduce((all, [, { claims }]) => merge(all, claims), {});
}

const claimsRanges = (operation: Operation): boolean =>
  answers.get(operation)!.some(([, { claims, error }]) => !error && (claims.has ?? claims.parts));

law("a value has all that any type of its sources would claim", always, (operation) => {
  if (!claimsRanges(operation)) return;
  forTrials(operation, { pool, inputs: [DISTINCT], everyPair: true }, (trial) => {
    if (trial.expected !== FAILS) assertReports(trial.call(), claimsFor(operation, trial.kinds));
  });
});

law("what it has obeys the laws of those capabilities", always, (operation) => {
  if (!claimsRanges(operation)) return;
  let turn = 0;
  // `checkRange` makes hundreds of calls, so the inputs, and the pairs of sources, take turns.
  const period = [1, 3, 7][operation.wants.length];
  forTrials(operation, { pool, inputs: INPUTS.slice(0, 4) }, (trial, again) => {
    const onlyInput = trial.kinds.length === 1 && isEndless(trial.kinds[0]);
    if ((turn++ % period && !onlyInput) || trial.expected === FAILS || !operation.model) return;
    const claims = claimsFor(operation, trial.kinds);
    const check = (make: () => any, { has }: Claims, expected: any[]): void => {
      const endless = trial.kinds.some(isEndless) || operation.endless;
      // Only the start of such a range is known, so it must say that it is infinite, or have ended by then.
      if (
        !has ||
        (endless && expected.length === trial.limit && !(isUnsure(make()) ? has.includes("infinite") : make().infinite))
      )
        return;
      if (endless && expected.some((element) => JSON.stringify(element)?.length > 20)) return;
      assertLawful(make, { has }, expected);
    };
    trial.check();
    check(() => again().call(), claims, trial.expected);
    const first = () => again().call().front;
    if (claims.element?.has && trial.expected.length) check(first, claims.element, trial.expected[0]);
    claims.parts?.forEach((part, index) => {
      if (trial.expected?.[index]) check(() => again().call()[index], part, trial.expected[index]);
    });
  });
});

const LETTERS: Input = [[..."3😀40é92"], [..."😀4"]];

law(
  "a string is a range of code points, with all that is claimed for one",
  (operation) => operation.wants.length && !operation.numeric && !operation.values,
  (operation) => {
    const { claims, error } = answersForStrings.get(operation)!;
    forTrials(operation, { pool: [string], inputs: [LETTERS, [[], []]] }, (trial, again) => {
      for (const way of WAYS) again().check(way);
      if (error || trial.expected === FAILS) return;
      const result = trial.call();
      assertReports(result, claims);
      if (isRange(result)) assertLawful(() => again().call(), claims, trial.expected);
    });
  },
);
