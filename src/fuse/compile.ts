import { unsafeCast } from "../core/cast.js";
import type { Budget } from "./budget.js";
import type { Program } from "./program.js";

type Loop = (...values: unknown[]) => unknown;

export const CACHE_SIZE = 256;

/** The loops by source and traits, least recently used first. */
const cache = /* @__PURE__ */ new Map<string, Loop>();
let compiled = 0;
let forbidden = false;

/** The function for a program whose body is `source`, or `undefined` where code generation is forbidden or over budget. */
export function compile(program: Program, source: string, budget?: Budget): Loop | undefined {
  if (forbidden) return undefined;
  const key = [source, ...program.traits].join("\0");
  let loop = cache.get(key);
  if (loop) cache.delete(key);
  else {
    if (budget && !budget.compile()) return undefined;
    const parameters = program.values.map((_, index) => `p${index}`);
    try {
      // The engine shares what it learns between functions with the same text, so each gets its own number.
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is what `fuse` is for
      loop = unsafeCast<Loop>(new Function(...parameters, `"use strict"; /* ${compiled++} */ ${source}`));
    } catch (error) {
      if (error instanceof SyntaxError || error instanceof RangeError) throw error;
      // Asking again would only send another report of a policy violation.
      forbidden = true;
      return undefined;
    }
    if (cache.size >= CACHE_SIZE) cache.delete(unsafeCast(cache.keys().next().value));
  }
  cache.set(key, loop);
  return loop;
}
