import type { AfterAll } from "../../../types/after/after-all.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { BitsAllow, BitsArgument } from "../../../types/rules/transform.js";
import type { Source, TypedArrayLike } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import { unsafeCast } from "../../core/cast.js";
import type { Cursor } from "../../core/cursor.js";
import { checkCount, checkLength, describe, rangeError } from "../../core/errors.js";
import { COMPUTED, INFINITE, STEPPED } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { isView, type Mapping, view, type View } from "../../core/view.js";
import { countedFromFront } from "../../shared/cursors/counted.js";
import { endOf, setEnd } from "../../shared/cursors/lookahead.js";
import { Neighbours } from "../../shared/cursors/neighbours.js";
import { open } from "../../sources/open.js";

type Word = number | bigint;

function checked(word: Word): Word {
  if (typeof word === "bigint" || Number.isSafeInteger(word)) return word;
  throw rangeError("bitwise", `expected a safe integer or a bigint, got ${describe(word)}`);
}

function bitOf(word: Word, bit: number): boolean {
  checked(word);
  return Boolean(typeof word === "number" && bit < 32 ? (word >>> bit) & 1 : (BigInt(word) >> BigInt(bit)) & 1n);
}

/** Writes one bit of the word at one end. A typed array may round or wrap the word, and that must change no other. */
function writeBit(words: Cursor<Word>, back: boolean, bits: number, bit: number, value: boolean): void {
  const word = checked(endOf(words, back));
  const mask = 1n << BigInt(bit);
  const wanted = value ? BigInt(word) | mask : BigInt(word) & ~mask;
  setEnd(words, back, typeof word === "bigint" ? wanted : checked(Number(wanted)));
  if (!BigInt.asUintN(bits, BigInt(endOf(words, back)) ^ wanted)) return;
  setEnd(words, back, word);
  throw rangeError("bitwise", `the source cannot hold ${word} with bit ${bit} ${value ? "set" : "cleared"}`);
}

function bitsOf(source: View<Word>, bits: number): Mapping<boolean> {
  const place = (index: number): number => Math.floor(index / bits);
  const words = new Neighbours(source);
  return {
    get(index, memo) {
      const word =
        source.flags & COMPUTED ? words.read(index, place(index), 1, memo)[0] : source.at(place(index), memo);
      return bitOf(word, index % bits);
    },
    set(index, value) {
      writeBit(source.part(place(index), 1), false, bits, index % bits, value);
    },
  };
}

class Bitwise extends Adaptor<boolean, Word> {
  private readonly bits: number;
  /** How many bits have been popped from the source's front, and from its back. */
  private lo = 0;
  private hi = 0;

  constructor(capabilities: number, source: Cursor<Word>, bits: number) {
    super(capabilities, source);
    this.bits = bits;
  }

  override empty(): boolean {
    return this.hi ? this.length() === 0 : this.source.empty();
  }
  override emptyFromBack(): boolean {
    return this.length() === 0;
  }
  override front(): boolean {
    return bitOf(this.source.front(), this.lo);
  }
  override popFront(): void {
    this.lo = (this.lo + 1) % this.bits;
    if (!this.lo) this.source.popFront();
  }
  override setFront(value: boolean): void {
    writeBit(this.source, false, this.bits, this.lo, value);
  }
  override back(): boolean {
    return bitOf(this.source.back(), this.bits - 1 - this.hi);
  }
  override popBack(): void {
    this.hi = (this.hi + 1) % this.bits;
    if (!this.hi) this.source.popBack();
  }
  override setBack(value: boolean): void {
    writeBit(this.source, true, this.bits, this.bits - 1 - this.hi, value);
  }
  override length(): number {
    return checkLength("bitwise", this.source.length() * this.bits) - this.lo - this.hi;
  }
}

/**
 * The lowest `bits` bits of each integer, as booleans, least significant first. A negative one is in two's complement.
 * For a typed array, `bits` is at most the width of its elements, and is that by default.
 *
 * @example
 * toArray(bitwise([1, 2], 2)); // => [true, false, false, true]
 * const flags = Uint8Array.of(0);
 * bitwise(flags, 8).opIndexAssign(true, 3);
 * flags[0]; // => 8
 *
 * @needs Any source of safe integers or bigints.
 * @keeps Every capability; `bidirectional` only with `length`.
 * @cost O(1) to build and for each bit.
 */
export function bitwise<S extends Source<number | bigint>, Called = true>(
  source: S,
  ...[bits]: BitsArgument<S>
): Range<
  boolean,
  AfterAll<"bitwise", [S], [BitsAllow<ElementType<S>>]>,
  Notes<"bitwise", S, Called, AfterAll<"bitwise", [S], [BitsAllow<ElementType<S>>]>>
> {
  const own = ArrayBuffer.isView(source) ? unsafeCast<TypedArrayLike<Word>>(source).BYTES_PER_ELEMENT * 8 : undefined;
  const width: number = unsafeCast(bits ?? own);
  checkCount("bitwise", "the number of bits", width, 1, own);
  const cursor: Cursor<Word> = unsafeCast(open("bitwise", source));
  const capabilities = countedFromFront(cursor.flags);
  if (!isView(cursor)) return wrap("bitwise", new Bitwise(capabilities, cursor, width));
  const count = capabilities & INFINITE ? Infinity : checkLength("bitwise", cursor.count * width);
  return wrap(
    "bitwise",
    view(capabilities | (cursor.flags & COMPUTED ? STEPPED : 0), count, bitsOf(cursor, width), cursor),
  );
}
