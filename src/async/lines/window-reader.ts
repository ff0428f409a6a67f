import { advanced } from "../adaptors/advanced.js";
import { mustWait } from "../core/breathe.js";
import { ignore, type Pass } from "../core/pass.js";
import { BACK, END, FRONT, type Plan, type Reader, WAIT } from "../core/plan.js";
import { Slot } from "../core/slot.js";
import { type Line, PIECE, splitLines, textOf } from "./codec.js";
import type { Block, Bounds, Window } from "./window.js";

/** Reads start small, for a pass that wants a few lines, and double up to the size at which a whole pass is fastest. */
export const FIRST_READ = 4096;
const LARGEST_READ = 1048576;

/** Gives the lines of a window from either end. `linesFrom` gives the range of those from a place on, for a loan. */
export function windowReader(
  pass: Pass,
  open: () => Promise<Window>,
  linesFrom: (place: Omit<Bounds, "hi">) => Plan<string>,
): Reader<string> {
  const slot = new Slot<void>(pass);
  /** The lines in hand at each end, the next one last. */
  const batches: Line[][] = [[], []];
  /** At the front they are mostly still one text, from `at` on, which spares an array. */
  let text = "";
  let at = 0;
  /** How many lines of the latest piece at the front have been given. */
  let given = 0;
  let unread: Window | undefined;
  let size = FIRST_READ;
  /** The whole lines that were read last. They are decoded a piece at a time, so that few are ever in memory. */
  let block: Block = [new Uint8Array(), 0];
  let ahead: Promise<unknown> | undefined;

  async function load(end: number): Promise<void> {
    const window = (unread ??= await open());
    if (window.lo >= window.hi) return;
    const next = end ? window.before : window.after;
    await ahead;
    const [bytes, offset] = (block = await next(end ? window.hi : window.lo, size));
    const edge = end ? offset : offset + bytes.length;
    if (size < LARGEST_READ) size *= 2;
    // The window keeps its latest read, so a file's next block can arrive while this one is worked on.
    else if (window.source.fresh && edge > window.lo && edge < window.hi) ahead = next(edge, size).catch(ignore);
  }

  /** Decodes the next piece at one end, if that is in the block. */
  function decode(end: number, window: Window): boolean {
    const [bytes, offset] = block;
    const { lo, hi, codec, identity, latest } = window;
    const from = Math.max(lo, offset);
    const to = Math.min(hi, offset + bytes.length);
    if (from >= to || (end ? to < hi : from > lo)) return false;
    const rest = bytes.subarray(from - offset, to - offset);
    if (end) {
      // The search starts at a whole code unit. If it finds only the end of the block, all of that is decoded.
      const cut = rest.length > PIECE ? codec.lineEnd(rest, (rest.length - PIECE) & ~1)[1] % rest.length : 0;
      batches[BACK] = codec.decode(rest.subarray(cut), (window.hi = from + cut));
    } else {
      const piece = rest.subarray(0, codec.lineEnd(rest, PIECE)[1]);
      text = codec.wholeText(piece);
      if (!text) batches[FRONT] = codec.decode(piece, lo).reverse();
      at = given = 0;
      window.lo += piece.length;
      pass.left = () => advanced(linesFrom({ lo, identity, latest }), given);
    }
    return true;
  }

  return (mode) => {
    if (mustWait(pass) || (slot.busy && slot.resume() === WAIT)) return WAIT;
    const end = mode & BACK;
    if (!batches[end].length && (end || at === text.length)) {
      if (unread && unread.lo >= unread.hi) {
        batches[end] = splitLines(text.slice(at), batches[end ^ BACK].splice(0).reverse());
        at = text.length;
      } else if (!unread || !decode(end, unread)) {
        slot.start(load(end));
        return WAIT;
      }
    }
    given++;
    if (!end && at < text.length) return text.slice(at, (at = text.indexOf("\n", at) + 1) - 1);
    const line = batches[end].pop();
    return line === undefined ? END : textOf(line);
  };
}
