import { unsafeCast } from "./cast.js";

/** For each `Neighbours`, the index that it read, and what went into that. */
type Shared = Map<object, [index: number, parts: Memo[]]>;

/**
 * What went into one element of a view: the elements that were read and the results of callbacks, in order.
 *
 * To read that element again, the view does all its work again, but takes each callback's result from here for as
 * long as all that was read before it is unchanged. So a remembered end is never stale, and never a shared tuple.
 */
export class Memo {
  /** The element's index in the view's mapping. */
  readonly index: number;
  /** It becomes another array whenever a read finds a change, so it can stand for all of this in another memo. */
  log: unknown[] = [];
  /** What each `Neighbours` worked out for this element, and for the one that was at the same end before it. */
  shared: Shared | undefined;
  readonly before: Shared | undefined;
  private place = 0;

  constructor(index: number, before?: Memo) {
    this.index = index;
    this.shared = undefined;
    this.before = before?.shared;
  }

  /** Starts a read. */
  rewind(): this {
    this.place = 0;
    return this;
  }

  /** Notes an element that was read. If it is not the one that was read last time, what followed it is forgotten. */
  note<T>(element: T): T {
    const { log, place } = this;
    if (place < log.length && !Object.is(log[place], element)) this.log = log.slice(0, place);
    return (this.log[this.place++] = element);
  }

  call<In, Out>(fn: (input: In) => Out, input: In): Out {
    const { log } = this;
    if (this.place === log.length) log.push(fn(input));
    return unsafeCast(log[this.place++]);
  }
}
