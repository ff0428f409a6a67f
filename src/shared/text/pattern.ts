import { same } from "../sorted/order.js";

/** How far a search has looked ahead of the element that it is to judge next. */
export interface Progress {
  /** How many elements are known to start no match. */
  readonly clear: number;
  /** How many of those after them are known to be the start of the run. */
  readonly matched: number;
}

export const AT_START: Progress = { clear: 0, matched: 0 };

/** A run of elements to look for, by Knuth, Morris and Pratt's search: O(n + m) comparisons on any input. */
export class Pattern {
  readonly run: readonly unknown[];
  /** For a partial match of each length, the longest shorter one that ends at the same place. */
  private readonly borders = [0, 0];

  constructor(run: readonly unknown[]) {
    this.run = run;
    for (let i = 1; i < run.length; i++) this.borders.push(this.extend(this.borders[i], run[i]));
  }

  /** The length of the longest partial match that ends in `element`, after one of `matched` elements. */
  extend(matched: number, element: unknown): number {
    for (; matched === this.run.length || !same(element, this.run[matched]); matched = this.borders[matched])
      if (!matched) return 0;
    return matched + 1;
  }

  /**
   * Judges one element: `undefined` if a match starts at it, and otherwise the progress for judging the next. `peek`
   * gives the element that many places on. It is never asked for one before the last that it gave.
   */
  judge({ clear, matched }: Progress, peek: (offset: number) => unknown): Progress | undefined {
    if (clear) return { clear: clear - 1, matched };
    const { run, borders } = this;
    while (matched < run.length && same(peek(matched), run[matched])) matched++;
    if (matched === run.length) return undefined;
    return matched ? { clear: matched - borders[matched] - 1, matched: borders[matched] } : AT_START;
  }
}
