import type { Cursor } from "../core/cursor.js";
import { CLOSABLE, LENT } from "../core/flags.js";
import type { Consumer } from "../core/fusion.js";
import { isView } from "../core/view.js";
import { compile } from "./compile.js";
import { loop } from "./cursors.js";
import { Program } from "./program.js";

/** Writing out a loop and looking it up costs about as much as running this many elements unfused. */
export const SHORTEST = 500;
/** Beyond this an engine stops inlining, and writing the loop would itself need a deep stack. */
const DEEPEST = 32;

/** What each consumer does with the element `x`, given its callback `f` and its result so far `r`. */
const STEPS: Record<Consumer, (x: string, f: string, r: string) => string> = {
  // The callback of `sum` throws its error for an element that is not of the seed's type.
  sum: (x, f, r) => `if (typeof ${x} !== "number") ${f}(${x}); ${r} += ${x};`,
  fold: (x, f, r) => `${r} = ${f}(${r}, ${x});`,
  each: (x, f) => `${f}(${x});`,
  count: (x, f, r) => `if (${f}(${x})) ${r}++;`,
  find: (x, f) => `if (${f}(${x})) return ${x};`,
  toArray: (x, _, r) => `${r}.push(${x});`,
};

/** How many elements the views at the bottom of a pipeline hold. */
function extent(cursor: Cursor<unknown>): number {
  return isView(cursor) ? cursor.count : cursor.inputs().reduce((total, input) => total + extent(input), 0);
}

/** Runs a consumer as one generated loop, if the cursor is one that can be generated and is worth it. */
export function runFused(
  cursor: Cursor<unknown>,
  consumer: Consumer,
  fn?: unknown,
  seed?: unknown,
): [never] | undefined {
  if (cursor.flags & (CLOSABLE | LENT) || cursor.depth > DEEPEST || extent(cursor) < SHORTEST) return undefined;
  const program = new Program();
  const callback = fn ? program.callback(fn) : "";
  const code = loop(
    program,
    cursor,
    false,
    (element) => element.code + STEPS[consumer](element.name, callback, "result"),
  );
  const source = `let result = ${program.pass(seed)}; ${code} return result;`;
  const run = program.refused ? undefined : compile(program, source);
  return run && [run(...program.values)];
}
