import { type Cursor, run } from "../core/cursor.js";
import type { Joiner } from "../operations/nest/joiner.js";
import { shrank } from "../sources/array-scan.js";
import { type Body, type Program, ready } from "./program.js";

/**
 * Code that gives the cursor `inner` to the default `run`, with `body` in a callback. The callback cannot break out of
 * the loops around it, so it has blocks of its own with their `labels`, and notes which one it left. It has its own
 * `result` too, since a variable that it shared would be boxed.
 */
function running(program: Program, inner: string, labels: readonly string[], body: Body): string {
  if (!program.addLoop()) return "";
  const name = program.fresh();
  const blocks = labels.reduce(
    (code, label) => `${label}: {${code}} exit ||= "${label}";`,
    `{${body(ready(name))}} carried = result; return false;`,
  );
  const callback = `(${name}) => { let result = carried; ${blocks} carried = result; return true; }`;
  const exits = labels.map((label) => `if (exit === "${label}") { exit = ""; break ${label}; }`);
  return `carried = result; ${program.pass(run)}(${inner}, ${callback}); result = carried; ${exits.join("")}`;
}

/** `body` for the elements of each inner source, as in `Joiner.loop`. */
export function joining(program: Program, joiner: Joiner<unknown, unknown>, body: Body): Body {
  const { name } = joiner;
  const labels = [...program.labels];
  const fn = program.callback(joiner.fn);
  const enter = program.pass((value: unknown): Cursor<unknown> => joiner.enter(value));
  const error = program.pass((array: unknown[], index: number) => shrank(name, array, index));
  return (element) => {
    const { code, name: inner } = program.after(element, `${fn}(${element.name})`);
    const [index, length] = [program.fresh(), program.fresh()];
    const check = `if (${index} >= ${inner}.length) throw ${error}(${inner}, ${index});`;
    const each = body(program.after({ code: check, name: "" }, `${inner}[${index}]`));
    const array = `for (let ${index} = 0, ${length} = ${inner}.length; ${index} < ${length}; ${index}++) {${each}}`;
    const other = running(program, `${enter}(${inner})`, labels, body);
    return `${code} if (Array.isArray(${inner})) {${array}} else {${other}}`;
  };
}
