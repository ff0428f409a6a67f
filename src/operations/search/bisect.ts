import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { RandomAccessSource } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { checkFunction, describe, typeError } from "../../core/errors.js";
import { FINITE, RANDOM_ACCESS } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import type { View } from "../../core/view.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { bisect as firstFailing } from "../../shared/sorted/bisect.js";
import { open } from "../../sources/open.js";

/**
 * Splits the source, by binary search, into the prefix for which `test` holds and the rest. `test` must hold for every
 * element before some place, and for none after it: write `x < value`, where `findIndex` takes `x >= value`. A test
 * that returns a number or a promise is a `TypeError`, and so is one that fails on the first element and holds on the last.
 *
 * @example
 * const rows = [{ day: "2026-11-30" }, { day: "2026-12-01" }, { day: "2026-12-09" }];
 * const [before, since] = bisect(rows, (row) => row.day < "2026-12-01");
 * [before.length, since.front.day]; // => [1, "2026-12-01"]
 *
 * @needs A finite source with `randomAccess`.
 * @keeps Every capability, in both parts.
 * @cost O(log n) calls of `test`, at once.
 */
export function bisect<S extends RandomAccessSource, Called = true>(
  source: S,
  test: (element: ElementType<S>) => unknown,
): [
  before: Range<ElementType<S>, CapabilitiesOf<S>, Notes<"bisect", S, Called>>,
  rest: Range<ElementType<S>, CapabilitiesOf<S>, Notes<"bisect", S, Called>>,
] {
  const name = "bisect";
  checkFunction(name, test);
  checkNoMore(name, arguments, 2);
  const whole: View<ElementType<S>> = unsafeCast(open(name, source, RANDOM_ACCESS | FINITE));
  const { count } = whole;
  const refuse = (got: string): never => {
    throw typeError(name, `expected a test such as x < value, got ${got}`);
  };
  const verdictOn = (index: number): unknown => {
    const verdict = test(whole.at(index));
    return typeof verdict === "number" || verdict instanceof Promise ? refuse(describe(verdict)) : verdict;
  };
  const cut = firstFailing(0, count, (index) => !!verdictOn(index));
  // A reversed test sends the search all the way to one end, so only then is the other end looked at.
  if (count > 1 && (cut ? cut === count && verdictOn(0) === false : verdictOn(count - 1))) refuse("the reverse");
  return [wrap(name, whole.part(0, cut)), wrap(name, whole.part(cut, count - cut))];
}
