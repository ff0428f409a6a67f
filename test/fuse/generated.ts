import { vi } from "vitest";

/** False in the run under `--disallow-code-generation-from-strings`. */
export const canGenerate = !process.execArgv.includes("--disallow-code-generation-from-strings");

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
