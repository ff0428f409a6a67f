import { rangeError } from "../../core/errors.js";
import { INDEXED } from "../../core/flags.js";
import { bisect, startsPassing } from "../core/bisect.js";
import { FRONT, type Halves, type Plan } from "../core/plan.js";
import { run } from "../core/run.js";
import { drop } from "./drop.js";
import { take } from "./take.js";

/** `source` without the first `count` elements, which a borrower took. Unlike `drop`, it stays seekable, as its type has promised. */
export function advanced<T>(source: Plan<T>, count: number): Plan<T> {
  if (!count) return source;
  if (source.flags & INDEXED) return drop(source, count);
  return {
    ...drop(source, count),
    left: source.left,
    bisect:
      source.bisect &&
      (async (pass, test): Promise<Halves<T>> => {
        const [before, after] = await bisect(source, pass, (element, around) =>
          test(element, async (side) => drop(await around(side), side && count)),
        );
        let early = 0;
        await run(take(before, count), FRONT, () => early++, pass);
        const rest = advanced(after, count - early);
        if (await startsPassing(rest, pass, test, () => drop(before, early))) {
          throw rangeError("bisect", "the test must hold for what refRange took");
        }
        return [advanced(before, early), rest];
      }),
  };
}
