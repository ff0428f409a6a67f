import { rangeError } from "./errors.js";
import { ALL, CLOSABLE, FINITE, LENT, MEMOIZED, UNSURE } from "./flags.js";
import { fusion } from "./fusion.js";
import { calling, type Sink } from "./sink.js";

/** Deep enough for any real pipeline, and shallow enough for the default stack of every engine. */
export const MAX_DEPTH = 1200;

/**
 * The unchecked machinery behind a range. `RangeHandle` makes the checks, so a method here may assume that
 * the cursor has the capability for it, and is not empty where that matters. It may not assume that `empty()`
 * was called first.
 *
 * Ranges share cursors until one is driven. A constructor therefore never moves or reads its inputs (their
 * `length()` and `at()` aside), and `loop` never moves a cursor that can be saved.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- see the interface below
export abstract class Cursor<T> {
  declare flags: number;
  declare depth: number;

  /** `input` and `others` pass on their traits and their depth. */
  constructor(capabilities?: number, input?: Lineage, others?: readonly Lineage[]) {
    // Stores here serve every subclass and so are slow. The busiest subclasses pass nothing and make their own.
    if (capabilities === undefined) return;
    const from = others ? lineage(others, input) : input;
    this.flags = from ? capabilities | (from.flags & ~ALL) : capabilities;
    this.depth = from ? from.depth + 1 : 0;
  }

  abstract empty(): boolean;
  abstract front(): T;
  abstract popFront(): void;
  /** A copy at the same position. Single-pass leaves return themselves, so every cursor can be copied. */
  abstract save(): Cursor<T>;

  /**
   * The same answer as `empty`, for a reader of the back. A bidirectional cursor that must search to answer
   * searches from the back here, so a reversed pass calls no callback on the front.
   */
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

  /** Tells `UNSURE` cursors underneath that someone relies on these capabilities, and with `FINITE` on an end. */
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
  /** The cursor underneath and a sink that does this one's work, if that is all a loop over it amounts to. */
  peel?(sink: Sink<T>): [Cursor<unknown>, Sink<unknown>] | undefined;
  /** The cursor whose first `count` elements these are, so that a container can tell which of its own they are. */
  prefixOf?(): [whole: Cursor<T>, count: number];
  /** A cheaper copy than `save` gives, for one who wants only the front that was just read: see `placeOf`. */
  frontPlace?(): Cursor<T> | undefined;
  /** Whether the elements are known to be text. The bits say of what kind: see `text.ts`. */
  isText?(): number | undefined;
  /** Whether it can end before its inputs do, as `take` can, so that they need not be finite. */
  mayStopShort?(): boolean;
  /**
   * A shallower cursor with the same elements and at least the same capabilities, once opening work has been done.
   * Building on that keeps `r = drop(r, 1)` in a loop from piling up adaptors.
   */
  simplest?(): Cursor<T>;
  /** Set when a single pass is moved out of its range. It undoes that. */
  giveBack?: () => void;
  /** Marks a single pass whose range is not moved when it is passed. */
  reusable?: true;
}

export interface Lineage {
  readonly flags: number;
  readonly depth: number;
}

/** The traits and the depth of several inputs together. */
export function lineage(inputs: readonly Lineage[], first?: Lineage): Lineage {
  let flags = first?.flags ?? 0;
  let depth = first?.depth ?? 0;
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
        // The sink has had this element, so the lender must not see it again.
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

/** A cursor that throws on reaching an inner range without `needs`, if it has inner ranges still unseen. */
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
