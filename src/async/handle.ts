import { unsafeCast } from "../core/cast.js";
import { checkFunction, typeError } from "../core/errors.js";
import { FORWARD, INFINITE, namesOf } from "../core/flags.js";
import { INSPECT, PLAN } from "../core/protocol.js";
import { lend, type Loan } from "./adaptors/loan.js";
import { checkedBisect } from "./checked-bisect.js";
import { ASYNC_DISPOSE } from "./core/host.js";
import { iterate } from "./core/iterator.js";
import { promised } from "./core/pass.js";
import { type Halves, isSeekable, type Plan, type Test } from "./core/plan.js";
import { conduct } from "./core/run.js";
import { ADAPTING } from "./methods/adapting.js";
import { type Call, type Callback, calling, checkFinite, lengthOf, type Methods } from "./methods/call.js";
import { FINISHING, SEARCHING } from "./methods/reading.js";
import { planOf } from "./sources/open.js";
import { isStream } from "./sources/stream.js";

type Result = AsyncHandle<unknown>;

/** The object that users hold. It knows whether the range was moved or lent. Most of its methods are in `methods/`. */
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
    return lengthOf(this.#call("length"));
  }
  get infinite(): true | undefined {
    return this.#plan.flags & INFINITE ? true : undefined;
  }

  refRange(): Result {
    const plan = this[PLAN]("refRange", false);
    const isLent = this.#reusable && !(plan.flags & FORWARD);
    return new AsyncHandle<unknown>("refRange", isLent ? plan : (this.#loan ??= lend(plan)).lent(false), true);
  }
  /** Calls each function in turn. An async generator that one returns goes on as a range. */
  pipe(...stages: Callback[]): unknown {
    for (const stage of stages.length ? stages : [undefined]) checkFunction("pipe", stage);
    return stages.reduce<unknown>((value, stage) => {
      const result = stage(value);
      return isStream(result) && result.next ? wrap("pipe", planOf("pipe", result)) : result;
    }, this);
  }
  async bisect(test: Test<unknown>, options?: unknown): Promise<Result[]> {
    if (!isSeekable(this.#plan)) throw typeError("bisect", 'the range lacks the capability "seekable"');
    const plan = calling(this.#call("bisect"), test, options);
    const halves = await conduct<Halves<unknown>>((pass, finish) => {
      pass.seeking = true;
      checkedBisect(plan, pass, test).then(finish, pass.fail);
    });
    return halves.map((half) => wrap("bisect", half));
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return iterate(this[PLAN]("for await", true));
  }
  async [ASYNC_DISPOSE](): Promise<void> {
    // Whatever a single pass was moved into closes it.
    if (this.#moved) return;
    const closing = this.#reusable ? this.#loan?.close() : iterate(this[PLAN]("dispose", true)).return?.();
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

  #call(name: string): Call {
    return { name, range: this, flags: this.#plan.flags, maker: this.#name };
  }

  /** Runs when the first range is made rather than on import, so that bundlers can drop this module. */
  static install(): void {
    function define<R>(methods: Methods<R>, outcome: (call: Call, work: () => R) => unknown): void {
      for (const [name, method] of Object.entries(methods)) {
        function value(this: Result, ...args: never[]): unknown {
          const call = this.#call(name);
          return outcome(call, () => method(call, ...args));
        }
        Object.defineProperty(AsyncHandle.prototype, name, { value, writable: true, configurable: true });
      }
    }
    define(ADAPTING, ({ name }, work) => wrap(name, work()));
    define(SEARCHING, (_, work) => promised(work));
    define(FINISHING, (call, work) => promised(() => (checkFinite(call), work())));
  }
}

/** Hands a plan to the user, as whichever `AsyncRange` the signature of the function `name` returns. */
export function wrap<R>(name: string, plan: Plan<unknown>): R {
  if (!("map" in AsyncHandle.prototype)) AsyncHandle.install();
  return unsafeCast(new AsyncHandle(name, plan));
}
