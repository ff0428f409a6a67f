import { unsafeCast } from "../core/cast.js";
import type { Cursor } from "../core/cursor.js";
import { ASSIGNABLE, STEPPED } from "../core/flags.js";
import { View } from "../core/view.js";
import { Joiner } from "../operations/nest/joiner.js";
import { Pairs } from "../operations/nest/pairwise.js";
import { Dropped } from "../operations/select/drop.js";
import { Stride } from "../operations/select/stride.js";
import { Enumerate } from "../operations/transform/enumerate.js";
import { Retro } from "../operations/transform/retro.js";
import { Chain } from "../shared/cursors/concatenation.js";
import { Deferred } from "../shared/cursors/deferred.js";
import { Filter } from "../shared/cursors/filtered.js";
import { Mapped } from "../shared/cursors/mapped.js";
import { Rope } from "../shared/cursors/rope.js";
import { Take } from "../shared/cursors/taken.js";
import { Until } from "../shared/cursors/until.js";
import { joining } from "./joiners.js";
import { type Body, type Program, ready } from "./program.js";
import { scan } from "./views.js";

/** How the adaptors above a cursor read it. */
export interface Reading {
  readonly backwards: boolean;
  /** Code for whether the default path would be stepping it, and so might skip an element or read it twice. Empty if never. */
  readonly stepped: string;
}

export const LOOPING: Reading = { backwards: false, stepped: "" };
export const STEPPING: Reading = { backwards: false, stepped: "true" };

/** Whether a cursor holds on to an element that it has read, for which a loop would call a callback a second time. */
export function remembers(cursor: Cursor<unknown>): boolean {
  // A `STEPPED` view takes over the work of an end that has gone.
  if (cursor instanceof View) return cursor.flags & STEPPED ? !!(cursor.first ?? cursor.last) : !cursor.scannable();
  return (cursor instanceof Mapped || cursor instanceof Filter) && !!(cursor.first ?? cursor.last);
}

/** The code that runs `body` on each element of a cursor. */
export function loop(program: Program, cursor: Cursor<unknown>, reading: Reading, body: Body): string {
  const { backwards, stepped } = reading;
  if (program.refused || remembers(cursor)) return program.refuse();
  if (cursor instanceof View && !(stepped && cursor.flags & STEPPED)) {
    return scan(program, cursor, backwards ? cursor.count - 1 : 0, backwards ? -1 : 1, cursor.count, body);
  }
  if (cursor instanceof Mapped) {
    return loop(program, cursor.source, reading, program.mapping(program.callback(cursor.fn), body));
  }
  if (cursor instanceof Filter) {
    return loop(program, cursor.source, reading, program.filtering(program.callback(cursor.test), body, stepped));
  }
  if (cursor instanceof Retro) return loop(program, cursor.source, { backwards: !backwards, stepped: "true" }, body);
  if (cursor instanceof Deferred && cursor.begun) return loop(program, cursor.begun, reading, body);
  if (cursor instanceof Chain && cursor.untouched) {
    // Once stepped, a chain steps to its end.
    const within = stepped ? { backwards, stepped: "true" } : reading;
    const parts = (piece: typeof cursor.middle): string => {
      if (!(piece instanceof Rope) || program.refused) {
        return piece ? loop(program, unsafeCast(piece), within, body) : "";
      }
      return backwards ? parts(piece.right) + parts(piece.left) : parts(piece.left) + parts(piece.right);
    };
    return parts(cursor.middle);
  }
  return backwards ? program.refuse() : forwardLoop(program, cursor, reading, body);
}

/** The adaptors that work only from the front. */
function forwardLoop(program: Program, cursor: Cursor<unknown>, reading: Reading, body: Body): string {
  if (cursor instanceof Take && cursor.loop === Take.prototype.loop) {
    const left = program.pass(cursor.left);
    const taking = program.block((leave) =>
      loop(program, cursor.source, reading, (element) => `{${body(element)}} if (--${left} === 0) ${leave}`),
    );
    return `if (${left} > 0) ${taking}`;
  }
  if (cursor instanceof Until && cursor.untouched) {
    const stops = `${cursor.stopsOn ? "" : "!"}${program.callback(cursor.test)}`;
    return program.block((leave) =>
      loop(program, cursor.source, reading, (element) => {
        return `${element.code}if (${stops}(${element.name})) ${leave} ${body(program.tested(element, reading.stepped))}`;
      }),
    );
  }
  if (cursor instanceof Dropped) {
    const owed = program.pass(cursor.count);
    const stepped = cursor.count ? `${owed} > 0 || ${reading.stepped || false}` : reading.stepped;
    return loop(
      program,
      cursor.source,
      { ...reading, stepped },
      (element) => `if (${owed} > 0) ${owed}--; else {${body(element)}}`,
    );
  }
  if (cursor instanceof Stride) {
    const [owed, gap] = [program.pass(cursor.owed), program.pass(cursor.step - 1)];
    return loop(program, cursor.source, STEPPING, (element) => {
      return `if (${owed} > 0) ${owed}--; else {${owed} = ${gap}; ${body(element)}}`;
    });
  }
  if (cursor instanceof Enumerate) {
    const index = program.pass(cursor.index);
    return loop(program, cursor.source, reading, (element) => {
      return `{${body(program.tuple([ready(index), element]))}} ${index}++;`;
    });
  }
  if (cursor instanceof Pairs && cursor.untouched) {
    const [begun, previous] = [program.pass(false), program.pass(0)];
    return loop(program, cursor.source, STEPPING, ({ code, name }) => {
      const pair = program.tuple([ready(previous), ready(name)]);
      return `${code}if (${begun}) {${body(pair)}} ${begun} = true; ${previous} = ${name};`;
    });
  }
  if (cursor instanceof Joiner && cursor.loops && !reading.stepped && !(cursor.needs & ASSIGNABLE)) {
    return loop(program, cursor.source, reading, joining(program, cursor, body));
  }
  return program.refuse();
}
