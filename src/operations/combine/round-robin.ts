import type { ElementTypes } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { RoundRobinRule } from "../../../types/rules/combine.js";
import type { Source } from "../../../types/source.js";
import type { Cursor } from "../../core/cursor.js";
import { checkLength } from "../../core/errors.js";
import { ASSIGNABLE, common, FORWARD, INFINITE, LENGTH, some } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { openAll } from "../../sources/open.js";
import { Several } from "./several.js";

class RoundRobin<T> extends Several<T, T> {
  private turn = 0;

  private pass(): void {
    this.turn = (this.turn + 1) % this.sources.length;
  }

  private current(): Cursor<T> {
    this.empty();
    return this.sources[this.turn];
  }

  /** Also passes the turn to a source that has an element. */
  empty(): boolean {
    for (let tries = this.sources.length; tries--; this.pass()) if (!this.sources[this.turn].empty()) return false;
    return true;
  }
  front(): T {
    return this.current().front();
  }
  popFront(): void {
    this.current().popFront();
    this.pass();
  }
  override setFront(value: T): void {
    this.current().setFront(value);
  }
  override length(): number {
    return checkLength(
      "roundRobin",
      this.sources.reduce((total, source) => total + source.length(), 0),
    );
  }
}

/**
 * One element from each source in turn, passing over those that have ended, until all have.
 *
 * @example
 * toArray(roundRobin([1, 2, 3], [10], [20, 30])); // => [1, 10, 20, 2, 30, 3]
 *
 * @needs Any sources.
 * @keeps `forward` and `length` if all the sources have them, and `assignable` if their element types are also the same. It is `infinite` if any source is.
 * @cost At most O(k) for each element, in the number of sources.
 */
export function roundRobin<S extends Source[]>(...sources: S): Range<ElementTypes<S>[number], RoundRobinRule<S>> {
  const cursors = openAll("roundRobin", sources);
  const capabilities = (common(cursors) & (FORWARD | LENGTH | ASSIGNABLE)) | (some(cursors) & INFINITE);
  return wrap("roundRobin", new RoundRobin(capabilities, cursors));
}
