import type { NeverHad } from "../../../types/note-text.js";
import type { Range } from "../../../types/range.js";
import { copyOf, unsafeCast } from "../../core/cast.js";
import { Cursor } from "../../core/cursor.js";
import { BIDIRECTIONAL, FORWARD } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { checkString } from "./check-string.js";

let segmenter: Intl.Segmenter | undefined;

/** The grapheme of `text` that holds the code unit at `index`. */
function graphemeAt(text: string, index: number): string {
  return unsafeCast<Intl.SegmentData>((segmenter ??= new Intl.Segmenter()).segment(text).containing(index)).segment;
}

/**
 * Segments a small window at the end that is read, and doubles it until the answer is certain. Segmenting the
 * whole string would be quadratic on Node 20, which copies it into every segment.
 */
class Graphemes extends Cursor<string> {
  private readonly whole: string;
  private lo = 0;
  private hi: number;
  private first = "";
  private last = "";

  constructor(whole: string) {
    super(FORWARD | BIDIRECTIONAL);
    this.whole = whole;
    this.hi = whole.length;
  }

  empty(): boolean {
    return this.lo >= this.hi;
  }
  front(): string {
    const { whole, lo, hi } = this;
    for (let size = 8; !this.first; size *= 2) {
      const found = graphemeAt(whole.slice(lo, Math.min(lo + size, hi)), 0);
      // A boundary depends on the whole of the code point after it.
      if (found.length < size - 1) this.first = found;
    }
    return this.first;
  }
  override back(): string {
    const { whole, lo, hi } = this;
    for (let size = 8; !this.last; size *= 2) {
      let start = Math.max(lo, hi - size);
      // Flags pair up from the start of their run, so a window opens neither in one nor on half a code point.
      while (start > lo && /^[\udc00-\udfff\p{RI}]/u.test(whole.slice(start, start + 2))) start--;
      const window = whole.slice(start, hi);
      const found = graphemeAt(window, window.length - 1);
      // The window's first boundary may be an effect of what it cut off. The later ones are real.
      if (start === lo || graphemeAt(window, 0).length + found.length < window.length) this.last = found;
    }
    return this.last;
  }
  popFront(): void {
    this.lo += this.front().length;
    this.first = "";
  }
  override popBack(): void {
    this.hi -= this.back().length;
    this.last = "";
  }
  save(): this {
    return copyOf(this);
  }
}

/**
 * The characters of a string as a reader sees them, by `Intl.Segmenter`: a letter with its accents, a flag and a
 * joined emoji are each one element.
 *
 * @example
 * text(retro(byGrapheme("🇫🇷🇯🇵!"))); // => "!🇯🇵🇫🇷"
 *
 * @needs A string.
 * @keeps It has `forward` and `bidirectional`.
 * @cost O(1) to build, and O(its size) for each element. From the back, a flag costs the run of flags before it.
 */
export function byGrapheme(
  string: string,
): Range<string, "forward" | "bidirectional", NeverHad<"byGrapheme", "forward" | "bidirectional">> {
  return wrap("byGrapheme", new Graphemes(checkString("byGrapheme", string)));
}
