import { Adaptor, Selection } from "../core/adaptor.js";
import { copyOf, unsafeCast } from "../core/cast.js";
import { closing, type Cursor, step } from "../core/cursor.js";
import { ALL, FORWARD, FUSED } from "../core/flags.js";
import { fusion } from "../core/fusion.js";
import type { Sink } from "../core/sink.js";
import { View } from "../core/view.js";
import { Joiner } from "../operations/nest/joiner.js";
import { Enumerate } from "../operations/transform/enumerate.js";
import { Chain } from "../shared/cursors/concatenation.js";
import { Deferred } from "../shared/cursors/deferred.js";
import { Filter } from "../shared/cursors/filtered.js";
import { Mapped } from "../shared/cursors/mapped.js";
import { type Piece, Rope } from "../shared/cursors/rope.js";
import { Take } from "../shared/cursors/taken.js";
import { Until } from "../shared/cursors/until.js";
import { Budget } from "./budget.js";
import { compile } from "./compile.js";
import { loop, LOOPING, type Reading, remembers, STEPPING } from "./cursors.js";
import { Program } from "./program.js";
import { stages } from "./sinks.js";

/** Writing out a loop and looking it up costs about as much as running this many elements unfused. */
export const SHORTEST = 500;
/** Beyond this an engine stops inlining, and writing the loop would itself need a deep stack. */
const DEEPEST = 32;

const shared = /* @__PURE__ */ new Budget();

/**
 * How many elements the views at the bottom of a pipeline hold, leaving out those that it may stop short of if `sure`.
 * It looks only a few `forks` into chains, as a chain of chains can have very many inputs.
 */
function extent(piece: Piece<unknown> | undefined, sure: boolean, forks = 6): number {
  if (piece instanceof View) return piece.count;
  if (piece instanceof Adaptor || piece instanceof Deferred) {
    return sure && piece.mayStopShort?.() ? 0 : extent(piece.source, sure, forks);
  }
  if (piece instanceof Chain) return extent(piece.middle, sure, forks);
  return piece instanceof Rope && forks
    ? extent(piece.left, sure, forks - 1) + extent(piece.right, sure, forks - 1)
    : 0;
}

/** Runs one generated loop, if there can be one. */
function generated(cursor: Cursor<unknown>, sink: Sink<never>, reading: Reading, budget?: Budget): boolean | undefined {
  const program = new Program();
  const [body, last, field] = stages(program, sink);
  const source = program.source(last[field], loop(program, cursor, reading, body));
  const run = program.refused ? undefined : compile(program, source, budget);
  if (!run) return undefined;
  last[field] = unsafeCast<number>(run(...program.values));
  budget?.saved(program.calls * (program.mayStop ? program.read : extent(cursor, true)));
  return program.stopped;
}

/** Stands in for a `Deferred`, such as a `dropWhile`. It leaves the opening work to that, and fuses what follows. */
class Opening extends Selection<unknown> {
  private readonly budget: Budget | undefined;

  constructor(source: Cursor<unknown>, budget: Budget | undefined) {
    super(source.flags & ALL, source);
    this.budget = budget;
  }

  override loop(sink: Sink<unknown>): boolean {
    const copy: Deferred<unknown> = unsafeCast(this.source.save());
    return closing([copy], () => {
      const rest = copy.cursor;
      if (!remembers(rest)) return attempt(rest, sink, this.budget) ?? rest.loop(sink);
      // Once the element that the opening work stopped at has gone, nothing is remembered.
      if (rest.empty()) return false;
      if (sink.put(rest.front())) return true;
      rest.popFront();
      return generated(rest, sink, STEPPING, this.budget) ?? step(rest, sink);
    });
  }
}

/** A copy of the pipeline with an `Opening` for the `Deferred` that its loop would be handed down to, if there is one. */
function withOpening(cursor: Cursor<unknown>, budget: Budget | undefined): Cursor<unknown> | undefined {
  if (!(cursor.flags & FORWARD) || remembers(cursor)) return undefined;
  if (cursor instanceof Deferred) return cursor.begun ? undefined : new Opening(cursor, budget);
  const handsDown = [Mapped, Filter, Take, Until, Enumerate, Joiner].some((kind) => cursor instanceof kind);
  const source = handsDown && withOpening(unsafeCast<Adaptor<unknown>>(cursor).source, budget);
  return source ? Object.assign(copyOf(cursor), { source }) : undefined;
}

function attempt(cursor: Cursor<unknown>, sink: Sink<never>, budget: Budget | undefined): boolean | undefined {
  let { depth } = cursor;
  for (let stage = sink; stage.next; stage = stage.next) depth++;
  if (depth > DEEPEST) return undefined;
  return generated(cursor, sink, LOOPING, budget) ?? withOpening(cursor, budget)?.loop(sink);
}

/** What `fusion.loop` is, once `fuse` or `fuseAll` has been called. */
export function fusedLoop(cursor: Cursor<unknown>, sink: Sink<never>): boolean | undefined {
  const { threshold } = fusion;
  const asked = cursor.flags & FUSED;
  if ((!asked && threshold === Infinity) || cursor.depth > DEEPEST) return undefined;
  const size = extent(cursor, false);
  if (!threshold || (asked && size >= SHORTEST)) return attempt(cursor, sink, undefined);
  if (size < threshold || threshold === Infinity) return undefined;
  const stopped = (shared.lookUp() ? attempt(cursor, sink, shared) : undefined) ?? cursor.loop(sink);
  shared.worked(stopped ? 0 : extent(cursor, true));
  return stopped;
}
