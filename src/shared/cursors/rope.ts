import { unsafeCast } from "../../core/cast.js";
import type { Cursor } from "../../core/cursor.js";
import { LENT } from "../../core/flags.js";
import type { Memo } from "../../core/memo.js";
import type { Sink } from "../../core/sink.js";
import { textOfAll } from "../../core/text.js";
import type { Mapping, View } from "../../core/view.js";
import { LIVE } from "../../sources/collection.js";
import { readsForLength } from "./judged.js";

/** One cursor, or several in a row. None of them is ever moved: whoever steps one steps a copy. */
export type Piece<T> = Cursor<T> | Rope<T>;

/**
 * Two pieces in a row, as a node of a balanced tree that never changes. Joining, cutting and finding an index take
 * O(log k) for k cursors, so `r = chain(r, x)` in a loop needs no stack. Over views, it is their chain's mapping.
 */
export class Rope<T> implements Mapping<T> {
  readonly left: Piece<T>;
  readonly right: Piece<T>;
  readonly height: number;
  readonly flags: number;
  readonly depth: number;
  private known: number | undefined = undefined;

  constructor(left: Piece<T>, right: Piece<T>) {
    this.left = left;
    this.right = right;
    this.height = Math.max(heightOf(left), heightOf(right)) + 1;
    this.flags = left.flags | right.flags;
    this.depth = Math.max(left.depth, right.depth);
  }

  length(): number {
    if (this.known === undefined || this.flags & (LENT | LIVE)) this.known = this.left.length() + this.right.length();
    return this.known;
  }

  get(index: number, memo?: Memo): T {
    const middle = this.left.length();
    const piece: Rope<T> | View<T> = unsafeCast(index < middle ? this.left : this.right);
    if (index >= middle) index -= middle;
    return piece instanceof Rope ? piece.get(index, memo) : piece.at(index, memo);
  }

  set(index: number, value: T): void {
    eachRun(this, index, 1, 1, (part, offset) => void part.setAt(offset, value));
  }

  scan(start: number, stride: number, count: number, sink: Sink<T>): boolean {
    return eachRun(this, start, stride, count, (part, offset, length) => part.scan(offset, stride, length, sink));
  }

  isText(): number {
    return textOfAll(cursorsOf(this));
  }
}

/**
 * The same piece, with a copy of each cursor that reads to find its length. Every pass shares the
 * originals, and the pass that asked must not read the source a second time.
 */
export function measured<T>(piece: Piece<T>): Piece<T> {
  if (!readsForLength(piece)) return piece;
  if (piece instanceof Rope) return new Rope(measured(piece.left), measured(piece.right));
  return piece.save();
}

function heightOf(piece: Piece<unknown>): number {
  return piece instanceof Rope ? piece.height : 0;
}

/** An AVL tree's rotation, for sides whose heights differ by up to two. */
function balanced<T>(left: Piece<T>, right: Piece<T>): Rope<T> {
  const lean = heightOf(left) - heightOf(right);
  if (Math.abs(lean) < 2) return new Rope(left, right);
  const { left: a, right: b }: Rope<T> = unsafeCast(lean > 0 ? left : right);
  const inner: Rope<T> = unsafeCast(lean > 0 ? b : a);
  const twice = heightOf(inner) > heightOf(lean > 0 ? a : b);
  if (!twice) return lean > 0 ? new Rope(a, new Rope(b, right)) : new Rope(new Rope(left, a), b);
  return new Rope(new Rope(lean > 0 ? a : left, inner.left), new Rope(inner.right, lean > 0 ? right : b));
}

/** One piece after the other. Either may be missing. */
export function joined<T>(left: Piece<T> | undefined, right: Piece<T> | undefined): Piece<T> | undefined {
  if (!left || !right) return left ?? right;
  const lean = heightOf(left) - heightOf(right);
  if (Math.abs(lean) < 2) return new Rope(left, right);
  const { left: a, right: b }: Rope<T> = unsafeCast(lean > 0 ? left : right);
  return lean > 0 ? balanced(a, unsafeCast(joined(b, right))) : balanced(unsafeCast(joined(left, a)), b);
}

export function cursorsOf<T>(piece: Piece<T> | undefined, into: Cursor<T>[] = []): Cursor<T>[] {
  if (piece instanceof Rope) return cursorsOf(piece.right, cursorsOf(piece.left, into));
  if (piece) into.push(piece);
  return into;
}

/** The cursor at one end, and the others. */
export function splitEnd<T>(piece: Piece<T>, back: boolean): [end: Cursor<T>, rest?: Piece<T>] {
  if (!(piece instanceof Rope)) return [piece];
  const [end, rest] = splitEnd(back ? piece.right : piece.left, back);
  return [end, back ? joined(piece.left, rest) : joined(rest, piece.right)];
}

/** The elements from `lo` up to `hi` of a piece made of views. */
export function between<T>(piece: Piece<T>, lo: number, hi: number): Piece<T> | undefined {
  if (lo >= hi) return undefined;
  if (!lo && hi === piece.length()) return piece;
  if (!(piece instanceof Rope)) return unsafeCast<View<T>>(piece).part(lo, hi - lo);
  const middle = piece.left.length();
  const left = between(piece.left, lo, Math.min(hi, middle));
  return hi > middle ? joined(left, between(piece.right, Math.max(0, lo - middle), hi - middle)) : left;
}

/** Splits a scan of a rope of views into one run for each view that it touches, until `visit` returns `true`. */
export function eachRun<T>(
  rope: Rope<T>,
  start: number,
  stride: number,
  count: number,
  visit: (part: View<T>, offset: number, length: number) => boolean | undefined,
): boolean {
  while (count > 0) {
    let piece: Piece<T> = rope;
    let offset = start;
    while (piece instanceof Rope) {
      const middle: number = piece.left.length();
      piece = offset < middle ? piece.left : ((offset -= middle), piece.right);
    }
    const here = Math.min(count, Math.floor((stride > 0 ? piece.length() - 1 - offset : -offset) / stride) + 1);
    if (visit(unsafeCast(piece), offset, here)) return true;
    start += here * stride;
    count -= here;
  }
  return false;
}
