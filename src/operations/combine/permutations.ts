import type { ElementType } from "../../../types/element-type.js";
import type { Notes } from "../../../types/notes.js";
import type { Range } from "../../../types/range.js";
import type { Finite, ForwardSource } from "../../../types/source.js";
import { copyOf } from "../../core/cast.js";
import { collect } from "../../core/collect.js";
import { Cursor } from "../../core/cursor.js";
import { FINITE, FORWARD } from "../../core/flags.js";
import { wrap } from "../../core/handle.js";
import { Deferred } from "../../shared/cursors/deferred.js";
import { open } from "../../sources/open.js";

/** Heap's algorithm, in which each permutation is one swap away from the last. */
class Permutations<T> extends Cursor<T[]> {
  private elements: T[];
  /** For each index, how many times its element has been swapped since a later one was. */
  private swaps: number[];
  private done = false;

  constructor(elements: T[]) {
    super(FORWARD);
    this.elements = elements;
    this.swaps = elements.map(() => 0);
  }

  empty(): boolean {
    return this.done;
  }
  front(): T[] {
    return [...this.elements];
  }
  popFront(): void {
    const { elements, swaps } = this;
    let i = 0;
    while (swaps[i] === i) swaps[i++] = 0;
    this.done = i === elements.length;
    if (this.done) return;
    const j = i % 2 ? swaps[i] : 0;
    swaps[i]++;
    [elements[i], elements[j]] = [elements[j], elements[i]];
  }
  save(): this {
    const copy = copyOf(this);
    copy.elements = [...this.elements];
    copy.swaps = [...this.swaps];
    return copy;
  }
}

/**
 * All n! orders of the elements, as fresh arrays, each one swap away from the last. Equal elements are told apart by
 * their places; `nextPermutation` gives only the distinct orders, in dictionary order.
 *
 * @example
 * toArray(map(permutations("abc"), (letters) => letters.join(""))); // => ["abc", "bac", "cab", "acb", "bca", "cba"]
 *
 * @needs `forward`, and a finite source, all of which is read when the result is first read.
 * @keeps `forward`.
 * @cost O(n) for each permutation and for `save`.
 */
export function permutations<S extends ForwardSource & Finite, Called = true>(
  source: S,
): Range<ElementType<S>[], "forward", Notes<"permutations", S, Called, "forward">> {
  const cursor = open("permutations", source, FORWARD | FINITE);
  return wrap("permutations", new Deferred(FORWARD, cursor, (all) => new Permutations(collect("permutations", all))));
}
