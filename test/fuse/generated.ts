import { fuseAll } from "caprange/fuse";
import { vi } from "vitest";

/** False in the run under `--disallow-code-generation-from-strings`. */
export const canGenerate = !process.execArgv.includes("--disallow-code-generation-from-strings");

const Unwatched = Function;

/** An identity function with a text that the cache has not seen, if there is a cache. */
export const novel = (): ((x: any) => any) =>
  canGenerate ? (new Unwatched("x", `return x; // ${crypto.randomUUID()}`) as any) : (x) => x;

/** Runs `work` under `fuseAll`. With `Infinity` only `fuse` fuses, even in the run that has `fuseAll` on throughout. */
export function withThreshold<R>(threshold: number | undefined, work: () => R): R {
  const stop = fuseAll({ threshold });
  try {
    return work();
  } finally {
    stop();
  }
}

/** Runs `work`, and reports the source of each function that it generated. */
export function generatedBy(work: () => unknown): string[] {
  const sources: string[] = [];
  const Real = Function;
  vi.stubGlobal(
    "Function",
    new Proxy(Real, {
      construct(_, args: string[]) {
        const made = new Real(...args);
        sources.push(args.join("\n"));
        return made;
      },
    }),
  );
  try {
    work();
  } finally {
    vi.unstubAllGlobals();
  }
  return sources;
}
