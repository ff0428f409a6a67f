import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { Range } from "../../../types/range.js";
import type { TranscodeRule } from "../../../types/rules/text.js";
import type { Source } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import { unsafeCast } from "../../core/cast.js";
import type { Cursor } from "../../core/cursor.js";
import { BIDIRECTIONAL, FORWARD, INFINITE } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { endOf, exhausted, popEnd } from "../../shared/lookahead.js";
import { arrayView } from "../../sources/array.js";
import { open } from "../../sources/open.js";
import { checkString } from "./check-string.js";

const STARTS_LOW = /^[\udc00-\udfff]/;
const ENDS_HIGH = /[\ud800-\udbff]$/;

function bytesOf(text: string): Cursor<number> {
  const bytes: number[] = [];
  for (const character of text) {
    let code: number = unsafeCast(character.codePointAt(0));
    if (code >= 0xd800 && code < 0xe000) code = 0xfffd;
    let more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes.push(more ? ((0xf80 >> more) & 0xf0) | (code >> (6 * more)) : code);
    while (more--) bytes.push(0x80 | ((code >> (6 * more)) & 0x3f));
  }
  return arrayView("encodeUtf8", bytes, false);
}

class Encoder extends Adaptor<number, string> {
  /** The bytes left of the string last taken from the front, and from the back. */
  private ends = [bytesOf(""), bytesOf("")];

  /** The next string from an end, joined with its neighbours where a surrogate pair is split between them. */
  private read(back: boolean): string {
    const { source } = this;
    const [half, otherHalf] = back ? [STARTS_LOW, ENDS_HIGH] : [ENDS_HIGH, STARTS_LOW];
    let text = "";
    do {
      const next = checkString("encodeUtf8", endOf(source, back));
      if (text && next && !otherHalf.test(next)) break;
      text = back ? next + text : text + next;
      popEnd(source, back);
    } while (half.test(text) && !exhausted(source, back));
    return text;
  }

  /** The bytes that hold an end. Once the source is used up, the two ends share the other's. */
  private at(back: boolean): Cursor<number> {
    const { ends } = this;
    while (ends[+back].empty()) {
      if (exhausted(this.source, back)) return ends[+!back];
      ends[+back] = bytesOf(this.read(back));
    }
    return ends[+back];
  }

  override empty(): boolean {
    return this.at(false).empty();
  }
  override emptyFromBack(): boolean {
    return this.at(true).empty();
  }
  override front(): number {
    return this.at(false).front();
  }
  override popFront(): void {
    this.at(false).popFront();
  }
  override back(): number {
    return this.at(true).back();
  }
  override popBack(): void {
    this.at(true).popBack();
  }
  override save(): this {
    const copy = super.save();
    copy.ends = this.ends.map((bytes) => bytes.save());
    return copy;
  }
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
 * @cost O(1) to build. Each element of the source is encoded whole when its first byte is read.
 */
export function encodeUtf8<S extends Source<string>>(source: S): Range<number, TranscodeRule<CapabilitiesOf<S>>> {
  const cursor: Cursor<string> = unsafeCast(open("encodeUtf8", source));
  return wrap("encodeUtf8", new Encoder(cursor.flags & (FORWARD | BIDIRECTIONAL | INFINITE), cursor));
}
