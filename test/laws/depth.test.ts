// Every adaptor works 1,000 deep, and a pipeline too deep for the stack is refused when it is built.
import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import type { Operation } from "../catalog/index.js";
import { BY_INDEX } from "./support/rereads.js";
import { adaptors } from "./support/roles.js";
import { array, bidirectional, generator, type Kind, lib } from "./support/probes.js";
import { has, isRange, thrownBy, visit } from "./support/read.js";
import { accepts, assertError, combinations, DISTINCT, FAILS, law, meets, modelOf, Trial } from "./support/trial.js";

/** Well past the limit. An adaptor that adds no depth is never refused, and must still work here. */
const ROUNDS = 1500;

/** One number from an element, so that an adaptor that nests can follow itself. */
function oneNumber(element: any): number {
  if (isRange(element)) return element.empty ? 0 : oneNumber(element.front);
  return Array.isArray(element) ? oneNumber(element.at(-1)) : Number(element) || 0;
}

function checkDepth(operation: Operation, kind: Kind): void {
  const sample = new Trial(operation, combinations(operation, [array])[0], DISTINCT);
  sample.call();
  const nests = sample.expected.some((element: unknown) => typeof element !== "number");
  // Parts that are reached by index work their elements out again, which at every level is exponential by nature.
  const flatten = operation.name in BY_INDEX ? () => 1 : oneNumber;
  const adaptorsInRound = sample.used.length + Number(nests);
  const numbers = (length: number) => {
    const values = Array.from({ length }, (_, index) => index % 4);
    return operation.values?.(values) ?? values;
  };
  // One that fails on too short a source may use some of it up in each round.
  const values = numbers(modelOf(operation, [[], []]) === FAILS && operation.name.startsWith("drop") ? 3 * ROUNDS : 4);
  const other = numbers(4);

  let refusal: unknown;
  let rounds = ROUNDS;
  const build = (): any => {
    let range = lib.range(kind.make(values).source);
    for (let round = 0; round < rounds; round++) {
      const offer = { has: lib.capabilitiesOf(range), cursor: true };
      if (!operation.wants[0].every((want) => meets(offer, want))) break;
      const error = thrownBy(() => {
        const next = operation.call(lib, range, other);
        range = nests ? lib.map(next, flatten) : next;
      });
      if (!error) continue;
      [refusal, rounds] = [error, round];
      // The refused call may have moved a single pass.
      return has(range, "forward") ? range : build();
    }
    return range;
  };

  const first = build();
  const [looped, stepped] = (["loop", "step"] as const).map((way) => {
    const elements: unknown[] = [];
    const reusable = has(first, "forward") && !operation.exempt?.unsure;
    visit(way === "loop" || reusable ? first : build(), way, 2, (element) => elements.push(element));
    return elements;
  });
  assert.deepEqual(looped, stepped);
  if (!refusal) return;
  assertError(() => assert.fail(refusal as Error), RangeError, /adaptors deep|2\^53/);
  if (/deep/.test(String(refusal))) assert.ok(rounds * adaptorsInRound >= 1000, `refused after ${rounds} rounds`);
}

/** One with indexes, and the poorest that it accepts, since those take different paths. */
function kindsFor(operation: Operation): Kind[] {
  const poorest = [generator, bidirectional].find((kind) => accepts(operation, 0, kind));
  return poorest ? [array, poorest] : [array];
}

law(
  "it works as deep as it can be built, which is 1,000 or more",
  (operation) => adaptors.includes(operation),
  (operation) => {
    for (const kind of kindsFor(operation)) {
      // Work that doubles with each level would never finish. This turns that into a failure.
      const error = thrownBy(() =>
        runInNewContext("work()", { work: () => checkDepth(operation, kind) }, { timeout: 60_000 }),
      );
      if (error) throw new Error(`${operation.title} of ${kind.name}: ${error}`, { cause: error });
    }
  },
);
