import { BIDIRECTIONAL, FORWARD } from "../../core/flags.js";
import type { Pass } from "../core/pass.js";
import { type Halves, leftIn, type Plan, unknownLength } from "../core/plan.js";
import type { OpenBytes } from "./bytes.js";
import { textOf } from "./codec.js";
import { STATEFUL } from "./encoding.js";
import type { Settings } from "./settings.js";
import { type Bounds, openWindow } from "./window.js";
import { FIRST_READ, windowReader } from "./window-reader.js";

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
      return windowReader(
        pass,
        () => openWindow(pass, source, settings, bounds),
        (place) => seekableLines(open, settings, { ...place, hi: bounds?.hi }),
      );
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
