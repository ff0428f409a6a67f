import { unsafeCast } from "./cast.js";
import { collect } from "./collect.js";
import { checkDepth, closeAll, type Cursor, demanding, exhausted } from "./cursor.js";
import { checkCapabilities, checkCount, rangeError, typeError } from "./errors.js";
import { ASSIGNABLE, BIDIRECTIONAL, FINITE, FORWARD, INFINITE, LENGTH, RANDOM_ACCESS, SLICING } from "./flags.js";
import { CursorIterator } from "./iterator.js";
import { type Inspection, printRange } from "./print.js";
import { ACCESS, DISPOSE, DRIVE, INSPECT, PASS, PEEK } from "./protocol.js";
import type { View } from "./view.js";

/** No one has asked for `front` or popped yet, so the cursor may be shared with other ranges, and is copied first. */
const SHARED = 0;
/** The cursor is this range's alone, so `map(r, f)` gets a copy of it. */
const OWNED = 1;
/** A single pass that was given to a function or a loop. */
const MOVED = 2;

/** The object that users hold. It checks every call, and sees that `toArray(r)` never advances a forward `r`. */
export class RangeHandle<T> {
  #cursor: Cursor<T>;
  #state = SHARED;
  /** The function that made the range, for error messages. */
  readonly #name: string;

  constructor(name: string, cursor: Cursor<T>) {
    this.#name = name;
    this.#cursor = cursor;
  }

  /** The cursor of `value`, if that is a range which no one has stepped or used up. It is much quicker than `ACCESS`. */
  static shared(value: unknown): Cursor<unknown> | undefined {
    return value instanceof RangeHandle && value.#state === SHARED ? value.#cursor : undefined;
  }

  /** The function that made `value`, if it is a range. */
  static maker(value: unknown): string | false {
    return value instanceof RangeHandle && value.#name;
  }

  get empty(): boolean {
    return !(this.#cursor.flags & INFINITE) && this.#use(0).empty();
  }
  get front(): T {
    return this.#useElement(0, "front").front();
  }
  set front(value: T) {
    this.#useElement(ASSIGNABLE, "front").setFront(value);
  }
  popFront(): void {
    this.#useElement(0, "popFront").popFront();
  }
  get back(): T {
    return this.#useElement(BIDIRECTIONAL, "back").back();
  }
  set back(value: T) {
    this.#useElement(BIDIRECTIONAL | ASSIGNABLE, "back").setBack(value);
  }
  popBack(): void {
    this.#useElement(BIDIRECTIONAL, "popBack").popBack();
  }
  get length(): number | undefined {
    return this.#cursor.flags & LENGTH ? this.#use(0).length() : undefined;
  }
  get infinite(): true | undefined {
    return this.#cursor.flags & INFINITE ? true : undefined;
  }
  get assignable(): true | undefined {
    return this.#cursor.flags & ASSIGNABLE ? true : undefined;
  }

  save(): RangeHandle<T> {
    checkCapabilities(this.#name, this.#cursor.flags, FORWARD);
    return this.derive(this.#name, demanding(this[ACCESS](PASS, this.#name), FORWARD));
  }

  opIndex(index: number): T {
    const view: View<T> = unsafeCast(this.#cursor);
    const plain =
      view.flags & RANDOM_ACCESS && typeof index === "number" && index >>> 0 === index && index < view.count;
    return (plain ? view : this.#useIndex("opIndex", RANDOM_ACCESS, index)).at(index);
  }
  opIndexAssign(value: T, index: number): void {
    this.#useIndex("opIndexAssign", RANDOM_ACCESS | ASSIGNABLE, index).setAt(index, value);
  }
  opSlice(lo: number, hi: number): RangeHandle<T> {
    const view: View<T> = unsafeCast(this.#use(SLICING));
    checkCount("opSlice", "the end", hi, 0, view.count);
    checkCount("opSlice", "the start", lo, 0, hi);
    return this.derive(this.#name, view.part(lo, hi - lo));
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new CursorIterator(this[ACCESS](PASS, this.#name));
  }

  toString(): string {
    return printRange(this, this.#cursor);
  }

  /** `Number(field)` would be `NaN`. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === "number") throw typeError(this.#name, "a range is not a number; call text first");
    return this.toString();
  }

  /** For `JSON.stringify` and snapshots. */
  toJSON(): T[] {
    const { flags } = this.#cursor;
    if ((flags & (FORWARD | INFINITE)) !== FORWARD) {
      throw typeError(
        "toJSON",
        flags & INFINITE ? "the range is infinite" : "this would use up a single pass; use toArray",
      );
    }
    return collect("toJSON", demanding(this[ACCESS](PASS, "toJSON"), FORWARD | FINITE));
  }

  /** Vue and the like put no proxy around an object that has a tag of its own. A proxy could not reach the private fields. */
  get [Symbol.toStringTag](): string {
    return "Range";
  }

  /** Node's `console.log` calls this. */
  [INSPECT](...node: Inspection): string {
    return printRange(this, this.#cursor, ...node);
  }

  [DISPOSE](): void {
    // Whatever a single pass was moved into closes it.
    if (this.#state === MOVED) return;
    if (this.#cursor.dispose) this.#cursor.dispose();
    else closeAll([this.#cursor]);
  }

  [ACCESS](mode: number, name: string): Cursor<T> {
    const cursor = this.#cursor;
    if (mode === PEEK) return cursor;
    if (this.#state === MOVED) {
      throw typeError(
        name,
        `the single-pass range that ${this.#name}() returned was already used; lend it with refRange, or keep its elements with memoize`,
      );
    }
    if (mode === DRIVE) {
      if (this.#state === SHARED) this.#cursor = cursor.save();
      this.#state = OWNED;
      return this.#cursor;
    }
    if (cursor.flags & FORWARD) return this.#state === OWNED ? cursor.save() : cursor;
    const state = this.#state;
    if (!cursor.reusable) this.#state = MOVED;
    cursor.giveBack = () => void (this.#state = state);
    return cursor;
  }

  /** A range of the same class over another cursor, so that copies and slices keep a subclass's methods. */
  derive(name: string, cursor: Cursor<T>): RangeHandle<T> {
    return new RangeHandle(name, cursor);
  }

  #use(needs: number): Cursor<T> {
    if (needs & ~this.#cursor.flags) checkCapabilities(this.#name, this.#cursor.flags, needs);
    return this.#state === OWNED ? this.#cursor : this[ACCESS](DRIVE, this.#name);
  }

  #useElement(needs: number, member: string): Cursor<T> {
    const cursor = this.#use(needs);
    if (!(cursor.flags & INFINITE) && exhausted(cursor, !!(needs & BIDIRECTIONAL))) {
      throw rangeError(this.#name, `${member} of an empty range`);
    }
    return cursor;
  }

  #useIndex(member: string, needs: number, index: number): View<T> {
    const view: View<T> = unsafeCast(this.#use(needs));
    checkCount(member, "the index", index, 0, view.count - 1);
    return view;
  }
}

/** Hands a cursor to the user, as whichever `Range` the signature of the function `name` returns. */
export function wrap<R>(name: string, cursor: Cursor<unknown>): R {
  checkDepth(name, cursor);
  return unsafeCast(new RangeHandle(name, cursor));
}
