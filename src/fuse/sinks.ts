import { CALL, COUNT, FILTER, FOLD, HOLD, MAP, REDUCE, type Sink, STORE, SUM } from "../core/sink.js";
import type { Body, Program } from "./program.js";

/** The field of the last stage that a loop keeps in its variable `result`, and that stage's code for the element `x`. */
type Ending = [field: "total" | "value" | "count", step: (x: string) => string];

/** What each kind of last stage does, as in `Sink.put`. */
const ENDINGS: Record<number, (program: Program, sink: Sink<never>) => Ending> = {
  [SUM](program, { fn }) {
    const other = program.pass(fn);
    return ["total", (x) => `result += typeof ${x} === "number" ? ${x} : ${other}(${x});`];
  },
  [FOLD](program, { fn }) {
    const combine = program.callback(fn);
    return ["value", (x) => `result = ${combine}(result, ${x});`];
  },
  [REDUCE](program, sink) {
    const [combine, stage, begun] = [program.callback(sink.fn), program.pass(sink), program.pass(sink.count)];
    const first = `${begun} = ${stage}.count = 1;`;
    return ["value", (x) => `if (${begun}) result = ${combine}(result, ${x}); else { result = ${x}; ${first} }`];
  },
  [STORE](program, sink) {
    const [stage, array, room] = [program.pass(sink), program.pass(sink.value), program.pass(sink.total)];
    const another = `${array} = ${stage}.value = ${stage}.fn(); result = 0;`;
    return ["count", (x) => `${array}[result++] = ${x}; if (result === ${room}) {${another}}`];
  },
  [COUNT]: () => ["count", () => "result++;"],
  [HOLD](program) {
    const stop = program.stop();
    return ["value", (x) => `result = ${x}; ${stop}`];
  },
  [CALL](program, { fn }) {
    const [call, stop] = [program.callback(fn), program.stop()];
    return ["count", (x) => `if (${call}(${x}) === true) ${stop}`];
  },
};

/** The code for a list of stages, the last of them, and the field of it that the loop's result belongs in. */
export function stages(program: Program, sink: Sink<never>): [body: Body, last: Sink<never>, field: Ending[0]] {
  const { kind } = sink;
  if (kind in ENDINGS) {
    const [field, step] = ENDINGS[kind](program, sink);
    return [({ code, name }) => code + step(name), sink, field];
  }
  const [rest, last, field] = stages(program, sink.next);
  if (kind === MAP) return [program.mapping(program.callback(sink.fn), rest), last, field];
  if (kind === FILTER) return [program.filtering(program.callback(sink.fn), rest), last, field];
  const [stage, stop] = [program.pass(sink), program.stop()];
  return [
    (element) => `{${rest(element)}} if (--${stage}.count === 0) { ${stage}.value = false; ${stop} }`,
    last,
    field,
  ];
}
