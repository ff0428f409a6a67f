import { unsafeCast } from "../core/cast.js";
import { Cursor } from "../core/cursor.js";
import { checkIndex, describe, typeError } from "../core/errors.js";
import {
  ALL,
  ASSIGNABLE,
  BIDIRECTIONAL,
  CLOSABLE,
  COMPUTED,
  FORWARD,
  INDEXED,
  INFINITE,
  LENGTH,
  LENT,
  OPAQUE,
  RANDOM_ACCESS,
  SLICING,
  supported,
} from "../core/flags.js";
import { DISPOSE } from "../core/protocol.js";
import { type Mapping, view } from "../core/view.js";

/** A user's range with every member that it might have. Its flags say which of them it does. */
export interface UserRange<T> {
  readonly empty: boolean;
  front: T;
  back: T;
  readonly length: number;
  readonly infinite?: unknown;
  readonly assignable?: unknown;
  popFront(): void;
  popBack(): void;
  save(): UserRange<T>;
  opIndex(index: number): T;
  opIndexAssign(value: T, index: number): void;
  opSlice(lo: number, hi: number): UserRange<T>;
  [DISPOSE]?(): void;
}

export function isUserRange(value: unknown): value is UserRange<unknown> {
  const range: UserRange<unknown> = unsafeCast(value);
  return typeof range?.popFront === "function" && "empty" in range && "front" in range;
}

/** What a range's members show, as `Shown` in the types. It reads no element, and no `length` outside `mask`. */
export function shownBy(range: UserRange<unknown>, mask = ALL): number {
  const has = (method: keyof UserRange<unknown>, flag: number): number =>
    typeof range[method] === "function" ? flag : 0;
  let flags = has("save", FORWARD) | has("opIndex", RANDOM_ACCESS) | has("opSlice", SLICING);
  flags &= mask;
  if (range.assignable === true) flags |= flags & RANDOM_ACCESS ? has("opIndexAssign", ASSIGNABLE) : ASSIGNABLE;
  flags |=
    mask & INFINITE && range.infinite === true
      ? INFINITE
      : mask & LENGTH && typeof range.length === "number"
        ? LENGTH
        : 0;
  if ("back" in range && !(flags & INFINITE && flags & INDEXED)) flags |= has("popBack", BIDIRECTIONAL);
  return supported(flags & mask);
}

/** Drives a user's range through its own members. */
export class UserCursor<T> extends Cursor<T> {
  private readonly source: UserRange<T>;

  constructor(flags: number, range: UserRange<T>) {
    // Elements that cannot be written may well be computed on each read.
    super(flags & ASSIGNABLE ? flags : flags | OPAQUE);
    this.source = range;
  }

  empty(): boolean {
    return this.source.empty;
  }
  front(): T {
    return this.source.front;
  }
  popFront(): void {
    this.source.popFront();
  }
  override back(): T {
    return this.source.back;
  }
  override popBack(): void {
    this.source.popBack();
  }
  override length(): number {
    return this.source.length;
  }
  override setFront(value: T): void {
    this.source.front = value;
  }
  override setBack(value: T): void {
    this.source.back = value;
  }
  save(): UserCursor<T> {
    return this.flags & FORWARD ? new UserCursor(this.flags, this.source.save()) : this;
  }
  override close(): void {
    this.flags &= ~CLOSABLE;
    this.source[DISPOSE]?.();
  }
}

/** A cursor over a user's range: over a saved copy if it is forward, so that the user's own never moves. */
export function userCursor<T>(name: string, original: UserRange<T>, mask?: number): Cursor<T> {
  return openUserRange<T, Cursor<T>>(name, original, view, mask);
}

/** As `userCursor`, where `byIndex` reads a range that has indexes. See `recogniseObject`. */
export function openUserRange<T, Indexed>(
  name: string,
  original: UserRange<T>,
  byIndex: (flags: number, count: number, mapping: Mapping<T>) => Indexed,
  mask?: number,
): Cursor<T> | Indexed {
  const flags = shownBy(original, mask);
  if (!(flags & FORWARD)) return new UserCursor(flags | LENT | (original[DISPOSE] ? CLOSABLE : 0), original);
  const range = original.save();
  if (Object(range) !== range) throw typeError(name, `save() must return a range, got ${describe(range)}`);
  if (!(flags & INDEXED)) return new UserCursor(flags, range);
  const indexes = flags & RANDOM_ACCESS;
  const cell = (index: number): UserRange<T> => range.opSlice(checkIndex(name, index), index + 1);
  const read = (index: number): T => (indexes ? range.opIndex(checkIndex(name, index)) : cell(index).front);
  const computed = flags & ASSIGNABLE ? 0 : COMPUTED;
  return byIndex(flags | computed, flags & INFINITE ? Infinity : range.length, {
    get(index, memo) {
      if (memo && computed) return memo.call(read, index);
      const element = read(index);
      memo?.note(element);
      return element;
    },
    set(index, value) {
      if (indexes) range.opIndexAssign(value, checkIndex(name, index));
      else cell(index).front = value;
    },
  });
}
