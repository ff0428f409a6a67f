import { Filter } from "../operations/select/filter.js";
import { Mapped } from "../operations/transform/map.js";
import { Chain } from "../core/concatenation.js";
import type { Cursor } from "../core/cursor.js";
import { View } from "../core/view.js";
import { Dropped } from "../operations/select/drop.js";
import { Enumerate } from "../operations/transform/enumerate.js";
import { Retro } from "../operations/transform/retro.js";
import { Stride } from "../operations/select/stride.js";
import { Take } from "../operations/select/take.js";
import type { Body, Program } from "./program.js";
import { scan } from "./views.js";

/**
 * The code that runs `body` on each element of a cursor, last to first if `backwards`. A cursor that holds on
 * to an element it has read is refused, since a loop would call its callback a second time.
 */
export function loop(program: Program, cursor: Cursor<unknown>, backwards: boolean, body: Body): string {
  if (program.refused) return "";
  if (cursor instanceof View && !cursor.known) {
    return scan(program, cursor, backwards ? cursor.count - 1 : 0, backwards ? -1 : 1, cursor.count, body);
  }
  if (cursor instanceof Mapped && !cursor.first && !cursor.last) {
    return loop(program, cursor.source, backwards, program.mapping(program.callback(cursor.fn), body));
  }
  if (cursor instanceof Filter && !cursor.frontPasses && !cursor.backPasses) {
    return loop(program, cursor.source, backwards, program.filtering(program.callback(cursor.test), body));
  }
  if (cursor instanceof Retro) return loop(program, cursor.source, !backwards, body);
  if (cursor instanceof Chain && cursor.untouched) {
    const { parts } = cursor.rope;
    return (backwards ? [...parts].reverse() : parts).map((part) => loop(program, part, backwards, body)).join("");
  }
  return backwards ? program.refuse() : countingLoop(program, cursor, body);
}

/** The adaptors that count from the front. */
function countingLoop(program: Program, cursor: Cursor<unknown>, body: Body): string {
  if (cursor instanceof Take) {
    const [label, left] = [program.fresh(), program.pass(cursor.left)];
    const inner = loop(
      program,
      cursor.source,
      false,
      (element) => `{${body(element)}} if (--${left} === 0) break ${label};`,
    );
    return `${label}: if (${left} > 0) {${inner}}`;
  }
  if (cursor instanceof Dropped && !cursor.begun) {
    const owed = program.pass(cursor.count);
    return loop(program, cursor.source, false, (element) => `if (${owed} > 0) ${owed}--; else {${body(element)}}`);
  }
  if (cursor instanceof Stride) {
    const [owed, gap] = [program.pass(cursor.owed), program.pass(cursor.step - 1)];
    return loop(
      program,
      cursor.source,
      false,
      (element) => `if (${owed} > 0) ${owed}--; else {${owed} = ${gap}; ${body(element)}}`,
    );
  }
  if (cursor instanceof Enumerate) {
    const index = program.pass(cursor.index);
    return loop(
      program,
      cursor.source,
      false,
      (element) => `{${body(program.after(element, `[${index}, ${element.name}]`))}} ${index}++;`,
    );
  }
  return program.refuse();
}
