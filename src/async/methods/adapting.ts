import type { SignalLike } from "../../../types/async/host.js";
import { unsafeCast } from "../../core/cast.js";
import { checkCount, checkOptions, describe, rangeError, typeError } from "../../core/errors.js";
import { BIDIRECTIONAL, SLICING } from "../../core/flags.js";
import { boundOf, integer, isSpread } from "../../shared/arguments/as-arrays-do.js";
import { equality } from "../../shared/arguments/equality.js";
import { keyOf } from "../../shared/arguments/key.js";
import { writer } from "../../shared/arguments/writer.js";
import { same } from "../../shared/sorted/order.js";
import { chain } from "../adaptors/chain.js";
import { chunkBy, chunkOn } from "../adaptors/chunk-by.js";
import { chunks, timedChunks } from "../adaptors/chunks.js";
import { mapConcurrent, mapUnordered } from "../adaptors/concurrent.js";
import { drop } from "../adaptors/drop.js";
import { dropWhile, filter, takeWhile } from "../adaptors/filter.js";
import { flat, flatMap } from "../adaptors/flat-map.js";
import { flatMapUnordered } from "../adaptors/flat-map-unordered.js";
import { interleave } from "../adaptors/interleave.js";
import { map } from "../adaptors/map.js";
import { merge } from "../adaptors/merge.js";
import { retro } from "../adaptors/retro.js";
import { between } from "../adaptors/slice.js";
import { cumulativeFold, distinct, tee } from "../adaptors/stateful.js";
import { stride } from "../adaptors/stride.js";
import { take } from "../adaptors/take.js";
import { uniq, windows } from "../adaptors/windows.js";
import { withSignal } from "../adaptors/with-signal.js";
import { enumerate, zip } from "../adaptors/zip.js";
import { type Plan, slice } from "../core/plan.js";
import { plansOf } from "../sources/open.js";
import { isStream } from "../sources/stream.js";
import { awaiting } from "./awaiting.js";
import {
  type Call,
  type Callback,
  calling,
  checkAbsent,
  checkFinite,
  checkLimit,
  lengthOf,
  type Methods,
  use,
} from "./call.js";

type Made = Plan<unknown>;

/** The method for an adaptor that takes a callback. */
function withCallback(adaptor: (source: Made, fn: Callback) => Made): Methods<Made>[string] {
  return (call, fn: Callback, options: unknown) => adaptor(calling(call, fn, options), fn);
}

/** The method for an adaptor that runs up to `limit` calls at once. */
function concurrent(adaptor: (source: Made, fn: Callback, limit: number) => Made): Methods<Made>[string] {
  return (call, fn: Callback, limit: number, options: unknown) => {
    checkLimit(call, "the limit", limit, 1);
    return adaptor(calling(call, fn, options), fn, limit);
  };
}

/** The value of a method's only option. A misspelt one is refused. */
function optionOf({ name }: Call, options: Record<string, number> | undefined, key: string): number | undefined {
  const { [key]: value, ...others } = checkOptions(name, options);
  const [unknown] = Object.keys(others);
  if (unknown) throw typeError(name, `it has no option ${describe(unknown)}`);
  return value;
}

function maxGroupLength(call: Call, options: Record<string, number> | undefined): number {
  const limit = optionOf(call, options, "maxGroupLength") ?? 1e6;
  checkLimit(call, "the maxGroupLength", limit, 1);
  return limit;
}

/** A string is a source of letters, but next to lines it is surely a path. */
function joining(call: Call, others: unknown[]): Made[] {
  if (call.maker === "lines") {
    checkAbsent(
      call,
      others.find((other) => typeof other === "string"),
      "lines(file(path))",
    );
  }
  return plansOf(call.name, [call.range, ...others]);
}

const reversed = (call: Call): Made => retro(use(call, BIDIRECTIONAL));

/** The methods that make a range. */
export const ADAPTING: Methods<Made> = {
  map: /* @__PURE__ */ withCallback(map),
  filter: /* @__PURE__ */ withCallback(filter),
  flatMap: /* @__PURE__ */ withCallback(flatMap),
  takeWhile: /* @__PURE__ */ withCallback(takeWhile),
  dropWhile: /* @__PURE__ */ withCallback(dropWhile),
  mapConcurrent: /* @__PURE__ */ concurrent(mapConcurrent),
  mapUnordered: /* @__PURE__ */ concurrent(mapUnordered),
  flatMapUnordered: /* @__PURE__ */ concurrent(flatMapUnordered),
  retro: reversed,
  toReversed: reversed,
  flat(call, depth: unknown = 1) {
    const levels = integer(call.name, depth);
    return flat(use(call), levels);
  },
  tee(call, target: unknown) {
    const write = writer(call.name, target);
    return tee(use(call), write);
  },
  cumulativeFold(call, fn: Callback, ...seed: unknown[]) {
    if (!seed.length) throw typeError(call.name, "got no seed");
    return cumulativeFold(calling(call, fn), fn, seed[0]);
  },
  distinct: (call, key: Callback = (element) => element) => distinct(calling(call, key), awaiting(keyOf, call, key)),
  uniq: (call, equals: Callback = same) =>
    uniq(
      calling(call, equals),
      equals === same ? equality(call.name, same) : awaiting((name, fn) => equality(name, fn, true), call, equals),
    ),

  take(call, count: number) {
    checkLimit(call, "the count", count);
    return take(use(call), count);
  },
  drop(call, count: number) {
    checkLimit(call, "the count", count);
    return drop(use(call), count);
  },
  tail(call, count: number) {
    checkFinite(call);
    checkLimit(call, "the count", count);
    return between(use(call), -count, count && Infinity);
  },
  slice(call, start: unknown, end: unknown, step: unknown) {
    const [lo, hi] = [boundOf(start, 0), boundOf(end, Infinity)];
    checkAbsent(call, step, "stride");
    if (lo < 0 || hi < 0 || lo === Infinity || end === Infinity) checkFinite(call);
    return between(use(call), lo, hi);
  },
  opSlice(call, lo: number, hi: number) {
    const plan = use(call, SLICING);
    checkCount(call.name, "the end", hi, 0, plan.length());
    checkCount(call.name, "the start", lo, 0, hi);
    return slice(plan, lo, hi - lo);
  },
  stride(call, step: number) {
    checkCount(call.name, "the step", step, 1);
    return stride(use(call), step);
  },
  enumerate(call, start: number = 0) {
    const most = Number.MAX_SAFE_INTEGER;
    checkCount(call.name, "the start", start, -most, most - ((lengthOf(call) || 1) - 1));
    return enumerate(use(call), start);
  },

  chunks(call, size: number, options?: Record<string, number>) {
    checkCount(call.name, "the size", size, 1);
    const within = optionOf(call, options, "within");
    if (within === undefined || within === Infinity) return chunks(use(call), size);
    // A timer takes any longer delay for 1 ms.
    if (typeof within !== "number" || !(within >= 0 && within < 2 ** 31)) {
      throw rangeError(call.name, `within must be from 0 to 2^31 - 1, got ${describe(within)}`);
    }
    return timedChunks(use(call), size, within);
  },
  windows(call, size: number, step: unknown) {
    checkAbsent(call, step, "stride");
    checkCount(call.name, "the size", size, 1);
    return windows(use(call), size);
  },
  pairwise(call, fn: unknown) {
    checkAbsent(call, fn, "map or windows");
    return windows(use(call), 2);
  },
  chunkBy(call, together: Callback, options?: Record<string, number>) {
    const limit = maxGroupLength(call, options);
    return chunkBy(calling(call, together), together, limit, call.name);
  },
  chunkOn(call, key: Callback, options?: Record<string, number>) {
    const limit = maxGroupLength(call, options);
    return chunkOn(calling(call, key), awaiting(keyOf, call, key), limit, call.name);
  },

  chain: (call, ...others: unknown[]) => chain(joining(call, others)),
  concat: (call, ...values: unknown[]) =>
    chain(
      joining(
        call,
        values.map((value) => (isSpread(value) || isStream(value) ? value : [value])),
      ),
    ),
  interleave: (call, ...others: unknown[]) => interleave(joining(call, others)),
  zip: (call, ...others: unknown[]) => zip(plansOf(call.name, [call.range, ...others])),
  merge(call, ...others: unknown[]) {
    const last = others[others.length - 1];
    const compare = typeof last === "function" || last === undefined ? others.pop() : undefined;
    return merge(joining(call, others), unsafeCast(compare));
  },
  withSignal(call, signal: SignalLike | undefined) {
    if (signal === undefined) return use(call);
    if (typeof signal?.addEventListener !== "function" || typeof signal.aborted !== "boolean") {
      throw typeError(call.name, `expected an AbortSignal, got ${describe(signal)}`);
    }
    return withSignal(use(call), signal);
  },
};
