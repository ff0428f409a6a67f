// Checks are always on, and an error names the function and the offending value.
import assert from "node:assert/strict";
import type { Operation } from "../catalog/index.js";
import { array, assignable, kinds, lib, MEMBERS, singlePass, unsure } from "./support/probes.js";
import { has, isRange, thrownBy, WAYS } from "./support/read.js";
import {
  accepts,
  always,
  assertError,
  combinations,
  DISTINCT,
  FAILS,
  forTrials,
  INPUTS,
  law,
  meets,
  takesSources,
  Trial,
} from "./support/trial.js";

/** A trial on our own single passes where the operation accepts them, to show that a refusal moves nothing. */
function plainTrial(operation: Operation): Trial {
  return new Trial(operation, combinations(operation, [singlePass, array, assignable])[0], DISTINCT);
}

/** Makes the call with one of the export's arguments swapped, and expects a refusal at once. */
function assertRefuses(operation: Operation, position: number, value: unknown, type: ErrorConstructor, part: string) {
  const trial = plainTrial(operation);
  trial.tamper = (args) => args.map((arg, index) => (index === position ? value : arg));
  assertError(() => trial.call(), type, `${operation.name}:`, part);
  if (trial.used.length > 1) return;
  trial.probes.forEach(({ source }, slot) => {
    assert.deepEqual(lib.toArray(source), trial.data[slot], "the refused call used its source");
  });
}

/** The positions of the export's arguments that pass `test`. */
function positions(operation: Operation, test: (arg: unknown, trial: Trial) => boolean): number[] {
  const trial = plainTrial(operation);
  thrownBy(() => trial.call());
  return trial.args.flatMap((arg, position) => (test(arg, trial) ? [position] : []));
}

const NOT_SOURCES: [value: unknown, said: string][] = [
  [42, "42"],
  [null, "null"],
  [undefined, "undefined"],
  [{ size: 3 }, "an object"],
  [Promise.resolve([1]), "promise"],
  [(async function* () {})(), "async"],
];

law(
  "what is not a source is a TypeError that says what it is",
  (operation) => takesSources(operation) && !operation.exempt?.inspects,
  (operation) => {
    const isSource = (arg: unknown, { probes }: Trial) => isRange(arg) || probes.some(({ source }) => source === arg);
    const [first, ...others] = positions(operation, isSource);
    for (const [value, said] of NOT_SOURCES) {
      // What advances or writes to its argument says that it wanted a cursor or an output range instead.
      const part = operation.wants.flat().includes("cursor") && typeof value === "object" ? "" : said;
      if (first !== undefined) assertRefuses(operation, first, value, TypeError, part);
      for (const position of others) {
        // A later argument may be an element or a source, or optional.
        const trial = plainTrial(operation);
        trial.tamper = (args) => args.map((arg, index) => (index === position ? value : arg));
        const error = thrownBy(() => trial.read(trial.call()));
        if (error) assertError(() => assert.fail(error), TypeError, `${operation.name}:`);
      }
    }
  },
);

law("a callback that is not a function is a TypeError", takesSources, (operation) => {
  for (const position of positions(operation, (arg) => typeof arg === "function")) {
    const trial = plainTrial(operation);
    trial.tamper = (args) => args.map((arg, index) => (index === position ? "oops" : arg));
    const error = thrownBy(() => trial.call());
    // Some functions take an element in the same place. Then the string is one, and nothing fails later either.
    if (error) assertRefuses(operation, position, "oops", TypeError, "oops");
    else trial.read(Object.assign(plainTrial(operation), { tamper: trial.tamper }).call());
  }
});

law(
  "a count that is negative, fractional or NaN is a RangeError, as is a size of 0",
  (operation) => operation.counts ?? operation.sizes,
  (operation) => {
    const { counts = [], sizes = [] } = operation;
    for (const position of [...counts, ...sizes]) {
      for (const value of [-1, 1.5, NaN, ...(sizes.includes(position) ? [0] : [])]) {
        assertRefuses(operation, position, value, RangeError, String(value));
      }
    }
  },
);

law(
  "its other bad arguments are refused",
  (operation) => operation.bad,
  (operation) => {
    for (const [call, type, message] of operation.bad!) {
      const wants = [0, 1].map((slot) => operation.wants[slot] ?? []);
      const sources = combinations({ ...operation, wants }, [array, assignable])[0];
      const trial = new Trial({ ...operation, call }, sources, DISTINCT);
      assertError(() => trial.read(trial.call()), type, operation.name, message);
    }
  },
);

law(
  "a missing capability is a TypeError that names it, and an infinite source a RangeError",
  (operation) => operation.wants.flat().some((want) => want !== "cursor"),
  (operation) => {
    const [good] = combinations(operation, [array, assignable]);
    operation.wants.forEach((wants, slot) => {
      for (const kind of kinds) {
        const unmet = wants.filter((want) => !meets(kind, want));
        if (accepts(operation, slot, kind) || unmet.includes("cursor")) continue;
        const sources = good.map((other, index) => (index === slot ? kind : other));
        const trial = new Trial(operation, sources, DISTINCT);
        const error = thrownBy(() => trial.read(trial.call()));
        // The lack is found only on reaching the inner range, if at all.
        if (kind === unsure && !error) continue;
        const lacks = error instanceof TypeError && unmet.some((want) => want !== "finite");
        const endless = error instanceof RangeError && kind.has.includes("infinite");
        const named = new RegExp(lacks ? Object.keys(MEMBERS).join("|") : "infinite");
        assert.ok((lacks || endless) && named.test(error.message), `${trial}: got ${error}`);
        assert.ok(
          [...trial.used, "flatMap"].some((name) => error.message.startsWith(`${name}:`)),
          `${trial}: got ${error}`,
        );
      }
    });
  },
);

law("a result checks every use of its members", always, (operation) => {
  const pool = kinds.filter((kind) => kind !== unsure && (operation.wants.length < 2 || !kind.cursor));
  forTrials(operation, { pool, inputs: INPUTS.slice(0, 2) }, (trial) => {
    const result = trial.range();
    if (!result) return;
    const uses = {
      forward: () => result.save(),
      bidirectional: () => result.back,
      randomAccess: () => result.opIndex(0),
      slicing: () => result.opSlice(0, 0),
      assignable: () => (result.front = 0),
    };
    for (const [capability, use] of Object.entries(uses)) {
      if (!has(result, capability as keyof typeof uses)) assertError(use, TypeError, capability);
    }
    if (!has(result, "length")) assert.equal(result.length, undefined);
    if (has(result, "randomAccess")) {
      for (const index of [-1, 0.5, result.length ?? NaN])
        assertError(() => result.opIndex(index), RangeError, `${index}`);
    }
    if (has(result, "slicing")) assertError(() => result.opSlice(1, 0), RangeError);
    if (trial.limit < 100) return;
    while (!result.empty) result.popFront();
    const ends = has(result, "bidirectional") ? [uses.bidirectional, () => result.popBack()] : [];
    for (const use of [() => result.front, () => result.popFront(), ...ends]) assertError(use, RangeError, "empty");
  });
});

law(
  "an array that shrinks under a range is a RangeError, never undefined",
  (operation) => takesSources(operation) && !operation.after,
  (operation) => {
    forTrials(operation, { pool: [array], inputs: [DISTINCT] }, (_, again) => {
      for (const way of WAYS) {
        const trial = again();
        const result = trial.range();
        if (!result) return;
        for (const { source } of trial.probes) source.length = 1;
        let elements: unknown;
        const error = thrownBy(() => (elements = trial.read(result, way)));
        if (error) assertError(() => assert.fail(error), RangeError, "shrank");
        else if (trial.expected !== FAILS && operation.model) assert.deepEqual(elements, trial.expected);
      }
    });
  },
);
