import { unsafeCast } from "./cast.js";

/** For each `pairwise` or the like underneath, the index that it read, and what went into the elements of that pair. */
type Shared = Map<object, [index: number, parts: Memo[]]>;

/**
 * What went into one element of a view: the elements that were read and the results of callbacks, in order.
 *
 * With `r = map(a, f)`, a second `r.front` must not call `f` again, and yet must see `a[0] = 9`. So the view does all
 * its work again, and takes each callback's result from here for as long as all that was read before it is unchanged.
 */
export class Memo {
  /** The element's index in the view's mapping. */
  readonly index: number;
  /** It becomes another array whenever a read finds a change, so it can stand for all of this in another memo. */
  log: unknown[] = [];
  /** That of this element, and of the one before it, with which `pairwise(map(a, f))` shares a result of `f`. */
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
  note(element: unknown): void {
    const { log, place } = this;
    if (place < log.length && !Object.is(log[place], element)) this.log = log.slice(0, place);
    this.log[this.place++] = element;
  }

  call<In, Out>(fn: (input: In) => Out, input: In): Out {
    const { log } = this;
    if (this.place === log.length) log.push(fn(input));
    return unsafeCast(log[this.place++]);
  }
}
