import { unsafeCast } from "./cast.js";
import { checkDepth, closeAll, type Cursor } from "./cursor.js";
import { checkCapabilities, checkCount, rangeError, typeError } from "./errors.js";
import { ASSIGNABLE, BIDIRECTIONAL, FORWARD, INFINITE, LENGTH, RANDOM_ACCESS, SLICING, UNSURE } from "./flags.js";
import { CursorIterator } from "./iterator.js";
import { print } from "./print.js";
import { ACCESS, DISPOSE, DRIVE, PASS, PEEK } from "./protocol.js";
import { View } from "./view.js";

/** Never driven: the cursor may be shared with other ranges, and is copied before it first moves. */
const SHARED = 0;
const OWNED = 1;
const MOVED = 2;

/** The object that users hold. It checks every call, and gives forward ranges their value semantics. */
export class RangeHandle<T> {
  #cursor: Cursor<T>;
  #state = SHARED;
  /** The function that made the range, for error messages. */
  readonly #name: string;

  constructor(name: string, cursor: Cursor<T>) {
    this.#name = name;
    this.#cursor = cursor;
  }

  /** What passing `value` gives, if it is a range over a view that needs no copy. */
  static sharedView(value: unknown): View<unknown> | undefined {
    return value instanceof RangeHandle && value.#state === SHARED && value.#cursor instanceof View
      ? value.#cursor
      : undefined;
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
    return (plain ? view : this.#useIndex(RANDOM_ACCESS, index)).at(index);
  }
  opIndexAssign(value: T, index: number): void {
    this.#useIndex(RANDOM_ACCESS | ASSIGNABLE, index).setAt(index, value);
  }
  opSlice(lo: number, hi: number): RangeHandle<T> {
    const view: View<T> = unsafeCast(this.#use(SLICING));
    checkCount(this.#name, "the end of opSlice", hi, 0, view.count);
    checkCount(this.#name, "the start of opSlice", lo, 0, hi);
    return this.derive(this.#name, view.part(lo, hi - lo));
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new CursorIterator(this[ACCESS](PASS, this.#name));
  }

  toString(): string {
    return print(this.#cursor);
  }

  /** Node's `console.log` calls this. */
  [Symbol.for("nodejs.util.inspect.custom")](
    depth: number | null,
    options: object,
    inspect?: (value: unknown, options: object) => string,
  ): string {
    if (depth !== null && depth < 0) return "[Range]";
    return print(
      this.#cursor,
      inspect && ((element) => inspect(element, { ...options, depth: depth === null ? depth : depth - 1 })),
    );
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
        `the single-pass range from ${this.#name} was already used; lend it with refRange, or keep its elements with memoize`,
      );
    }
    if (mode === DRIVE) {
      if (this.#state === SHARED) this.#cursor = cursor.save();
      this.#state = OWNED;
      return this.#cursor;
    }
    if (cursor.flags & FORWARD) return this.#state === OWNED ? cursor.save() : cursor;
    if (!cursor.reusable) this.#state = MOVED;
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
    if (!(cursor.flags & INFINITE) && (needs & BIDIRECTIONAL ? cursor.emptyFromBack() : cursor.empty())) {
      throw rangeError(this.#name, `${member} of an empty range`);
    }
    return cursor;
  }

  #useIndex(needs: number, index: number): View<T> {
    const view: View<T> = unsafeCast(this.#use(needs));
    checkCount(this.#name, "the index", index, 0, view.count - 1);
    return view;
  }
}

/** A cursor that throws on reaching an inner range without `needs`, if it has inner ranges still unseen. */
export function demanding<T>(cursor: Cursor<T>, needs: number): Cursor<T> {
  if (!(needs && cursor.flags & UNSURE)) return cursor;
  const copy = cursor.save();
  copy.demand(needs);
  return copy;
}

/** Hands a cursor to the user, as whichever `Range` the signature of the function `name` returns. */
export function wrap<R>(name: string, cursor: Cursor<unknown>): R {
  checkDepth(name, cursor);
  return unsafeCast(new RangeHandle(name, cursor));
}
