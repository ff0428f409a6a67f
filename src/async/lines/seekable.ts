import { BIDIRECTIONAL, FORWARD } from "../../core/flags.js";
import { advanced } from "../adaptors/advanced.js";
import { mustWait } from "../core/breathe.js";
import type { Pass } from "../core/pass.js";
import { BACK, END, type Halves, leftIn, type Plan, unknownLength, WAIT } from "../core/plan.js";
import { Slot } from "../core/slot.js";
import type { OpenBytes } from "./bytes.js";
import { type Line, textOf } from "./codec.js";
import { STATEFUL } from "./encoding.js";
import type { Settings } from "./settings.js";
import { type Bounds, openWindow, type Window } from "./window.js";

/** Reads start small, for a pass that wants a few lines, and double up to the size at which a whole pass is fastest. */
const FIRST_READ = 4096;
const LARGEST_READ = 1048576;

/** The lines of bytes that have random access: all that there are when a pass begins, or those within `bounds`. */
export function seekableLines(open: OpenBytes, settings: Settings, bounds?: Bounds): Plan<string> {
  // Bounds say which file they are of.
  const settled = (pass: Pass): OpenBytes => (!bounds && open.settle?.(pass)) || open;
  return {
    flags: FORWARD | BIDIRECTIONAL,
    length: unknownLength,
    left: settings.encoding === STATEFUL ? undefined : leftIn,

    open(pass) {
      const source = settled(pass);
      const slot = new Slot<void>(pass);
      /** The lines in hand at each end, the next one last. */
      const batches: Line[][] = [[], []];
      let unread: Window | undefined;
      let size = FIRST_READ;

      async function load(end: number): Promise<void> {
        unread ??= await openWindow(pass, source, settings, bounds);
        if (unread.lo >= unread.hi) return;
        const [bytes, offset] = await (end ? unread.last(size) : unread.after(unread.lo, size));
        if (end) unread.hi = offset;
        else unread.lo = offset + bytes.length;
        const lines = unread.codec.decode(bytes, offset);
        const { identity, latest } = unread;
        const count = lines.length;
        pass.left = () => {
          const rest = seekableLines(open, settings, { lo: offset, hi: bounds?.hi, identity, latest });
          return advanced(rest, count - lines.length);
        };
        batches[end] = end ? lines : lines.reverse();
        size = Math.min(size * 2, LARGEST_READ);
      }

      return (mode) => {
        if (mustWait(pass) || (slot.busy && slot.resume() === WAIT)) return WAIT;
        const end = mode & BACK;
        if (!batches[end].length) {
          if (!unread || unread.lo < unread.hi) {
            slot.start(load(end));
            return WAIT;
          }
          batches[end] = batches[end ^ BACK].splice(0).reverse();
        }
        const line = batches[end].pop();
        return line === undefined ? END : textOf(line);
      };
    },

    async bisect(parent, test): Promise<Halves<string>> {
      const pass = parent.child();
      const unread = await openWindow(pass, settled(pass), settings, bounds);
      const { lo, hi, identity } = unread;
      const part = (lo: number, hi: number): Plan<string> => seekableLines(open, settings, { lo, hi, identity });
      while (unread.lo < unread.hi) {
        const [bytes, offset] = await unread.middle(FIRST_READ);
        const end = offset + bytes.length;
        const line = textOf(unread.codec.decode(bytes, offset)[0]);
        if (await test(line, (side) => (side ? part(lo, offset) : part(end, hi)))) unread.lo = end;
        else unread.hi = offset;
      }
      await pass.close();
      return [part(lo, unread.lo), part(unread.lo, hi)];
    },
  };
}
