import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Separators } from "../../../types/rules/nest.js";
import type { Source } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import { collect } from "../../core/collect.js";
import type { Cursor } from "../../core/cursor.js";
import { rangeError } from "../../core/errors.js";
import { FINITE, FORWARD } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { matcher, type Needle, needleOf } from "../../shared/arguments/needle.js";
import { type Cutter, Groups, WITHIN } from "../../shared/cursors/groups.js";
import { END } from "../../shared/cursors/lookahead.js";
import { AT_START, Pattern, type Progress } from "../../shared/text/pattern.js";
import { inUnits, isCharacter } from "../../shared/text/units.js";
import { open } from "../../sources/open.js";

const name = "splitter";

/** One scout's search, with a copy of its source that is `position` elements into the field, if it has looked ahead. */
interface Search {
  progress: Progress;
  ahead?: Cursor<unknown>;
  position: number;
}

function atSubranges(separator: Needle): Cutter<unknown> {
  const cursor = open(name, inUnits(name, separator.value, separator.units), FORWARD | FINITE);
  let pattern: Pattern | undefined;
  return {
    name,
    looksAhead: true,
    cut(scout) {
      pattern ??= new Pattern(collect(name, cursor));
      if (!pattern.run.length) throw rangeError(name, "the separator is empty");
      const { source, count } = scout;
      const search: Search = unsafeCast((scout.notes ??= { progress: AT_START, position: 0 }));
      const progress = pattern.judge(search.progress, (offset) => {
        if (!offset) return source.front();
        if (!search.ahead || search.position < count) [search.ahead, search.position] = [source.save(), count];
        search.position += search.ahead.skip(count + offset - search.position);
        return search.ahead.empty() ? END : search.ahead.front();
      });
      if (!progress) return pattern.run.length;
      search.progress = progress;
      return WITHIN;
    },
  };
}

/**
 * The fields between separators, empty ones included. An empty source has no fields.
 *
 * A function is a predicate, a string is a subrange of text (see `canFind`), and anything else is one element; `by` says
 * otherwise. A subrange must not be empty. The fields are like the groups of `chunkBy`, so
 * a field of a single pass throws once the outer range has moved on.
 *
 * @example
 * toArray(map(splitter([1, 0, 0, 2], 0), toArray)); // => [[1], [], [2]]
 * toArray(map(splitter("a, b", ", "), toArray)); // => [["a"], ["b"]]
 * toArray(map(splitter([1, 0, 0, 2], [0, 0], { by: "subrange" }), toArray)); // => [[1], [2]]
 * toArray(map(splitter([1, -1, 2], (x) => x < 0), toArray)); // => [[1], [2]]
 *
 * @needs Any source. A subrange needs `forward`, and must be finite.
 * @keeps `forward` and `infinite`.
 * @cost O(1) to build; one test for each element. A subrange of m elements takes O(n + m) in all, and reads up to m ahead.
 */
export function splitter<
  S extends Source,
  By extends "element" | "subrange" | "predicate" = "element" | "predicate",
  Called = true,
>(
  source: S,
  separator: Separators<ElementType<S>>[By],
  options?: { readonly by: By },
): Range<
  Range<ElementType<S>, After<"run", CapabilitiesOf<S>>>,
  After<"splitter", CapabilitiesOf<S>>,
  Notes<"splitter", S, Called>
> {
  const needle = needleOf(name, source, separator, options);
  const test = matcher(name, needle);
  const cutter: Cutter<unknown> =
    needle.form === "subrange" && (options || !isCharacter(separator, needle.units))
      ? atSubranges(needle)
      : { name, cut: ({ source }) => (test(source.front()) ? 1 : WITHIN) };
  return wrap(name, new Groups<unknown>(open(name, source), cutter));
}
