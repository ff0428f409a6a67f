import { unsafeCast } from "../../core/cast.js";
import { describe, typeError } from "../../core/errors.js";
import { PLAN } from "../../core/protocol.js";
import type { Plan } from "../core/plan.js";
import { OPEN } from "../lines/bytes.js";
import { fromStream, isStream } from "./stream.js";
import { prepareSync } from "./sync.js";

export interface Planned<T> {
  /** Throws if the range was moved. With `move`, a single pass is moved by this. */
  [PLAN](name: string, move: boolean): Plan<T>;
}

/** Checks a source for the function `name`. What it returns gives the plan, and only that moves a single pass. */
function prepare<T>(name: string, source: unknown): () => Plan<T> {
  const value = unsafeCast<(Planned<T> & { then?: unknown; body?: unknown; [OPEN]?: unknown }) | undefined>(source);
  if (value?.[PLAN]) {
    value[PLAN](name, false);
    return () => value[PLAN](name, true);
  }
  if (isStream<T>(source)) return () => fromStream(name, source);
  const sync = prepareSync<T>(name, source);
  if (sync) return sync;
  let what = describe(source);
  if (value?.body) what += "; use its body";
  if (value?.[OPEN]) what += "; use lines(file(path))";
  if (value?.then) what += "; await it first";
  throw typeError(name, `expected an iterable or a stream, got ${what}`);
}

export function planOf<T>(name: string, source: unknown): Plan<T> {
  return prepare<T>(name, source)();
}

/** If one source is refused, none is moved. */
export function plansOf<T>(name: string, sources: readonly unknown[]): Plan<T>[] {
  return sources.map((source) => prepare<T>(name, source)).map((plan) => plan());
}
