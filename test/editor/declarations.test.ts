import { expect, test } from "vitest";
import { project } from "./project.js";

const { compile, read, write } = project();

// Nothing is annotated, so the compiler must find a name for every type.
write(
  "library.ts",
  `import * as $ from "caprange";
import type { BidirectionalRange, BidirectionalSource, Capability, Pipeline, Range, Source } from "caprange";

export const range = $.map([1], String);
export const nested = $.chunks($.zip([1], "ab"), 2);
export const sorted = $.sort([2, 1]);
export const pipeline = $.from(new Set([1])).map(String);
export const sortedPipeline = $.from([2, 1]).sort().lowerBound(2);
export const parts = $.from([1]).partition3(1);
export const ofRange = <T, C extends Capability>(r: Range<T, C>) => $.take($.filter(r, Boolean), 2);
export const ofSubtype = <R extends BidirectionalRange<number>>(r: R) => $.retro(r);
export const ofSource = <S extends BidirectionalSource>(source: S) => $.stride($.retro(source), 2);
export const ofSources = <A extends Source, B extends Source>(a: A, b: B) => $.chain(a, b);
export const pairs = <A extends Source, B extends Source>(a: A, b: B) => $.zip(a, b);
export const ofArray = <T>(array: T[]) => $.from(array).take(2);
export const ofSet = <T>(set: Set<T>) => $.enumerate(set);
export const ofIterable = <T>(items: Iterable<T>) => $.from(items).chunks(2);
export const ofPipeline = <T, C extends Capability>(p: Pipeline<T, C>) => p.map(String).take(2);
export const doubled = <S extends Source<number>>(source: S) => $.from(source).concat(source).toArray();
export const flattened = <T>(items: T[]) => $.from(items).flat().windows(2);
export const grouped = <S extends $.FiniteSource>(source: S) => $.toPartitioned($.slice(source, 1), Boolean);
export const toPipeline = <S extends Source<number>>(source: S) => $.from(source).map((x) => x * 2);
export const piped = <T, C extends Capability>(p: Pipeline<T, C>) => p.pipe((r) => $.drop(r, 1));
declare function logged<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => R;
export const wrapped = [logged($.take), logged($.repeat), logged($.chain), logged($.flatMap), logged($.toArray)] as const;
export const narrowed = (p: Pipeline<number>) => ($.isForwardRange(p) ? p : undefined);
export const ofEither = <T, U>(xs: T[] | U[]) => $.retro(xs);
export const ofBoth = <T, U>(a: T[], b: U[]) => $.take($.chain(a, b), 2);
export const sliced = <C extends Capability>(r: Range<number, C | "slicing" | "length">) => r.opSlice(0, 1);
export const toSorted = <S extends Source<number>>(source: S) => $.assumeSorted(source, (a, b) => a - b);
`,
);

write(
  "caller.ts",
  `import { from } from "caprange";
import * as library from "./out/library.js";

export const lengths: number[] = [
  library.pipeline.length,
  library.ofSource([1]).length,
  library.ofSources([1], [2]).length,
  library.ofPipeline(from([1])).retro().length,
  library.toPipeline(new Set([1])).sum(),
];
// @ts-expect-error a string has no length in code points
library.ofSource("ab").length;
`,
);

const RESOLUTIONS = { nodenext: {}, bundler: { module: "esnext", moduleResolution: "bundler" } };

test.each(
  ["typescript-5.9", "typescript", "typescript-7"].flatMap((compiler) =>
    Object.entries(RESOLUTIONS).map(([resolution, options]) => ({ compiler, resolution, options })),
  ),
)("a library emits its declarations with $compiler under $resolution", ({ compiler, options }) => {
  const emit = { ...options, declaration: true, emitDeclarationOnly: true, outDir: "out", rootDir: "." };
  expect(compile(compiler, ["library.ts"], emit)).toBe("");
  expect(read("out/library.d.ts")).not.toMatch(/node_modules|\bany\b/);
  // The emitted file and the package's own are both checked here.
  expect(compile("typescript-7", ["caller.ts"], { ...options, noEmit: true, skipLibCheck: false })).toBe("");
});
