import { chunks } from "../adaptors/chunks.js";
import { filter } from "../adaptors/filter.js";
import { take } from "../adaptors/take.js";
import type { Pass } from "../core/pass.js";
import { type Plan, type Reader, WHOLE } from "../core/plan.js";
import { run } from "../core/run.js";
import { isThenable, mapping } from "../core/slot.js";
import { andThen } from "../then.js";

type Order<T> = (a: T, b: T) => unknown;

/** A stable merge sort. The native sort cannot wait for a comparator. */
async function sorted<T>(elements: T[], order: Order<T>, pass: Pass): Promise<T[]> {
  const { length } = elements;
  for (let width = 1; width < length; width *= 2) {
    const merged: T[] = [];
    for (let lo = 0; lo < length; lo += 2 * width) {
      const middle = Math.min(lo + width, length);
      const hi = Math.min(middle + width, length);
      for (let left = lo, right = middle; merged.length < hi;) {
        if (pass.closed) return [];
        const result = left === middle ? 1 : right === hi ? 0 : order(elements[left], elements[right]);
        merged.push(elements[Number(isThenable(result) ? await result : result) > 0 ? right++ : left++]);
      }
    }
    elements = merged;
  }
  return elements;
}

/** The `count` elements that come first by `order`. It sorts and cuts what it holds whenever that has doubled. */
export async function leading<T>(plan: Plan<T>, count: number, order: Order<T>): Promise<T[]> {
  let held: T[] = [];
  const beats = (element: T): unknown =>
    held.length < count || andThen(order(element, held[count - 1]), (result) => Number(result) < 0);
  const batches = chunks(filter(count ? plan : take(plan, 0), beats), count || 1);
  const open = (pass: Pass): Reader<T[]> =>
    mapping(batches.open(pass), pass, (batch) => sorted(held.concat(batch), order, pass));
  await run({ open }, WHOLE, (best) => (held = best.slice(0, count)));
  return held;
}
