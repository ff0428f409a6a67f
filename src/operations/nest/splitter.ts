import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { GroupRule, GroupsRule, Separators } from "../../../types/rules/nest.js";
import type { Source } from "../../../types/source.js";
import { collect } from "../reduce/to-array.js";
import { rangeError } from "../../core/errors.js";
import { FORWARD } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { same } from "../../core/order.js";
import { formOf, isCodePoint, matcher } from "../../shared/needle.js";
import { FINITE, open } from "../../sources/open.js";
import { type Cutter, Groups, WITHIN } from "../../shared/groups.js";

const name = "splitter";

function atSubranges(separator: unknown): Cutter<unknown> {
  const cursor = open(name, separator, FORWARD | FINITE);
  let wanted: unknown[] | undefined;
  return {
    name,
    looksAhead: true,
    cut({ source }) {
      wanted ??= collect(cursor);
      if (!wanted.length) throw rangeError(name, "the separator is empty");
      if (!same(source.front(), wanted[0])) return WITHIN;
      const ahead = source.save();
      for (const element of wanted) {
        if (ahead.empty() || !same(ahead.front(), element)) return WITHIN;
        ahead.popFront();
      }
      return wanted.length;
    },
  };
}

/**
 * The fields between separators, empty ones included. An empty source has no fields.
 *
 * A function is a predicate, a string is a subrange of text (see `canFind`), and anything else is one element; `by` says
 * otherwise. A subrange must not be empty. The fields are like the groups of `chunkBy`: a forward source may be read
 * again for them, and a field of a single pass throws once the outer range has moved on.
 *
 * @example
 * toArray(map(splitter([1, 0, 0, 2], 0), toArray)); // => [[1], [], [2]]
 * toArray(map(splitter("a, b", ", "), toArray)); // => [["a"], ["b"]]
 * toArray(map(splitter([1, 0, 0, 2], [0, 0], { by: "subrange" }), toArray)); // => [[1], [2]]
 * toArray(map(splitter([1, -1, 2], (x) => x < 0), toArray)); // => [[1], [2]]
 *
 * @needs Any source. A subrange needs `forward`, and must be finite.
 * @keeps `forward` and `infinite`.
 * @cost O(1) to build; one test for each element. A subrange of m elements takes up to m, and reads that far ahead.
 */
export function splitter<S extends Source, By extends "element" | "subrange" | "predicate" = "element" | "predicate">(
  source: S,
  separator: Separators<ElementType<S>>[By],
  options?: { readonly by: By },
): Range<Range<ElementType<S>, GroupRule<CapabilitiesOf<S>>>, GroupsRule<CapabilitiesOf<S>>> {
  const form = formOf(name, source, separator, options);
  const test = matcher(name, separator, form);
  const cutter: Cutter<unknown> =
    form === "subrange" && (options || !isCodePoint(separator))
      ? atSubranges(separator)
      : { name, cut: ({ source }) => (test(source.front()) ? 1 : WITHIN) };
  return wrap(name, new Groups<unknown>(open(name, source), cutter));
}
