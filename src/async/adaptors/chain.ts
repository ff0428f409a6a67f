import { MAX_DEPTH } from "../../core/cursor.js";
import { checkLength, rangeError } from "../../core/errors.js";
import { BIDIRECTIONAL, common, INFINITE, LENGTH, READONLY_ARRAY, some, UNSURE } from "../../core/flags.js";
import { bisect, countPassing } from "../core/bisect.js";
import type { Pass } from "../core/pass.js";
import { BACK, END, FRONT, type Halves, isSeekable, leftIn, type Plan, type Probe, slice, WAIT } from "../core/plan.js";
import { Slot } from "../core/slot.js";

/** The length of all the elements of the sources together. */
export function totalLength(name: string, sources: readonly Plan<unknown>[]): number {
  if (some(sources) & INFINITE) return Infinity;
  return checkLength(
    name,
    sources.reduce((total, source) => total + source.length(), 0),
  );
}

/** `UNSURE`, if any of the sources is. */
export function unsure(sources: readonly Plan<unknown>[]): number {
  return sources.some(({ flags }) => flags & UNSURE) ? UNSURE : 0;
}

/** The `depth` of what the function `name` makes of `sources`. Each level takes several frames of the stack. */
export function depthOver(name: string, sources: readonly Plan<unknown>[]): number {
  const depth = sources.reduce((most, source) => Math.max(most, source.depth ?? 0), 0) + 1;
  if (depth <= MAX_DEPTH) return depth;
  throw rangeError(name, `the pipeline is over ${MAX_DEPTH} adaptors deep; give all the sources to one call`);
}

/** The parts that are no chains themselves, found without recursion. */
function flattened<T>(sources: readonly Plan<T>[]): Plan<T>[] {
  const flat: Plan<T>[] = [];
  for (let stack = sources.slice(), plan; (plan = stack.pop());) {
    if (plan.parts) for (const part of plan.parts) stack.push(part);
    else flat.push(plan);
  }
  return flat.reverse();
}

function sliceParts<T>(parts: readonly Plan<T>[], start: number, count: number, step: number): Plan<T>[] {
  const slices: Plan<T>[] = [];
  for (const part of parts) {
    const length = part.length();
    const taken = Math.min(count, Math.max(0, Math.ceil((length - start) / step)));
    if (taken) slices.push(slice(part, start, taken, step));
    if (taken === count) break;
    count -= taken;
    start += taken * step - length;
  }
  return slices;
}

async function bisectParts<T>(parts: readonly Plan<T>[], pass: Pass, test: Probe<T>): Promise<Halves<T>> {
  // The cut is in the last part that starts with a passing element. Chaining the later ones looks past an empty part.
  const index = await countPassing(pass, test, parts.length - 1, (at, side) =>
    chain(side ? parts.slice(0, at + 1) : parts.slice(at + 1)),
  );
  const joined = (side: number, part: Plan<T>): Plan<T> =>
    chain(side ? [...parts.slice(0, index), part] : [part, ...parts.slice(index + 1)]);
  const [before, rest] = await bisect(parts[index], pass, (element, around) =>
    test(element, async (side) => joined(side, await around(side))),
  );
  return [joined(BACK, before), joined(FRONT, rest)];
}

export function chain<T>(sources: readonly Plan<T>[]): Plan<T> {
  // A chain that is built up in a loop is read one level deep, and is taken apart only then.
  let isFlat = false;
  function flat(): readonly Plan<T>[] {
    if (!isFlat) sources = flattened(sources);
    isFlat = true;
    return sources;
  }
  const shared = (common(sources) & READONLY_ARRAY) | unsure(sources);
  return {
    get parts() {
      return sources;
    },
    flags: some(sources) & INFINITE ? (shared & ~(BIDIRECTIONAL | LENGTH)) | INFINITE : shared,
    length: () => totalLength("chain", flat()),
    slice: (start, count, step) => chain(sliceParts(flat(), start, count, step)),
    bisect: sources.every(isSeekable) ? (pass, test) => bisectParts(flat(), pass, test) : undefined,
    left: sources.every(({ left }) => left) ? leftIn : undefined,
    open(pass) {
      const parts = flat();
      // Each part is closed as it ends, and a single pass even if it is never reached.
      const passes = parts.map(() => pass.child());
      const readers = parts.map((part, index) => part.open(passes[index]));
      const closing = new Slot(pass);
      let lo = 0;
      let hi = parts.length - 1;
      pass.left = () => chain([parts[lo].left?.(passes[lo]) ?? parts[lo], ...parts.slice(lo + 1)]);
      return (mode) => {
        if (closing.busy && closing.resume() === WAIT) return WAIT;
        while (lo <= hi) {
          const element = readers[mode & BACK ? hi : lo](mode);
          if (element !== END) return element;
          if (closing.start(passes[mode & BACK ? hi-- : lo++].close()) === WAIT) return WAIT;
        }
        return END;
      };
    },
  };
}
