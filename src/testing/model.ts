import { deepEqual, snapshot } from "./elements.js";

/** What a range should hold. A place is an element's distance from the front of the whole range. */
export class Model {
  /** `Infinity` for an infinite range. */
  size = Infinity;
  /** How many places from the front of an infinite range may be read. */
  horizon = Infinity;
  /** The capabilities to test. */
  mask = -1;
  /** Writes wait until the other laws hold, since a range that breaks those may put one anywhere. */
  writing = false;
  /** The expected elements. A place that is not given takes the first element seen there. */
  readonly expected = new Map<number, unknown>();
  /** The elements as the range gave them, which are the only values known to be fit to write. */
  readonly originals = new Map<number, unknown>();

  constructor(
    readonly make: () => unknown,
    private readonly equal: ((actual: unknown, expected: unknown) => boolean) | undefined,
  ) {}

  /** An element in the form in which it is compared. */
  read(element: unknown, onSpent?: () => void): unknown {
    return this.equal ? element : snapshot(element, onSpent);
  }

  holds(place: number, actual: unknown): boolean {
    if (!this.expected.has(place)) return Boolean(this.expected.set(place, actual));
    return (this.equal ?? deepEqual)(actual, this.expected.get(place));
  }

  /** A place whose element differs from the one at `place`, so that writing it there can be seen. */
  donor(place: number): number | undefined {
    for (const [other, element] of this.originals) if (!this.holds(place, this.read(element))) return other;
    return undefined;
  }
}
