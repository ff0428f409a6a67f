import type { AsyncRange } from "../../../types/async/range.js";
import type { PagedSource } from "../../../types/async/source.js";
import type { ReadonlyArrayCapability } from "../../../types/capability.js";
import { unsafeCast } from "../../core/cast.js";
import { checkCount, checkFunction, checkOptions, describe, rangeError, typeError } from "../../core/errors.js";
import { READONLY_ARRAY } from "../../core/flags.js";
import { defuse, type Pass } from "../core/pass.js";
import { wrap } from "../handle.js";
import { type Getter, indexed } from "./indexed.js";

/** How many of the latest pages a pass keeps, for when it reads the source in several places. */
const KEPT = 4;

async function readPage<T>(source: PagedSource<T>, pass: Pass, start: number, count: number): Promise<T[]> {
  const page: T[] = [];
  while (page.length < count && !pass.closed) {
    const [offset, wanted] = [start + page.length, count - page.length];
    const rows = await source.read(offset, wanted);
    const call = `read(${offset}, ${wanted})`;
    if (!Array.isArray(rows) && !ArrayBuffer.isView(rows)) {
      throw typeError("paged", `${call} must give an array of rows, got ${describe(rows)}`);
    }
    for (const row of unsafeCast<T[]>(rows)) {
      defuse(row);
      page.push(row);
    }
    if (!rows.length) throw rangeError("paged", `${call} gave no rows`);
    if (rows.length > wanted) throw rangeError("paged", `${call} gave ${rows.length} rows, too many`);
  }
  return page;
}

/**
 * The rows of a paged API, as a range with random access. A pass asks only for the pages that it needs, once each.
 * If `read` gives fewer rows than it was asked for, it is asked for the rest. None at all, or too many, is a `RangeError`.
 * For an API of page numbers, `pageSize` must be the size that the server really uses, or rows are repeated.
 *
 * @example
 * const table = ["a", "b", "c", "d", "e"];
 * const rows = paged({ length: 5, pageSize: 2, read: async (offset, count) => table.slice(offset, offset + count) });
 * await rows.retro().take(2).toArray(); // => ["e", "d"]
 *
 * @needs The number of rows, and a way to read them from any offset.
 * @keeps It has `forward`, `bidirectional`, `length`, `randomAccess`, `slicing` and `seekable`.
 * @cost O(1) to build; one page for each `pageSize` neighbouring rows.
 */
export function paged<T>(source: PagedSource<T>): AsyncRange<Awaited<T>, ReadonlyArrayCapability | "seekable"> {
  // The checks that follow refuse whatever is missing.
  const { length, pageSize }: PagedSource<T> = unsafeCast(checkOptions("paged", source));
  checkCount("paged", "the length", length);
  checkCount("paged", "the pageSize", pageSize, 1);
  checkFunction("paged", unsafeCast<{ read: unknown }>(source).read);

  const caches = new WeakMap<Pass, Map<number, Promise<T[]>>>();

  function open({ root }: Pass): Getter<T> {
    const latest = caches.get(root) ?? new Map<number, Promise<T[]>>();
    caches.set(root, latest);
    /** The page that is being read at each end. */
    const current: ({ start: number; rows: T[] } | undefined)[] = [];
    return (index, end) => {
      const start = index - (index % pageSize);
      for (const page of current) if (page?.start === start) return page.rows[index - start];
      const reading = latest.get(start) ?? readPage(source, root, start, Math.min(pageSize, length - start));
      latest.set(start, reading);
      if (latest.size > KEPT && !root.seeking) latest.delete(Array.from(latest.keys())[0]);
      return reading.then((rows) => (current[end] = { start, rows }).rows[index - start]);
    };
  }
  return wrap("paged", indexed(READONLY_ARRAY, length, open));
}
