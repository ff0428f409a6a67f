import { rangeError } from "./errors.js";
import { ALL, CLOSABLE, FINITE, LENT, MEMOIZED, UNSURE } from "./flags.js";
import { fusion } from "./fusion.js";
import { calling, type Sink } from "./sink.js";

/** Deep enough for any real pipeline, and shallow enough for the default stack of every engine. */
export const MAX_DEPTH = 1200;

/**
 * What a range runs on. `RangeHandle` checks each call of the user's, so a method here may assume that the cursor has
 * the capability for it, and is not empty where that matters. It may not assume that `empty()` was called first.
 *
 * `map(r, f)` shares the cursor of `r`, and must leave `r` as it was. So a constructor never moves or reads its inputs
 * (their `length()` and `at()` aside), and `loop` never moves a cursor that can be saved.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- see the interface below
export abstract class Cursor<T> {
  declare flags: number;
  declare depth: number;

  /** `input` and `others` pass on their traits and their depth. */
  constructor(capabilities?: number, input?: Lineage, others?: readonly Lineage[]) {
    // These assignments are megamorphic in V8, so hot subclasses pass nothing and make their own.
    if (capabilities === undefined) return;
    const from = others ? lineage(input ? [input, ...others] : others) : input;
    this.flags = from ? capabilities | (from.flags & ~ALL) : capabilities;
    this.depth = from ? from.depth + 1 : 0;
  }

  abstract empty(): boolean;
  abstract front(): T;
  abstract popFront(): void;
  /** A copy at the same position. The cursor of a generator returns itself, so every cursor can be asked for one. */
  abstract save(): Cursor<T>;

  /** The same answer as `empty`, found from the back, so that `retro(filter(a, p))` does not call `p` on the front. */
  emptyFromBack(): boolean {
    return this.empty();
  }

  /** The cursors that this one reads, which are closed with it. */
  inputs(): readonly Cursor<unknown>[] {
    return [];
  }

  /** Pops up to `count` elements and returns how many there were. */
  skip(count: number): number {
    let done = 0;
    for (; done < count && !this.empty(); done++) this.popFront();
    return done;
  }

  /** As `skip`, from the back. */
  skipBack(count: number): number {
    let done = 0;
    for (; done < count && !this.emptyFromBack(); done++) this.popBack();
    return done;
  }

  /**
   * Gives each element to `sink`, and returns whether `sink` stopped it. An override is a faster way to the
   * same elements and callback calls as stepping. Start a loop with `run`.
   */
  loop(sink: Sink<T>): boolean {
    return step(this, sink);
  }

  /** Calls `return()` on each unfinished iterator underneath. Closing twice does nothing more. */
  close(): void {
    closeAll(this.inputs());
  }

  /**
   * Tells each `flatMap` or `joiner` underneath what its inner ranges must have. `retro(flatMap(a, f))` then throws if
   * `f` returns a generator, and with `FINITE`, `toArray(flatMap(a, f))` throws if it returns an infinite range.
   */
  demand(capabilities: number): void {
    const passed = this.mayStopShort?.() ? capabilities & ~FINITE : capabilities;
    for (const input of this.inputs()) input.demand(passed);
  }
}

/** Members that a subclass defines only if it can have the capability. */
export interface Cursor<T> {
  back(): T;
  popBack(): void;
  length(): number;
  setFront(value: T): void;
  setBack(value: T): void;
  /** What the range's own `Symbol.dispose` does, where that is more than `close`. */
  dispose?(): void;
  /** For `map` and `filter`: the cursor underneath, and a sink that does this one's work, so `for...of` steps only that. */
  peel?(sink: Sink<T>): [Cursor<unknown>, Sink<unknown>] | undefined;
  /** The cursor whose first `count` elements these are, so that `list.remove(take(list, 2))` can find its nodes. */
  prefixOf?(): [whole: Cursor<T>, count: number];
  /** A cheaper copy than `save` gives, for one who wants only the front that was just read: see `placeOf`. */
  frontPlace?(): Cursor<T> | undefined;
  /** Whether the elements are known to be text. The bits say of what kind: see `text.ts`. */
  isText?(): number | undefined;
  /** Whether it can end before its inputs do, so that `toArray(take(flatMap(a, repeat), 3))` is not refused. */
  mayStopShort?(): boolean;
  /**
   * A shallower cursor with the same elements and at least the same capabilities, once opening work has been done.
   * Building on that keeps `r = drop(r, 1)` in a loop from piling up adaptors.
   */
  simplest?(): Cursor<T>;
  /** Returns a single pass to its range, so that a call that is refused, such as `zip(r, 5)`, leaves `r` usable. */
  giveBack?: () => void;
  /** Marks what `refRange` gives: a single pass that can be passed again and again. */
  reusable?: true;
}

export interface Lineage {
  readonly flags: number;
  readonly depth: number;
}

/** The traits and the depth of several inputs together. */
export function lineage(inputs: readonly Lineage[]): Lineage {
  let flags = 0;
  let depth = 0;
  for (const input of inputs) {
    flags |= input.flags;
    depth = Math.max(depth, input.depth);
  }
  return { flags, depth };
}

export function simplest<T>(cursor: Cursor<T>): Cursor<T> {
  return cursor.simplest?.() ?? cursor;
}

/** Runs checks on cursors that were just opened. If one throws, each single pass goes back to its range, unused. */
export function refusing<R>(cursors: readonly Cursor<unknown>[], checks: () => R): R {
  try {
    return checks();
  } catch (error) {
    for (const cursor of cursors) cursor.giveBack?.();
    throw error;
  }
}

/** `opened` are the cursors that `cursor` was built on, if those are not its inputs. */
export function checkDepth(name: string, cursor: Cursor<unknown>, opened?: readonly Cursor<unknown>[]): void {
  if (cursor.depth <= MAX_DEPTH) return;
  for (const input of opened ?? cursor.inputs()) input.giveBack?.();
  throw rangeError(name, `the pipeline is over ${MAX_DEPTH} adaptors deep; collect part of it with toArray`);
}

/** Closes every cursor, even if one throws. The first error wins. */
export function closeAll(cursors: readonly Cursor<unknown>[]): void {
  const errors: unknown[] = [];
  for (const cursor of cursors) {
    try {
      if (cursor.flags & CLOSABLE) cursor.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

/** Closes cursors on the way out of an error, which wins over any that closing throws. */
export function closeAndThrow(cursors: readonly Cursor<unknown>[], error: unknown): never {
  try {
    closeAll(cursors);
  } catch {
    // `error` is the cause, so it is the one to report.
  }
  throw error;
}

/** Runs `work`, then closes the cursors however it ended. */
export function closing<R>(cursors: readonly Cursor<unknown>[], work: () => R): R {
  let result: R;
  try {
    result = work();
  } catch (error) {
    closeAndThrow(cursors, error);
  }
  closeAll(cursors);
  return result;
}

/** The loop that works for any cursor: it steps a copy. */
export function step<T>(original: Cursor<T>, sink: Sink<T>): boolean {
  const cursor = original.save();
  return closing([cursor], () => {
    for (; !cursor.empty(); cursor.popFront()) {
      if (sink.put(cursor.front())) {
        // After `first(refRange(r))`, `r` must not give this element again.
        if (cursor.flags & LENT) cursor.popFront();
        return true;
      }
    }
    return false;
  });
}

/** Loops over a cursor and closes it. Returns whether `sink` stopped it. */
export function run<T>(cursor: Cursor<T>, target: Sink<T> | ((element: T) => boolean | void)): boolean {
  const sink = typeof target === "function" ? calling(target) : target;
  const { flags } = cursor;
  if (flags & LENT) return step(cursor, sink);
  return flags & CLOSABLE ? closing([cursor], () => loop(cursor, sink)) : loop(cursor, sink);
}

function loop<T>(cursor: Cursor<T>, sink: Sink<T>): boolean {
  return fusion.loop?.(cursor, sink) ?? cursor.loop(sink);
}

/** The cursor, or a copy on which `demand(needs)` was called, if a `flatMap` or a `joiner` may be under it. */
export function demanding<T>(cursor: Cursor<T>, needs: number): Cursor<T> {
  if (!(needs && cursor.flags & (UNSURE | MEMOIZED))) return cursor;
  const copy = cursor.save();
  copy.demand(needs);
  return copy;
}

/** Whether a cursor is empty, asked from one end. */
export function exhausted(cursor: Cursor<unknown>, back: boolean): boolean {
  return back ? cursor.emptyFromBack() : cursor.empty();
}
