import { checkLength } from "../../core/errors.js";
import { BIDIRECTIONAL, common, INFINITE, LENGTH, READONLY_ARRAY, some, UNSURE } from "../../core/flags.js";
import { bisect, countPassing } from "../core/bisect.js";
import type { Pass } from "../core/pass.js";
import { BACK, END, type Halves, isSeekable, type Plan, slice, type Test, WAIT } from "../core/plan.js";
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

async function bisectParts<T>(parts: readonly Plan<T>[], pass: Pass, test: Test<T>): Promise<Halves<T>> {
  // The cut is in the last part that starts with a passing element. Chaining the later ones looks past an empty part.
  const index = await countPassing(pass, test, parts.length - 1, (at) => chain(parts.slice(at + 1)));
  const [before, rest] = await bisect(parts[index], pass, test);
  return [chain([...parts.slice(0, index), before]), chain([rest, ...parts.slice(index + 1)])];
}

export function chain<T>(sources: readonly Plan<T>[]): Plan<T> {
  // A chain that is built up in a loop stays one level deep.
  const parts: Plan<T>[] = [];
  for (const source of sources) for (const part of source.parts ?? [source]) parts.push(part);
  const shared = (common(sources) & READONLY_ARRAY) | unsure(sources);
  return {
    parts,
    flags: some(sources) & INFINITE ? (shared & ~(BIDIRECTIONAL | LENGTH)) | INFINITE : shared,
    length: () => totalLength("chain", parts),
    slice: (start, count, step) => chain(sliceParts(parts, start, count, step)),
    bisect: sources.every(isSeekable) ? (pass, test) => bisectParts(parts, pass, test) : undefined,
    open(pass) {
      // Each part is closed as it ends, and a single pass even if it is never reached.
      const passes = parts.map(() => pass.child());
      const readers = parts.map((part, index) => part.open(passes[index]));
      const closing = new Slot(pass);
      let lo = 0;
      let hi = parts.length - 1;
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
