import type { AfterAll } from "../../../types/after/after-all.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Needles } from "../../../types/rules/search.js";
import type { NeedleAllows, Replacements } from "../../../types/rules/transform.js";
import type { Source } from "../../../types/source.js";
import type { Cursor } from "../../core/cursor.js";
import { describe, typeError } from "../../core/errors.js";
import { FORWARD, INFINITE, LENGTH } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { checkNotEmpty, elementsOf, matcher, needleOf } from "../../shared/arguments/needle.js";
import { END, Lookahead } from "../../shared/cursors/lookahead.js";
import { AT_START, Pattern } from "../../shared/text/pattern.js";
import { asText, isCharacter, textWith, unitsOf, unitsOfSource } from "../../shared/text/units.js";
import { flagsOf, open } from "../../sources/open.js";
import { replaced } from "./replaced.js";

class Substitution extends Lookahead<unknown, unknown> {
  private readonly pattern: Pattern;
  private readonly replacement: readonly unknown[];
  /** How many elements of the replacement are still to come. */
  private owed = 0;
  private progress = AT_START;
  /** Whether it is known that no match starts at the source's front. `progress` is then that of the next element. */
  private passes = false;

  constructor(source: Cursor<unknown>, needle: readonly unknown[], replacement: readonly unknown[]) {
    super(source.flags & (FORWARD | INFINITE), source);
    this.pattern = new Pattern(needle);
    this.replacement = replacement;
  }

  /** Whether the front comes from the replacement. */
  private replacing(): boolean {
    while (!this.owed && !this.passes) {
      const progress = this.pattern.judge(this.progress, (offset) => this.peek(offset));
      this.progress = progress ?? AT_START;
      this.passes = !!progress;
      if (!progress) {
        this.consume(this.pattern.run.length);
        this.owed = this.replacement.length;
      }
    }
    return this.owed > 0;
  }

  override empty(): boolean {
    return !this.replacing() && this.peek(0) === END;
  }
  override front(): unknown {
    return this.replacing() ? this.replacement.at(-this.owed) : this.peek(0);
  }
  override popFront(): void {
    if (this.replacing()) this.owed--;
    else this.consume(1);
    this.passes = false;
  }

  override isText(): number {
    const units = unitsOf(this.source);
    return this.replacement.every((element) => isCharacter(element, units)) ? units : 0;
  }
}

/**
 * The source with each match of `needle` replaced. `needle` is read as by `canFind`. An element is replaced by one
 * element, and a subrange by a source of any length; those two are read at once, and the subrange must not be
 * empty. Matches are taken from the left, do not overlap, and are not looked for in the replacement.
 *
 * @example
 * toArray(substitute([1, 0, 2], 0, 9)); // => [1, 9, 2]
 * toArray(substitute([1, 2, 3], [1, 2], [0], { by: "subrange" })); // => [0, 3]
 * text(substitute("a cat", "cat", "mouse")); // => "a mouse"
 *
 * @needs Any source. Text that has a `length` needs `by` for a subrange.
 * @keeps `forward` and `infinite`. Unless by subrange, also `length`, `randomAccess` and `slicing`, and `bidirectional` with `length`.
 * @cost One test for each element. A subrange of m elements takes O(n + m) in all, and holds up to m.
 */
export function substitute<
  S extends Source,
  By extends "element" | "subrange" | "predicate" = "element" | "predicate",
  Called = true,
>(
  source: S,
  needle: Needles<ElementType<S>>[By],
  replacement: Replacements<ElementType<S>>[By],
  options?: { readonly by: By },
): Range<
  ElementType<S>,
  AfterAll<"substitute", [S], [NeedleAllows<By>]>,
  Notes<"substitute", S, Called, AfterAll<"substitute", [S], [NeedleAllows<By>]>>
> {
  const name = "substitute";
  const wanted = needleOf(name, source, needle, options);
  // Without `by`, the result's type keeps a `length`, which replacing a subrange would make wrong.
  const sized = !options && wanted.form === "subrange" && (flagsOf(name, source) ?? 0) & LENGTH;
  if (sized && !isCharacter(needle, wanted.units)) {
    throw typeError(name, `pass { by: "subrange" } to replace ${describe(needle)} here`);
  }
  if (sized || wanted.form !== "subrange") {
    const test = matcher(name, wanted);
    const cursor = open(name, source);
    return wrap(name, asText(replaced<unknown>(cursor, test, replacement), textWith(cursor, replacement)));
  }
  const units = unitsOfSource(name, source);
  const [from, to] = [needle, replacement].map((run) => elementsOf(name, run, units));
  checkNotEmpty(name, from.length);
  return wrap(name, new Substitution(open(name, source), from, to));
}
