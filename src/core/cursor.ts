import { rangeError } from "./errors.js";
import { ALL, CLOSABLE, FUSED, LENT } from "./flags.js";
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

  /** Tells `UNSURE` cursors underneath that someone relies on these capabilities. */
  demand(capabilities: number): void {
    for (const input of this.inputs()) input.demand(capabilities);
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
  /** Whether every element is known to be one code point, so that a longer string can only be a run of them. */
  isText?(): boolean | undefined;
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

export function checkDepth(name: string, cursor: Lineage): void {
  if (cursor.depth > MAX_DEPTH) {
    throw rangeError(name, `the pipeline is over ${MAX_DEPTH} adaptors deep; collect part of it with toArray`);
  }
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
  if (flags & CLOSABLE) return closing([cursor], () => cursor.loop(sink));
  return (flags & FUSED ? fusion.loop?.(cursor, sink) : undefined) ?? cursor.loop(sink);
}
