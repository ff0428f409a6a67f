import { unsafeCast } from "../../core/cast.js";
import { describe, typeError } from "../../core/errors.js";
import { BIDIRECTIONAL, common, FORWARD, INFINITE, LENGTH, some } from "../../core/flags.js";
import { byLessThan } from "../../shared/sorted/order.js";
import { bisect } from "../core/bisect.js";
import { lookahead } from "../core/lookahead.js";
import type { Pass } from "../core/pass.js";
import {
  BACK,
  END,
  type Halves,
  isSeekable,
  noElement,
  type Plan,
  type Probe,
  type Reader,
  SKIP,
  WAIT,
} from "../core/plan.js";
import { Slot } from "../core/slot.js";
import { depthOver, totalLength, unsure } from "./chain.js";

export type Compare<T> = (a: T, b: T) => unknown;

type Source<T> = Pick<Plan<T>, "open">;

/** The order of those sources that are sorted sync ranges, or else the default. */
function knownOrder<T>(sources: readonly Plan<T>[]): Compare<T> {
  const orders = sources.flatMap(({ order }) => (order && !order.vacuous ? [order] : []));
  const { compare, key } = orders[0] ?? {};
  if (orders.some((order) => order.compare !== compare || order.key !== key)) {
    throw typeError("merge", "the ranges are sorted by different functions; pass a comparator");
  }
  const byKey: Compare<unknown> = unsafeCast(compare ?? byLessThan("merge", "pass a comparator"));
  return key ? (a, b) => byKey(key(unsafeCast(a)), key(unsafeCast(b))) : byKey;
}

/** A function of one parameter may still be a comparator, but not if it finds an element unequal to itself. */
function refusingKeys<T>(compare: Compare<T>): Compare<T> {
  if (compare.length !== 1) return compare;
  return async (a, b) => {
    if ((await compare(a, a)) !== 0 || (await compare(b, b)) !== 0) {
      throw typeError("merge", "expected a comparator, got a key; use ascending(key)");
    }
    return compare(a, b);
  };
}

/**
 * Opens a source, and if `retro` is part of it, refuses to go on once it descends: it was most likely sorted before it
 * was reversed. Other sources are trusted, since a real log steps back at a stack trace or within one second.
 */
function openAscending<T>(pass: Pass, source: Plan<T>, compare: Compare<T>): Reader<T> {
  const { retros } = pass.root;
  const read = source.open(pass);
  if (retros === pass.root.retros) return read;
  let last: T | typeof END = END;
  return (mode) => {
    const element = read(mode);
    if (mode & BACK || noElement(element)) return element;
    if (last !== END && unsafeCast<number>(compare(last, element)) > 0) {
      throw typeError("merge", "a range is out of order; use merge before retro");
    }
    return (last = element);
  };
}

/** Merges in a balanced tree, so that an element of one of k sources takes O(log k) comparisons to come out. */
function open<T>(pass: Pass, sources: readonly Source<T>[], compare: Compare<T>): Reader<T> {
  if (sources.length < 2) return sources[0].open(pass);
  const side = (part: readonly Source<T>[]): Source<T> =>
    part.length > 1 ? { open: (child) => open(child, part, compare) } : part[0];
  const [peekLeft, takeLeft] = lookahead(side(sources.slice(0, sources.length >> 1)), pass);
  const [peekRight, takeRight] = lookahead(side(sources.slice(sources.length >> 1)), pass);
  const slot = new Slot(pass);
  return (mode) => {
    const a = peekLeft(mode & ~SKIP);
    const b = peekRight(mode & ~SKIP);
    if (a === WAIT || b === WAIT) return WAIT;
    if (a === END || b === END) return (a === END ? takeRight : takeLeft)(mode);
    const order = slot.busy ? slot.resume() : slot.start(compare(a, b));
    if (order === WAIT) return WAIT;
    // Two equal infinite keys rightly give NaN. From two different strings it is `a - b`, or a time that did not parse.
    if (typeof order === "number" ? order !== order && typeof a === "string" && a !== b : typeof order !== "bigint") {
      throw typeError("merge", `a comparator must give a number, got ${describe(order)}`);
    }
    return (unsafeCast<number>(order) > 0 === !(mode & BACK) ? takeRight : takeLeft)(mode);
  };
}

/** What holds for a prefix of the whole holds for a prefix of each source. */
async function bisectAll<T>(
  sources: readonly Plan<T>[],
  compare: Compare<T>,
  pass: Pass,
  test: Probe<T>,
): Promise<Halves<T>> {
  const follows = async (a: T, b: T): Promise<boolean> => unsafeCast<number>(await compare(a, b)) > 0;
  const halves: Halves<T>[] = [];
  for (const [own, source] of sources.entries()) {
    const probe: Probe<T> = (element, around) =>
      test(element, async (side) => {
        // The element has neighbours in the other sources too. Of equal ones, those of an earlier source precede it.
        const sides = sources.map(async (other, index) => {
          const precedes = async (each: T): Promise<boolean> =>
            index < own ? !(await follows(each, element)) : follows(element, each);
          return index === own ? around(side) : (await bisect(other, pass, precedes))[side ^ BACK];
        });
        return merge(await Promise.all(sides), compare);
      });
    halves.push(await bisect(source, pass, probe));
  }
  return unsafeCast(
    [0, 1].map((half) =>
      merge(
        halves.map((each) => each[half]),
        compare,
      ),
    ),
  );
}

export function merge<T>(sources: readonly Plan<T>[], given: Compare<T> | undefined): Plan<T> {
  const compare = given ? refusingKeys(given) : knownOrder(sources);
  const inputs = given
    ? sources
    : sources.map((source) => ({ open: (pass: Pass) => openAscending(pass, source, compare) }));
  return {
    flags: (common(sources) & (FORWARD | BIDIRECTIONAL | LENGTH)) | (some(sources) & INFINITE) | unsure(sources),
    depth: depthOver("merge", sources),
    length: () => totalLength("merge", sources),
    open: (pass) => open(pass, inputs, compare),
    bisect: sources.every(isSeekable) ? (pass, test) => bisectAll(sources, compare, pass, test) : undefined,
  };
}
