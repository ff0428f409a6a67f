import { FORWARD, INDEXED, INFINITE, READONLY_ARRAY } from "../../core/flags.js";
import { view, type View } from "../../core/view.js";

/** `value`, `count` times, which may be `Infinity`. */
export function repeated<T>(value: T, count: number): View<T> {
  return view(count < Infinity ? READONLY_ARRAY : FORWARD | INDEXED | INFINITE, count, { get: () => value });
}
