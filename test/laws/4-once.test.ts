// One pass runs a callback at most once for each element, also for the parts that it hands out, whenever those are read.
import assert from "node:assert/strict";
import { array, bidirectional, generator, type Kind, lib, sliceable } from "./support/probes.js";
import { has, isRange, plain, visit, WAYS } from "./support/read.js";
import { ALWAYS, BY_INDEX } from "./support/rereads.js";
import { adaptors } from "./support/roles.js";
import { DISTINCT, FAILS, forTrials, INPUTS, law, takesSources } from "./support/trial.js";

/** The elements that a mapper has been called on, by their numbers, which tell equal values apart. */
let mapped: number[] = [];
let numbered = 0;

/** `kind`, under callbacks that keep state: a mapper that counts, and a filter that passes each element only once. */
function stateful(kind: Kind, filters: boolean): Kind {
  return {
    name: `${filters ? "filter and map" : "map"} of a ${kind.name}`,
    has: kind.has.filter((name) => name !== "assignable" && (!filters || /^(forward|bidirectional)$/.test(name))),
    cursor: true,
    make(values) {
      const probe = kind.make(values.map((value) => [numbered++, value]));
      const seen = new Set();
      if (filters) probe.source = lib.filter(probe.source, ([number]) => seen.size < seen.add(number).size);
      probe.source = lib.map(probe.source, ([number, value]) => (mapped.push(number), value));
      return probe;
    },
  };
}

const stepping = [stateful(generator, true), stateful(bidirectional, false), stateful(array, true)];
const sized: Kind = { ...array, name: "list", has: ["forward", "bidirectional", "length"] };
stepping.push(
  stateful({ ...sized, make: (values) => ({ ...array.make([]), source: lib.restrict(values, ...sized.has) }) }, false),
);

law(
  "callbacks further up run at most once for each element",
  (operation) => takesSources(operation) && !(operation.name in ALWAYS),
  (operation) => {
    const pool = operation.name in BY_INDEX ? stepping : [...stepping, stateful(sliceable, false)];
    forTrials(operation, { pool, inputs: [DISTINCT, INPUTS[2]] }, (first, again) => {
      for (const way of WAYS) {
        for (const late of [false, true]) {
          mapped = [];
          const trial = again();
          trial.check(way, () => {
            const result = trial.call();
            if (!late || !isRange(result) || !has(result, "forward")) return result;
            // The parts are read once the pass is over, and last first.
            const parts: unknown[] = [];
            visit(result, way, first.limit, (part) => parts.unshift(part));
            return parts.map((part) => plain(part, way, first.limit)).reverse();
          });
          assert.equal(new Set(mapped).size, mapped.length, `the elements at ${mapped} were computed by ${way}`);
        }
      }
    });
  },
);

/** Each gives parts that together have all the elements. */
const CUTS: Record<string, (range: unknown) => any> = {
  chunks: (range) => lib.chunks(range, 2),
  slide: (range) => lib.slide(range, 2),
  chunkBy: (range) => lib.toArray(lib.chunkBy(range, () => true)),
  tail: (range) => lib.tail(range, 1000),
  findSplit: (range) => lib.findSplit(range, () => false),
};

law(
  "cutting its result into parts calls its own callback no more often",
  (operation) => adaptors.includes(operation) && !operation.endless && !operation.exempt?.unsure,
  (operation) => {
    forTrials(operation, { pool: [bidirectional], inputs: [DISTINCT] }, (whole, again) => {
      const result = whole.range();
      if (!result || !has(result, "forward") || has(result, "randomAccess") || whole.expected === FAILS) return;
      plain(result);
      for (const [name, cut] of Object.entries(CUTS)) {
        const trial = again();
        plain(cut(trial.call()));
        assert.equal(trial.calls.length, whole.calls.length, name);
      }
    });
  },
);
