import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import { unsafeCast } from "../../core/cast.js";
import { type Cursor, exhausted } from "../../core/cursor.js";
import { BIDIRECTIONAL, FORWARD, INFINITE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { endOf, popEnd } from "../../shared/cursors/lookahead.js";
import { arrayView } from "../../sources/array.js";
import { open } from "../../sources/open.js";
import { checkString } from "./check-string.js";

const PAIR = /^[\ud800-\udbff][\udc00-\udfff]$/;

function bytesOf(character: string): number[] {
  let code: number = unsafeCast(character.codePointAt(0));
  if (code >= 0xd800 && code < 0xe000) code = 0xfffd;
  let more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const bytes = [more ? ((0xf80 >> more) & 0xf0) | (code >> (6 * more)) : code];
  while (more--) bytes.push(0x80 | ((code >> (6 * more)) & 0x3f));
  return bytes;
}

/** The elements of one batch after another. `take` removes the batch at one end of the source. */
class Unbatched<T, Batches extends Cursor<unknown>> extends Adaptor<T, unknown> {
  private readonly take: (source: Batches, back: boolean) => ArrayLike<T>;
  /** What is left of the batch last taken from the front, and from the back. */
  private ends = [0, 1].map(() => arrayView<T>("encodeUtf8", [], false));

  constructor(source: Batches, take: (source: Batches, back: boolean) => ArrayLike<T>) {
    super(source.flags & (FORWARD | BIDIRECTIONAL | INFINITE), source);
    this.take = take;
  }

  /** The batch that holds an end. Once the source is used up, the two ends share the other's. */
  private at(back: boolean): Cursor<T> {
    const { ends } = this;
    while (ends[+back].empty()) {
      if (exhausted(this.source, back)) return ends[+!back];
      ends[+back] = arrayView("encodeUtf8", this.take(unsafeCast(this.source), back), false);
    }
    return ends[+back];
  }

  override empty(): boolean {
    return this.at(false).empty();
  }

  override emptyFromBack(): boolean {
    return this.at(true).empty();
  }

  override front(): T {
    return this.at(false).front();
  }

  override popFront(): void {
    this.at(false).popFront();
  }

  override back(): T {
    return this.at(true).back();
  }

  override popBack(): void {
    this.at(true).popBack();
  }

  override save(): this {
    const copy = super.save();
    copy.ends = this.ends.map((batch) => batch.save());
    return copy;
  }
}

function takeString(strings: Cursor<unknown>, back: boolean): string {
  const string = checkString("encodeUtf8", endOf(strings, back));
  popEnd(strings, back);
  return string;
}

/** The bytes of the character at one end of some code units. It looks at a second only after half of a pair. */
function takeCharacter(units: Cursor<string>, back: boolean): number[] {
  const unit = takeString(units, back);
  const half = PAIR.test(back ? `\ud800${unit}` : `${unit}\udc00`) && !exhausted(units, back);
  const pair = half ? (back ? units.back() + unit : unit + units.front()) : "";
  if (!PAIR.test(pair)) return bytesOf(unit);
  popEnd(units, back);
  return bytesOf(pair);
}

/**
 * The UTF-8 bytes of a string, or of a source of strings joined together. A lone surrogate becomes U+FFFD, as
 * in `TextEncoder`; a pair that is split between two elements is still one character.
 *
 * @example
 * toArray(encodeUtf8("aé")); // => [0x61, 0xc3, 0xa9]
 *
 * @needs Any source of strings.
 * @keeps `forward`, `bidirectional` and `infinite`.
 * @cost O(1) to build and for each byte.
 */
export function encodeUtf8<S extends Source<string>, Called = true>(
  source: S,
): Range<number, After<"encodeUtf8", CapabilitiesOf<S>>, Notes<"encodeUtf8", S, Called>> {
  const units: Cursor<string> = new Unbatched(open("encodeUtf8", source), takeString);
  // The two count as one adaptor.
  return wrap("encodeUtf8", Object.assign(new Unbatched(units, takeCharacter), { depth: units.depth }));
}
