import type { AfterAll } from "../../../types/after/after-all.js";
import type { SeparatorAllows } from "../../../types/allows.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Guided, Wanting } from "../../../types/expected.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { ViewsAmong } from "../../../types/rules/nest.js";
import type { ForwardSource, Source } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import { unsafeCast } from "../../core/cast.js";
import { closeAll, type Cursor, demanding, refusing, run, step } from "../../core/cursor.js";
import { checkCapabilities, checkFunction, rangeError, typeError } from "../../core/errors.js";
import {
  ASSIGNABLE,
  BIDIRECTIONAL,
  CLOSABLE,
  FINITE,
  FORWARD,
  INFINITE,
  LENT,
  MEMOIZED,
  UNSURE,
} from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { calling, type Sink } from "../../core/sink.js";
import { CODE_POINTS, NESTED, textOfAll } from "../../core/text.js";
import { isView } from "../../core/view.js";
import { checkNoMore } from "../../shared/arguments/surplus.js";
import { Interspersed } from "../../shared/cursors/interspersed.js";
import { isWritable, placeOf } from "../../shared/cursors/tape.js";
import { shrank } from "../../sources/array-scan.js";
import { ArrayMapping } from "../../sources/array.js";
import { flagsOf, open } from "../../sources/open.js";
import { Unshared } from "./unshared.js";

/** The elements of `fn` of each element. `head` and `tail` are the inner ranges that the two ends have reached. */
export class Joiner<T, In> extends Adaptor<T, In> {
  readonly name: string;
  readonly fn: (element: In) => unknown;

  protected head: Cursor<T> | undefined;
  protected tail: Cursor<T> | undefined;
  /** The source is popped after `head` is used up, because a group of `chunkBy(generator, f)` ends with that pop. */
  private owed = { pop: false };

  /** The range that stands for each inner iterator. Copies share it. */
  private readonly iterators = new WeakMap<object, unknown>();
  /** What every inner range must have. */
  needs = 0;

  /** `offers` is which of `bidirectional` and `assignable` to report. */
  constructor(name: string, offers: number, source: Cursor<In>, fn: (element: In) => unknown) {
    super(UNSURE | CLOSABLE | (offers & (source.flags | ASSIGNABLE)) | (source.flags & (FORWARD | INFINITE)), source);
    this.name = name;
    this.fn = fn;

    this.head = this.tail = undefined;
  }

  /** Whether a loop over the source can do its work. */
  get loops(): boolean {
    // Loops within loops take several frames at each level, more than the stack has for the deepest pipelines.
    return !(this.head || this.tail || this.owed.pop || this.depth > 200);
  }

  private checked(inner: Cursor<T>, needs: number): Cursor<T> {
    const { flags } = inner;
    checkCapabilities(this.name, flags, needs & (FORWARD | BIDIRECTIONAL | ASSIGNABLE), "an inner range");
    if (flags & needs & FINITE)
      throw rangeError(this.name, "an inner range is infinite; bound it, or the result, with take or until");
    if (flags & needs & MEMOIZED) throw typeError(this.name, "an inner range would pull from a single pass");
    return inner;
  }

  /** A joiner is not moved, as it may be forward. So its iterators are, or a second pass would be silently empty. */
  private tracked(value: unknown): unknown {
    const { name, iterators } = this;
    const iterator: Partial<Iterator<unknown> & Range<unknown>> | undefined = unsafeCast(value);
    if (typeof iterator?.next !== "function" || iterator.popFront || (flagsOf(name, value) ?? 0) & FORWARD)
      return value;
    if (!iterators.has(iterator)) iterators.set(iterator, wrap(name, open(name, value)));
    return iterators.get(iterator);
  }

  enter(value: unknown, needs = this.needs): Cursor<T> {
    const inner: Cursor<T> = unsafeCast(open(this.name, this.tracked(value)));
    // One that is refused is neither moved nor closed.
    if (needs) refusing([inner], () => this.checked(inner, needs));
    return demanding(inner, this.needs);
  }

  /** The inner ranges that neither end has reached. */
  private rest(): Cursor<In> {
    if (this.owed.pop) this.source.popFront();
    this.owed.pop = false;
    return this.source;
  }

  /** The inner range that holds the front, if there is a front. */
  private atFront(): Cursor<T> | undefined {
    const { fn } = this;
    while (!this.head || this.head.empty()) {
      if (this.head) closeAll([this.head]);
      this.head = undefined;

      if (this.rest().empty()) return this.tail?.empty() ? undefined : this.tail;
      this.head = this.enter(fn(this.source.front())).save();
      if (this.flags & FORWARD && !(this.head.flags & (FORWARD | LENT))) this.head = new Unshared(this.name, this.head);
      this.owed.pop = true;
    }
    return this.head;
  }

  private atBack(): Cursor<T> | undefined {
    const { fn, head, source } = this;
    while (!this.tail || this.tail.emptyFromBack()) {
      if (this.tail) closeAll([this.tail]);
      this.tail = undefined;
      if (this.rest().emptyFromBack()) {
        return head && !this.checked(head, BIDIRECTIONAL).emptyFromBack() ? head : undefined;
      }
      this.tail = this.enter(fn(source.back()), this.needs | BIDIRECTIONAL).save();
      source.popBack();
    }
    return this.tail;
  }

  override empty(): boolean {
    return !this.atFront();
  }
  override emptyFromBack(): boolean {
    return !this.atBack();
  }
  override front(): T {
    return unsafeCast(this.atFront()?.front());
  }
  override popFront(): void {
    this.atFront()?.popFront();
  }
  override back(): T {
    return unsafeCast(this.atBack()?.back());
  }
  override popBack(): void {
    this.atBack()?.popBack();
  }
  override setFront(value: T): void {
    this.checked(unsafeCast(this.atFront()), ASSIGNABLE).setFront(value);
  }
  override setBack(value: T): void {
    this.checked(unsafeCast(this.atBack()), ASSIGNABLE).setBack(value);
  }

  override frontPlace(): Cursor<T> {
    const inner: Cursor<T> = unsafeCast(this.atFront());
    // One that cannot be written is wanted only for its flags.
    return isWritable(inner) ? placeOf(inner) : inner;
  }

  override save(): this {
    const copy = super.save();
    // Copies of a single pass share its position, so they owe one pop between them.
    if (this.flags & FORWARD) copy.owed = { ...this.owed };
    copy.head = this.head?.save();
    copy.tail = this.tail?.save();
    return copy;
  }

  override inputs(): readonly Cursor<unknown>[] {
    return [this.head, this.tail, this.source].filter((input) => input !== undefined);
  }

  override close(): void {
    // `first(joiner(refRange(r)))` has started on an inner range, so `r` must be past it.
    if (this.source.flags & LENT) this.rest();
    super.close();
  }

  override demand(capabilities: number): void {
    this.needs |= capabilities;
    this.source.demand(capabilities & ~ASSIGNABLE);
    for (const inner of [this.head, this.tail]) if (inner) this.checked(inner, this.needs).demand(this.needs);
  }

  override loop(sink: Sink<T>): boolean {
    if (!this.loops) return step(this, sink);
    const { fn } = this;
    const plain = !(this.needs & ASSIGNABLE);
    return this.source.loop(
      calling((element) => {
        const inner = fn(element);
        if (!plain || !Array.isArray(inner)) return run(this.enter(inner), sink);
        // Inner arrays are mostly too short to repay `scanArray`. With `[index]`, V8 would convert each array of
        // doubles to the layout of the others that it has seen here.
        for (let index = 0, { length } = inner; index < length; index++) {
          if (index >= inner.length) throw shrank(this.name, inner, index);
          if (sink.put(unsafeCast(inner.at(index)))) return true;
        }
        return false;
      }),
    );
  }
}

/** A `Joiner` whose inner sources are the elements themselves, so it can tell that they are text without a call. */
class Flattened<T> extends Joiner<T, unknown> {
  private readonly separator: Cursor<T> | undefined;

  constructor(outer: Cursor<unknown>, separator?: Cursor<T>) {
    const name = "joiner";
    // A separator is one more inner range between each two.
    const inners = separator
      ? new Interspersed(outer.flags & (FORWARD | BIDIRECTIONAL | INFINITE), outer, wrap(name, separator), [separator])
      : outer;
    super(name, separator ? separator.flags & BIDIRECTIONAL : BIDIRECTIONAL | ASSIGNABLE, inners, (inner) => inner);
    this.separator = separator;
    // To the user, the two are one adaptor.
    if (separator) this.depth--;
  }

  override isText(): number {
    const { head, tail, separator } = this;
    const source = separator ? this.source.inputs()[0] : this.source;
    const stored = isView(source) && source.mapping instanceof ArrayMapping;
    const strings = stored && !run(source, (inner) => typeof inner !== "string");
    const bits = strings ? CODE_POINTS : (source.isText?.() ?? 0) >> NESTED;
    return textOfAll([{ isText: () => bits }, ...[head, tail, separator].filter((part) => part !== undefined)]);
  }
}

/**
 * The elements of each inner source in turn, with the elements of `separator` between one and the next.
 * An inner source that lacks a capability in use is a `TypeError` when it is reached, as is an iterator reached twice.
 * An infinite one is a `RangeError` under a function that must reach the end.
 *
 * @example
 * toArray(joiner([[1, 2], [], [3]])); // => [1, 2, 3]
 * toArray(joiner(["ab", "c"], "-")); // => ["a", "b", "-", "c"]
 *
 * @needs A source of sources. The separator needs `forward`.
 * @keeps `forward` and `bidirectional` if the source, its elements and the separator all have them; `infinite` from the source; without a separator, `assignable` from inner ranges, or from inner arrays if the source has it too.
 * @cost O(1) to build, for each element and for each inner source.
 */
export function joiner<S extends Source<Source>, S2 extends ForwardSource = never, Called = true>(
  source: S,
  separator?: S2,
): Range<
  ElementType<ElementType<S>> | ElementType<S2>,
  AfterAll<"joiner", [S, ElementType<S>], [ViewsAmong<ElementType<S>>, SeparatorAllows<S2>]>,
  Notes<"joiner", S, Called, AfterAll<"joiner", [S, ElementType<S>], [ViewsAmong<ElementType<S>>, SeparatorAllows<S2>]>>
> {
  const name = "joiner";
  checkNoMore(name, arguments, 2);
  const between = separator === undefined ? undefined : open(name, separator, FORWARD);
  return wrap(name, new Flattened(open(name, source), between));
}

/**
 * The elements of the source that `fn` returns for each element. A string gives its code points.
 * A result that lacks a capability in use is a `TypeError` when it is reached, as is an iterator reached twice.
 *
 * @example
 * toArray(flatMap([1, 2], (x) => [x, x * 10])); // => [1, 10, 2, 20]
 *
 * @needs Any source.
 * @keeps `forward` and `bidirectional` if the results of `fn` have them too; `infinite`.
 * @cost O(1) to build and for each element; one call of `fn` for each element of the source that is reached.
 */
export function flatMap<S extends Source, Inner extends Source, Called = true, Wanted = unknown>(
  source: S,
  fn: (element: ElementType<S>) => Guided<Inner, Wanted, Called>,
): Range<
  Wanting<ElementType<Inner>, Wanted, Called>,
  AfterAll<"flatMap", [S, Inner]>,
  Notes<"flatMap", S, Called, AfterAll<"flatMap", [S, Inner]>>
> {
  checkFunction("flatMap", fn);
  return wrap("flatMap", new Joiner("flatMap", BIDIRECTIONAL, open("flatMap", source), fn));
}
