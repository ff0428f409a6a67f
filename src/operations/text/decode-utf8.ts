import type { After } from "../../../types/after/after.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Source } from "../../../types/source.js";
import { unsafeCast } from "../../core/cast.js";
import type { Cursor } from "../../core/cursor.js";
import { checkCount, checkOptions, typeError } from "../../core/errors.js";
import { BIDIRECTIONAL, FORWARD, INFINITE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { CODE_POINTS } from "../../core/text.js";
import { isMapCall } from "../../shared/arguments/surplus.js";
import { END, Lookahead } from "../../shared/cursors/lookahead.js";
import { open } from "../../sources/open.js";

const MALFORMED = -1;

class Decoder extends Lookahead<string, number> {
  private readonly fatal: boolean;
  private readonly ignoreBOM: boolean;
  /** How many bytes have gone from the front. */
  private offset = 0;
  /** How many bytes the character that was last decoded takes. */
  private size = 0;

  constructor(source: Cursor<number>, fatal: boolean, ignoreBOM: boolean) {
    super(source.flags & (FORWARD | BIDIRECTIONAL | INFINITE), source);
    this.fatal = fatal;
    this.ignoreBOM = ignoreBOM;
  }

  /** The byte `offset` places in from an end, or -1 if there is none. */
  private byte(offset: number, back: boolean): number {
    const byte = this.peek(offset, back);
    if (byte === END) return -1;
    checkCount("decodeUtf8", "a byte", byte, 0, 255);
    return byte;
  }

  /**
   * The code point whose first byte is `at` places in from an end. A malformed one takes the longest run of
   * bytes that could have begun a character, which is the Encoding Standard's rule.
   */
  private decode(at: number, back: boolean): number {
    const lead = this.byte(at, back);
    this.size = 1;
    if (lead < 0x80) return lead;
    if (lead < 0xc2 || lead > 0xf4) return MALFORMED;
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let code = lead & (0x7f >> length);
    // The second byte's bounds rule out overlong forms, surrogates and what is past U+10FFFF.
    let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (; this.size < length; this.size++, least = 0x80, most = 0xbf) {
      at += back ? -1 : 1;
      const byte = at < 0 ? -1 : this.byte(at, back);
      if (byte < least || byte > most) return MALFORMED;
      code = (code << 6) | (byte & 0x3f);
    }
    return code;
  }

  /** The character at an end. */
  private read(back: boolean): string {
    let at = 0;
    // Only a continuation byte can belong to the character before it, so the nearest other byte starts one.
    if (back) while (at < 3 && this.byte(at, true) >> 6 === 2) at++;
    else this.empty();
    let code = this.decode(at, back);
    if (this.size <= at) {
      code = MALFORMED;
      this.size = 1;
    }
    if (code !== MALFORMED) return String.fromCodePoint(code);
    if (!this.fatal) return "\ufffd";
    const offset = this.offset + (back ? this.remaining() - this.size : 0);
    throw Object.assign(typeError("decodeUtf8", `malformed UTF-8 at byte ${offset}`), { offset });
  }

  /** Whether a byte order mark that is to be dropped could be at this end. */
  private atBOM(back: boolean): boolean {
    return (
      !this.offset &&
      !this.ignoreBOM &&
      (back ? [0xbf, 0xbb, 0xef, -1] : [0xef, 0xbb, 0xbf]).every((byte, i) => this.byte(i, back) === byte)
    );
  }

  override isText(): number {
    return CODE_POINTS;
  }
  override empty(): boolean {
    if (this.atBOM(false)) this.consume((this.offset = 3));
    return this.peek(0) === END;
  }
  override emptyFromBack(): boolean {
    return this.peek(0, true) === END || this.atBOM(true);
  }
  override front(): string {
    return this.read(false);
  }
  override popFront(): void {
    this.read(false);
    this.consume(this.size);
    this.offset += this.size;
  }
  override back(): string {
    return this.read(true);
  }
  override popBack(): void {
    this.read(true);
    this.consume(this.size, true);
  }
}

/**
 * The code points that UTF-8 bytes spell, each as a string. From either end the result is `TextDecoder`'s:
 * malformed bytes become U+FFFD, and a byte order mark at the very start is dropped unless `ignoreBOM` is set.
 * With `fatal`, reaching malformed bytes throws a `TypeError` whose `offset` is the index of the first of them.
 *
 * @example
 * const r = decodeUtf8([0x61, 0xff, 0xc3, 0xa9]);
 * toArray(r); // => ["a", "\ufffd", "é"]
 * r.back; // => "é"
 *
 * @needs Any source of whole numbers from 0 to 255.
 * @keeps `forward`, `bidirectional` and `infinite`.
 * @cost O(1) to build and for each element. A fatal error met from the back walks the bytes to find its offset.
 */
export function decodeUtf8<S extends Source<number>, Called = true>(
  source: S,
  options: { readonly fatal?: boolean | undefined; readonly ignoreBOM?: boolean | undefined } = {},
): Range<string, After<"decodeUtf8", CapabilitiesOf<S>>, Notes<"decodeUtf8", S, Called>> {
  if (isMapCall(arguments)) options = {};
  const { fatal = false, ignoreBOM = false } = checkOptions("decodeUtf8", options);
  return wrap("decodeUtf8", new Decoder(unsafeCast(open("decodeUtf8", source)), fatal, ignoreBOM));
}
