import type { Cursor } from "../core/cursor.js";
import { CALL, COUNT, FILTER, FOLD, HOLD, MAP, type Sink, STORE, SUM } from "../core/sink.js";
import { isView } from "../core/view.js";
import { compile } from "./compile.js";
import { loop } from "./cursors.js";
import { type Body, Program } from "./program.js";

/** Writing out a loop and looking it up costs about as much as running this many elements unfused. */
export const SHORTEST = 500;
/** Beyond this an engine stops inlining, and writing the loop would itself need a deep stack. */
const DEEPEST = 32;

/** What each kind of last stage does with the element `x` and its callback `f`, as in `Sink.put`. */
const ENDINGS: Record<number, (x: string, f: string) => string> = {
  [SUM]: (x, f) => `if (typeof ${x} !== "number") ${f}(${x}); total += ${x};`,
  [FOLD]: (x, f) => `value = ${f}(value, ${x});`,
  [STORE]: (x) => `value[count++] = ${x};`,
  [HOLD]: (x) => `value = ${x}; break all;`,
  [COUNT]: () => "count++;",
  [CALL]: (x, f) => `if (${f}(${x}) === true) break all;`,
};

/** The code for a list of stages, and the last of them. */
function stages(program: Program, sink: Sink<never>): [body: Body, last: Sink<never>] {
  const { kind } = sink;
  const fn = kind === STORE || kind === HOLD || kind === COUNT ? "" : program.callback(sink.fn);
  if (kind !== MAP && kind !== FILTER) return [({ code, name }) => code + ENDINGS[kind](name, fn), sink];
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
  const state = program.pass(last);
  const source = `let { value, count, total } = ${state}, stopped = true;
    all: {${loop(program, cursor, false, body)} stopped = false;}
    ${state}.value = value; ${state}.count = count; ${state}.total = total; return stopped;`;
  return program.refused ? undefined : compile(program, source)?.(...program.values);
}
