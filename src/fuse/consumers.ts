import { unsafeCast } from "../core/cast.js";
import type { Cursor } from "../core/cursor.js";
import { CALL, COUNT, FILTER, FOLD, HOLD, MAP, type Sink, STORE, SUM } from "../core/sink.js";
import { isView } from "../core/view.js";
import { compile } from "./compile.js";
import { loop } from "./cursors.js";
import { type Body, failing, Program } from "./program.js";

/** Writing out a loop and looking it up costs about as much as running this many elements unfused. */
export const SHORTEST = 500;
/** Beyond this an engine stops inlining, and writing the loop would itself need a deep stack. */
const DEEPEST = 32;

/**
 * What each kind of last stage does, as in `Sink.put`: the field that it keeps in the variable `result`, and its
 * code for the element `x`, given its callback `f`. `sink` is the stage, and returning it stops the loop.
 */
const ENDINGS: Record<number, [field: "total" | "value" | "count", step: (x: string, f: string) => string]> = {
  [SUM]: ["total", (x, f) => `if (typeof ${x} !== "number") ${failing(f, x)} result += ${x};`],
  [FOLD]: ["value", (x, f) => `result = ${f}(result, ${x});`],
  [STORE]: ["count", (x, f) => `array[result++] = ${x}; if (result === room) { array = ${f}(); result = 0; }`],
  [COUNT]: ["count", () => "result++;"],
  [HOLD]: ["count", (x) => `sink.value = ${x}; return sink;`],
  [CALL]: ["count", (x, f) => `if (${f}(${x}) === true) return sink;`],
};

/** The code for a list of stages, and the last of them. */
function stages(program: Program, sink: Sink<never>): [body: Body, last: Sink<never>] {
  const { kind } = sink;
  const fn = kind === HOLD || kind === COUNT ? "" : program.callback(sink.fn);
  if (kind !== MAP && kind !== FILTER) return [({ code, name }) => code + ENDINGS[kind][1](name, fn), sink];
  const [rest, last] = stages(program, sink.next);
  return [kind === MAP ? program.mapping(fn, rest) : program.filtering(fn, rest), last];
}

/** How many elements the views at the bottom of a pipeline hold. */
function extent(cursor: Cursor<unknown>): number {
  return isView(cursor) ? cursor.count : cursor.inputs().reduce((total, input) => total + extent(input), 0);
}

/** Runs one generated loop, if the cursor is one that can be generated and is long enough to gain from it. */
export function fusedLoop(cursor: Cursor<unknown>, sink: Sink<never>): boolean | undefined {
  let depth = cursor.depth;
  for (let stage = sink; stage.kind <= FILTER; stage = stage.next) depth++;
  if (depth > DEEPEST || extent(cursor) < SHORTEST) return undefined;
  const program = new Program();
  const [body, last] = stages(program, sink);
  const [field] = ENDINGS[last.kind];
  const start = `const sink = ${program.pass(last)}, room = sink.total | 0; let array = sink.value, result = ${program.pass(last[field])};`;
  const source = program.source(start, loop(program, cursor, false, body));
  const run = program.refused ? undefined : compile(program, source);
  if (!run) return undefined;
  const result = run(...program.values);
  if (result !== last) last[field] = unsafeCast<number>(result);
  return result === last;
}
