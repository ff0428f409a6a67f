import type { AsyncNotesOf } from "../../../types/async/notes.js";
import type { AsyncRange } from "../../../types/async/range.js";
import type { AsyncCapabilitiesOf, AsyncElementType, AsyncSource } from "../../../types/async/source.js";
import type { NotesAfter, NotesOf } from "../../index.js";
import { checkNoCallback } from "../../shared/arguments/surplus.js";
import { wrap } from "../handle.js";
import { planOf } from "./open.js";

/**
 * An async range over an async iterable, a Node stream, a `ReadableStream` or any sync source. Promises in a sync
 * source are awaited as they are reached.
 *
 * @example
 * await fromAsync([1, Promise.resolve(2)]).retro().toArray(); // => [2, 1]
 *
 * @needs Any source, sync or async.
 * @keeps Every capability of a range or a sync source but `assignable`. Any other async source is a single pass, even one that could be iterated afresh.
 * @cost O(1) to build and for each element.
 */
export function fromAsync<S extends AsyncSource, Called = true>(
  source: S,
): AsyncRange<
  AsyncElementType<S>,
  AsyncCapabilitiesOf<S>,
  NotesAfter<
    "fromAsync",
    AsyncCapabilitiesOf<S>,
    AsyncNotesOf<S, NotesOf<S>>,
    Called,
    AsyncCapabilitiesOf<S> | "assignable"
  >
> {
  checkNoCallback("fromAsync", arguments);
  return wrap("fromAsync", planOf("fromAsync", source));
}
