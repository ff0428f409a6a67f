import { keyOrder } from "../sorted/order.js";

/** The best element so far and its key, or nothing. */
export type Best<T> = [element?: T, key?: unknown];

/** Keeps in `best` the first element whose key is least, or with a `sign` of -1 greatest. */
export function keepingBest(name: string, sign: number): <T>(best: Best<T>, key: unknown, element: T) => void {
  const order = keyOrder(name);
  return (best, key, element) => {
    // The first key is compared with itself, so that one with no order is refused however few there are.
    if (sign * order(key, best[1] ?? key) < 0 || !best.length) {
      best[0] = element;
      best[1] = key;
    }
  };
}
