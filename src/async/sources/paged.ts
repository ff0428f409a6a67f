import type { AsyncRange } from "../../../types/async/range.js";
import type { PagedOptions, PagedSource } from "../../../types/async/source.js";
import type { ReadonlyArrayCapability } from "../../../types/capability.js";
import { unsafeCast } from "../../core/cast.js";
import { checkCount, checkFunction, checkLimit, checkOptions } from "../../core/errors.js";
import { READONLY_ARRAY } from "../../core/flags.js";
import type { Pass } from "../core/pass.js";
import { INERT } from "../core/plan.js";
import { wrap } from "../handle.js";
import { type Getter, indexed } from "./indexed.js";
import { pages, remember } from "./pages.js";

/** How many of the latest pages a pass keeps, for when it reads the source in several places. */
const KEPT = 4;

/**
 * The rows of a paged API, as a range with random access. A pass asks only for the pages that it needs, once each.
 * If `read` gives fewer rows than it was asked for, it is asked for the rest. None at all, or too many, is a `RangeError`.
 * For an API of page numbers, `pageSize` must be the size that the server really uses, or rows are repeated.
 *
 * `read` gets a signal, which aborts if no pass is left that waits for the page. With `keep`, passes share a read that
 * is under way, and so many of the most recently used pages are kept for later passes. A failure is never kept.
 *
 * @example
 * const table = ["a", "b", "c", "d", "e"];
 * const rows = paged({ length: 5, pageSize: 2, read: async (offset, count) => table.slice(offset, offset + count) });
 * await rows.retro().take(2).toArray(); // => ["e", "d"]
 *
 * let requests = 0;
 * const kept = paged({ length: 5, pageSize: 5, keep: 1, read: async () => (requests++, table) });
 * await Promise.all([kept.opIndex(0), kept.opIndex(4)]); // => ["a", "e"]
 * requests; // => 1
 *
 * @needs The number of rows, and a way to read them from any offset.
 * @keeps It has `forward`, `bidirectional`, `length`, `randomAccess`, `slicing` and `seekable`.
 * @cost O(1) to build; one page for each `pageSize` neighbouring rows.
 */
export function paged<T>(source: PagedOptions<T>): AsyncRange<Awaited<T>, ReadonlyArrayCapability | "seekable">;
export function paged<T>(source: PagedSource<T>): AsyncRange<Awaited<T>, ReadonlyArrayCapability | "seekable">;
export function paged<T>(source: PagedOptions<T>): unknown {
  // The checks that follow refuse whatever is missing.
  const { length, pageSize, keep }: PagedOptions<T> = unsafeCast(checkOptions("paged", source));
  checkCount("paged", "the length", length);
  checkCount("paged", "the pageSize", pageSize, 1);
  checkFunction("paged", unsafeCast<{ read: unknown }>(source).read);
  // A source may be of a class that has a method of this name.
  const shares = keep !== undefined && typeof keep !== "function";
  if (shares) checkLimit("paged", "keep", keep);

  const shared = shares && pages(source, keep);
  const caches = new WeakMap<Pass, Map<number, Promise<T[]>>>();

  function open({ root }: Pass): Getter<T> {
    const latest = caches.get(root) ?? new Map<number, Promise<T[]>>();
    caches.set(root, latest);
    /** The page that is being read at each end. */
    const current: ({ start: number; rows: T[] } | undefined)[] = [];
    return (index, end) => {
      const start = index - (index % pageSize);
      for (const page of current) if (page?.start === start) return page.rows[index - start];
      const reading =
        latest.get(start) ?? (shared || pages(source, 0))(root, start, Math.min(pageSize, length - start));
      remember(latest, start, reading, root.seeking ? Infinity : KEPT);
      return reading.then((rows) => (current[end] = { start, rows }).rows[index - start]);
    };
  }
  return wrap("paged", indexed(READONLY_ARRAY | INERT, length, open));
}
