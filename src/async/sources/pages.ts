import type { HostSignal } from "../../../types/async/host.js";
import type { PagedOptions } from "../../../types/async/source.js";
import { unsafeCast } from "../../core/cast.js";
import { describe, rangeError, typeError } from "../../core/errors.js";
import { type Controller, host } from "../core/host.js";
import { defuse, type Pass } from "../core/pass.js";

async function readPage<T>(source: PagedOptions<T>, start: number, count: number, signal: HostSignal): Promise<T[]> {
  const page: T[] = [];
  while (page.length < count && !signal.aborted) {
    const [offset, wanted] = [start + page.length, count - page.length];
    // In `read(offset, count, retries = 3)`, the third parameter is the user's own.
    const rows = await source.read(offset, wanted, unsafeCast(source.read.length === 2 ? undefined : signal));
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

/** Puts a page last in `cache`, and forgets the least recently used if there are over `most`. */
export function remember<Page>(cache: Map<number, Page>, start: number, page: Page, most: number): void {
  cache.delete(start);
  if (cache.set(start, page).size > most) cache.delete(unsafeCast(cache.keys().next().value));
}

type Request<T> = [rows: Promise<T[]>, controller: Controller, waiters: Set<Pass>];

/** Gives passes their pages. They share a read that is under way, and the `keep` pages that were used last. */
export function pages<T>(
  source: PagedOptions<T>,
  keep: number,
): (pass: Pass, start: number, count: number) => Promise<T[]> {
  const kept = new Map<number, T[]>();
  const running = new Map<number, Request<T>>();

  function begin(start: number, count: number): Request<T> {
    const controller = new host.AbortController();
    return [readPage(source, start, count, controller.signal), controller, new Set()];
  }

  return async (pass, start, count) => {
    let page = kept.get(start);
    if (!page) {
      const request = running.get(start) ?? begin(start, count);
      const [rows, controller, waiters] = request;
      const waiter = pass.child();
      running.set(start, request);
      waiters.add(waiter);
      waiter.onClose(() => {
        if (waiters.delete(waiter) && !waiters.size) {
          running.delete(start);
          controller.abort();
        }
      });
      try {
        page = await rows;
      } finally {
        // A read that has settled is neither shared nor aborted. One that was aborted may have a successor by now.
        if (waiters.size) running.delete(start);
        waiters.clear();
        void waiter.close();
      }
      if (controller.signal.aborted) return page;
    }
    remember(kept, start, page, keep);
    return page;
  };
}
