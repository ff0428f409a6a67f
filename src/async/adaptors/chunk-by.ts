import { unsafeCast } from "../../core/cast.js";
import { rangeError } from "../../core/errors.js";
import { BIDIRECTIONAL, FORWARD, INFINITE } from "../../core/flags.js";
import { same } from "../../shared/sorted/order.js";
import { bisect } from "../core/bisect.js";
import { lookahead } from "../core/lookahead.js";
import {
  BACK,
  END,
  FRONT,
  type Halves,
  isSeekable,
  LOOK,
  noElement,
  type Plan,
  type Probe,
  SKIP,
  WAIT,
} from "../core/plan.js";
import { head } from "../core/run.js";
import { Slot } from "../core/slot.js";
import { computed } from "../sources/indexed.js";
import { andThen } from "../then.js";
import { chain } from "./chain.js";
import { drop } from "./drop.js";
import { selection } from "./filter.js";
import { map } from "./map.js";
import { retro } from "./retro.js";

/** The range as it is seen from one end. */
const from = <T>(end: number, plan: Plan<T>): Plan<T> => (end ? retro(plan) : plan);

export function chunkBy<T>(
  source: Plan<T>,
  together: (previous: T, next: T) => unknown,
  limit: number,
  name: string,
): Plan<T[]> {
  const over = (part: Plan<T>): Plan<T[]> => chunkBy(part, together, limit, name);
  const checked = (group: T[]): T[] => {
    if (group.length > limit) throw rangeError(name, `a group is longer than the maxGroupLength, ${limit}`);
    return group;
  };

  const plan = selection(source, FORWARD | BIDIRECTIONAL | INFINITE, (pass) => {
    // The element that ends a group is only looked at, so a lender keeps it.
    const [peek, take] = lookahead(source, pass);
    const slot = new Slot(pass);
    /** The group so far, while it waits. A local variable is much quicker to write for each element. */
    let unfinished: T[] | undefined;
    return (mode) => {
      const end = mode & BACK;
      let group = unfinished;
      unfinished = undefined;
      for (;;) {
        const next = peek(mode & ~(SKIP | LOOK));
        if (noElement(next)) {
          if (next === END) break;
          unfinished = group;
          return WAIT;
        }
        if (group) {
          const last = group[group.length - 1];
          const joins = slot.busy ? slot.resume() : slot.start(end ? together(next, last) : together(last, next));
          if (!joins) break;
          if (joins === WAIT) {
            unfinished = group;
            return WAIT;
          }
          group.push(next);
          checked(group);
        } else group = [next];
        take(end);
      }
      return (end ? group?.reverse() : group) ?? END;
    };
  });
  if (!isSeekable(source)) return plan;

  return {
    ...plan,
    // All the elements of a group get the same verdict, so the source is cut between two groups.
    async bisect(pass, test): Promise<Halves<T[]>> {
      const probe: Probe<T> = async (element, around) => {
        const own = computed(1, () => element);
        /** The groups on each side, going outwards. The first is the part of the element's own group. */
        const outwards = [over(chain([own, await around(FRONT)])), retro(over(chain([await around(BACK), own])))];
        const [[after], [before]] = [await head(outwards[FRONT], pass), await head(outwards[BACK], pass)];
        return test(checked(before.concat(after.slice(1))), (side) => from(side, drop(outwards[side], 1)));
      };
      return unsafeCast((await bisect(source, pass, probe)).map(over));
    },
  };
}

export function chunkOn<T>(
  source: Plan<T>,
  key: (element: T) => unknown,
  limit: number,
  name: string,
): Plan<[unknown, T[]]> {
  const keyed = map(source, (element) => andThen(key(element), (own): [unknown, T] => [own, element]));
  const groups = chunkBy(keyed, (previous, next) => same(previous[0], next[0]), limit, name);
  return map(groups, (group) => [group[0][0], group.map((pair) => pair[1])]);
}
