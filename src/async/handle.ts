import type { SignalLike } from "../../types/async/host.js";
import { unsafeCast } from "../core/cast.js";
import { checkCapabilities, checkCount, checkFunction, describe, rangeError, typeError } from "../core/errors.js";
import { BIDIRECTIONAL, FORWARD, INFINITE, LENGTH, namesOf, RANDOM_ACCESS, SLICING, UNSURE } from "../core/flags.js";
import { INSPECT, PLAN } from "../core/protocol.js";
import { chain } from "./adaptors/chain.js";
import { chunks } from "./adaptors/chunks.js";
import { mapConcurrent, mapUnordered, type Task } from "./adaptors/concurrent.js";
import { drop } from "./adaptors/drop.js";
import { dropWhile, filter, takeWhile } from "./adaptors/filter.js";
import { flatMap } from "./adaptors/flat-map.js";
import { interleave } from "./adaptors/interleave.js";
import { lend, type Loan } from "./adaptors/loan.js";
import { map } from "./adaptors/map.js";
import { type Compare, merge } from "./adaptors/merge.js";
import { retro } from "./adaptors/retro.js";
import { stride } from "./adaptors/stride.js";
import { take } from "./adaptors/take.js";
import { withSignal } from "./adaptors/with-signal.js";
import { enumerate, zip } from "./adaptors/zip.js";
import { checkedBisect } from "./checked-bisect.js";
import { count, fold, reduce, type Step, sum } from "./consumers.js";
import { iterate } from "./core/iterator.js";
import { type Halves, isSeekable, type Plan, slice, type Test } from "./core/plan.js";
import { collect, conduct, head } from "./core/run.js";
import { plansOf } from "./sources/open.js";

/** `Symbol.asyncDispose`, or the key that compilers fall back on where the runtime lacks it. */
const ASYNC_DISPOSE: typeof Symbol.asyncDispose = /* @__PURE__ */ unsafeCast(
  /* @__PURE__ */ Reflect.get(Symbol, "asyncDispose") ?? /* @__PURE__ */ Symbol.for("Symbol.asyncDispose"),
);

type Result = AsyncHandle<unknown>;

/** Other libraries take a test, a count or options here, which would be silently ignored. */
function checkAbsent(name: string, argument: unknown, instead: string): void {
  if (argument !== undefined) throw typeError(name, `got ${describe(argument)}; use ${instead}`);
}

/**
 * The object that users hold. It checks every call, and moves a single pass only once nothing is left to refuse.
 * The methods are documented with their types, in `types/async/methods.ts`.
 */
class AsyncHandle<T> {
  /** The function that made the range, for error messages. */
  readonly #name: string;
  readonly #plan: Plan<T>;
  /** A lent range can be passed any number of times, though it is a single pass. */
  readonly #reusable: boolean;
  #moved = false;
  /** Once the range has been lent, this knows how much of it is left. */
  #loan: Loan<T> | undefined;

  constructor(name: string, plan: Plan<T>, reusable = Boolean(plan.flags & FORWARD)) {
    this.#name = name;
    this.#plan = plan;
    this.#reusable = reusable;
  }

  get length(): number | undefined {
    return this.#finiteLength("length");
  }
  get infinite(): true | undefined {
    return this.#plan.flags & INFINITE ? true : undefined;
  }

  map(fn: (element: T) => unknown, options?: unknown): Result {
    return this.#adapt("map", map, fn, options);
  }
  filter(test: Test<T>, options?: unknown): Result {
    return this.#adapt("filter", filter, test, options);
  }
  flatMap(fn: (element: T) => unknown, options?: unknown): Result {
    return this.#adapt("flatMap", flatMap, fn, options);
  }
  takeWhile(test: Test<T>, options?: unknown): Result {
    return this.#adapt("takeWhile", takeWhile, test, options);
  }
  dropWhile(test: Test<T>, options?: unknown): Result {
    return this.#adapt("dropWhile", dropWhile, test, options);
  }
  take(count: number): Result {
    this.#checkLimit("take", "the count", count, 0);
    return wrap("take", take(this.#use("take"), count));
  }
  drop(count: number): Result {
    this.#checkLimit("drop", "the count", count, 0);
    return wrap("drop", drop(this.#use("drop"), count));
  }
  stride(step: number): Result {
    checkCount("stride", "the step", step, 1);
    return wrap("stride", stride(this.#use("stride"), step));
  }
  chunks(size: number): Result {
    checkCount("chunks", "the size", size, 1);
    return wrap("chunks", chunks(this.#use("chunks"), size));
  }
  enumerate(start = 0): Result {
    const most = Number.MAX_SAFE_INTEGER;
    checkCount("enumerate", "the start", start, -most, most - ((this.#finiteLength("enumerate") || 1) - 1));
    return wrap("enumerate", enumerate(this.#use("enumerate"), start));
  }
  retro(): Result {
    return wrap("retro", retro(this.#use("retro", BIDIRECTIONAL)));
  }
  opSlice(lo: number, hi: number): Result {
    const plan = this.#use("opSlice", SLICING);
    checkCount("opSlice", "the end", hi, 0, plan.length());
    checkCount("opSlice", "the start", lo, 0, hi);
    return wrap("opSlice", slice(plan, lo, hi - lo));
  }
  chain(...others: unknown[]): Result {
    return wrap("chain", chain(this.#joining("chain", others)));
  }
  zip(...others: unknown[]): Result {
    return wrap("zip", zip(plansOf("zip", [this, ...others])));
  }
  merge(...others: unknown[]): Result {
    const last = others[others.length - 1];
    const compare: Compare<T> | undefined = unsafeCast(
      typeof last === "function" || last === undefined ? others.pop() : undefined,
    );
    return wrap("merge", merge(this.#joining("merge", others), compare));
  }
  interleave(...others: unknown[]): Result {
    return wrap("interleave", interleave(this.#joining("interleave", others)));
  }
  mapConcurrent(fn: Task<T, unknown>, limit: number, options?: unknown): Result {
    this.#checkLimit("mapConcurrent", "the limit", limit, 1);
    return wrap("mapConcurrent", mapConcurrent(this.#calling("mapConcurrent", fn, options), fn, limit));
  }
  mapUnordered(fn: Task<T, unknown>, limit: number, options?: unknown): Result {
    this.#checkLimit("mapUnordered", "the limit", limit, 1);
    return wrap("mapUnordered", mapUnordered(this.#calling("mapUnordered", fn, options), fn, limit));
  }
  withSignal(signal: SignalLike | undefined): Result {
    if (signal === undefined) return wrap("withSignal", this.#use("withSignal"));
    if (typeof signal?.addEventListener !== "function" || typeof signal.aborted !== "boolean") {
      throw typeError("withSignal", `expected an AbortSignal, got ${describe(signal)}`);
    }
    return wrap("withSignal", withSignal(this.#use("withSignal"), signal));
  }
  refRange(): Result {
    const plan = this[PLAN]("refRange", false);
    const isLent = this.#reusable && !(plan.flags & FORWARD);
    return new AsyncHandle<unknown>("refRange", isLent ? plan : (this.#loan ??= lend(plan)).lent(false), true);
  }

  async opIndex(index: number): Promise<T> {
    const plan = this.#use("opIndex", RANDOM_ACCESS);
    checkCount("opIndex", "the index", index, 0, plan.length() - 1);
    return (await head(slice(plan, index, 1)))[0];
  }
  async first(test?: unknown): Promise<T | undefined> {
    checkAbsent("first", test, "find or take");
    return (await head(take(this.#use("first"), 1)))[0];
  }
  async last(test?: unknown): Promise<T | undefined> {
    checkAbsent("last", test, "find or take");
    this.#checkFinite("last");
    const plan = this.#use("last");
    const hasBack = (plan.flags & (BIDIRECTIONAL | UNSURE)) === BIDIRECTIONAL;
    return fold<T, T | undefined>(hasBack ? take(retro(plan), 1) : plan, (_, element) => element, undefined);
  }
  async find(test: Test<T>, options?: unknown): Promise<T | undefined> {
    return (await head(filter(this.#calling("find", test, options), test)))[0];
  }
  async bisect(test: Test<T>, options?: unknown): Promise<Result[]> {
    if (!isSeekable(this.#plan)) throw typeError("bisect", 'the range lacks the capability "seekable"');
    const plan = this.#calling("bisect", test, options);
    const halves = await conduct<Halves<T>>((pass, finish) => {
      pass.seeking = true;
      checkedBisect(plan, pass, test).then(finish, pass.fail);
    });
    return halves.map((half) => wrap("bisect", half));
  }
  async each(fn: (element: T) => unknown, options?: unknown): Promise<void> {
    this.#checkFinite("each");
    await count(map(this.#calling("each", fn, options), fn));
  }
  async count(...search: unknown[]): Promise<number> {
    this.#checkFinite("count");
    const [needle] = search;
    const test: Test<T> = typeof needle === "function" ? unsafeCast(needle) : (element) => [needle].includes(element);
    // `undefined` is an element like any other, so only the number of arguments tells that there is no needle.
    return count(search.length ? filter(this.#use("count"), test) : this.#use("count"));
  }
  async sum(seed?: number | bigint): Promise<number | bigint> {
    this.#checkFinite("sum");
    if (seed !== undefined && typeof seed !== "number" && typeof seed !== "bigint") {
      throw typeError("sum", `the seed must be a number or bigint, got ${describe(seed)}`);
    }
    return sum(this.#use("sum"), seed);
  }
  async fold<A>(fn: Step<A, T>, ...seed: A[]): Promise<A> {
    this.#checkFinite("fold");
    if (!seed.length) throw typeError("fold", "got no seed; use reduce");
    return fold(this.#calling("fold", fn), fn, seed[0]);
  }
  async reduce(fn: Step<T, T>, ...seed: unknown[]): Promise<T> {
    this.#checkFinite("reduce");
    // An array's `reduce` takes a seed, so JavaScript callers pass one.
    if (seed.length) throw typeError("reduce", "got a seed; use fold");
    return reduce(this.#calling("reduce", fn), fn);
  }
  async toArray(options?: unknown): Promise<T[]> {
    checkAbsent("toArray", options, "withSignal");
    this.#checkFinite("toArray");
    // No array can be longer, and finding that out would take all the memory.
    const length = this.#finiteLength("toArray") ?? 0;
    if (length >= 2 ** 32) throw rangeError("toArray", `${length} elements are too many`);
    return collect(this.#use("toArray"));
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return iterate(this.#use("for await"));
  }
  async [ASYNC_DISPOSE](): Promise<void> {
    // Whatever a single pass was moved into closes it.
    if (this.#moved) return;
    const closing = this.#reusable ? this.#loan?.close() : iterate(this.#use("dispose")).return?.();
    await closing;
  }

  /** Without this, `Array.from` would take the range for an array-like, and give no element of it. */
  [Symbol.iterator](): never {
    throw typeError(this.#name, "a range from caprange/async needs for await");
  }
  toJSON(): never {
    throw typeError("JSON.stringify", "await its toArray() first");
  }
  toString(): string {
    const names: string[] = namesOf(this.#plan.flags);
    if (isSeekable(this.#plan)) names.push("seekable");
    return `AsyncRange<${names.join(" | ") || "single pass"}>`;
  }
  /** Node's `console.log` calls this. */
  [INSPECT](): string {
    return this.toString();
  }
  /** Vue leaves an object with a tag of its own unproxied, and a proxy could not read the private members. */
  get [Symbol.toStringTag](): string {
    return "AsyncRange";
  }

  [PLAN](name: string, move: boolean): Plan<T> {
    if (this.#moved) {
      throw typeError(name, `the single pass from ${this.#name} was already used; use refRange`);
    }
    this.#moved = move && !this.#reusable;
    return this.#loan?.rest(move) ?? this.#plan;
  }

  #finiteLength(name: string): number | undefined {
    return this.#plan.flags & LENGTH ? this[PLAN](name, false).length() : undefined;
  }

  #use(name: string, needs = 0): Plan<T> {
    checkCapabilities(name, this.#plan.flags, needs);
    return this[PLAN](name, true);
  }

  #calling(name: string, fn: unknown, options?: unknown): Plan<T> {
    checkFunction(name, fn);
    checkAbsent(name, options, "mapConcurrent or withSignal");
    return this.#use(name);
  }

  #adapt<F>(name: string, adaptor: (plan: Plan<T>, fn: F) => Plan<unknown>, fn: F, options: unknown): Result {
    return wrap(name, adaptor(this.#calling(name, fn, options), fn));
  }

  /** A string is a source of letters, but next to lines it is surely a path. */
  #joining(name: string, others: unknown[]): Plan<T>[] {
    if (this.#name === "lines") {
      checkAbsent(
        name,
        others.find((other) => typeof other === "string"),
        "lines(file(path))",
      );
    }
    return plansOf(name, [this, ...others]);
  }

  #checkFinite(name: string): void {
    if (this.infinite) throw rangeError(name, "the range is infinite; use take first");
  }

  /** `Infinity` means no limit, which an infinite range cannot do without. */
  #checkLimit(name: string, what: string, value: number, least: number): void {
    if (value !== Infinity || this.infinite) checkCount(name, what, value, least);
  }
}

/** Hands a plan to the user, as whichever `AsyncRange` the signature of the function `name` returns. */
export function wrap<R>(name: string, plan: Plan<unknown>): R {
  return unsafeCast(new AsyncHandle(name, plan));
}
