// The types in projects that test-d/ does not stand for: with the DOM's types or Node's, and emitting declarations.
import { describe, expect, test } from "vitest";
import { project } from "../editor/project.js";

const { compile, read, write } = project("@types/node");

const streams = (source: string) => `import { type AsyncRange, file, fromAsync, lines } from "caprange/async";
declare const maybe: undefined;
const response = await fetch("/");
export const body: AsyncRange<string> = lines(response.body!, { encoding: maybe, fatal: maybe, maxLineLength: maybe });
export const blob: AsyncRange<string, "seekable"> = lines(await response.blob()).chain(lines(file(new URL("/"))));
export const fetched = fromAsync(["/"]).mapConcurrent((url, signal) => fetch(url, { signal }), 2).withSignal(AbortSignal.abort());
export const numbers: AsyncRange<number> = fromAsync(new ReadableStream<number>());
// @ts-expect-error the chunks are numbers
export const strings: AsyncRange<string> = fromAsync(new ReadableStream<number>());
// @ts-expect-error a stream has no back
lines(response.body!).retro();
${source}`;

write("dom.ts", streams(`lines(new File([], "a")).retro();`));
write(
  "node.ts",
  streams(`import { createReadStream } from "node:fs";\nlines(createReadStream("a")).chain(lines(process.stdin));`),
);

// Nothing is annotated, so the compiler must find a name for every type.
write(
  "library.ts",
  `import { type AsyncCapability, type AsyncRange, type AsyncSource, file, fromAsync, lines } from "caprange/async";

export const log = lines(file("a"));
export const source = file("a");
export const halves = log.bisect(Boolean);
export const page = <T, C extends AsyncCapability>(r: AsyncRange<T, C>) =>
  r.map(String).enumerate().stride(2).drop(1).chunks(2).take(9).zip(r).chain(r).drop(1).take(5);
export const newest = <T, C extends AsyncCapability>(r: AsyncRange<T, C | "bidirectional">) => r.filter(Boolean).retro();
export const nested = <T, C extends AsyncCapability>(r: AsyncRange<T, C>) => r.flatMap(() => r).interleave(r).refRange();
export const merged = <C extends AsyncCapability>(r: AsyncRange<number, C>) => r.merge(r).mapUnordered(String, 2);
export const ofSubtype = <R extends AsyncRange<number, "bidirectional">>(r: R) => r.retro();
export const ofSource = <S extends AsyncSource>(source: S) => fromAsync(source).take(2);
export const appended = <S extends AsyncSource>(source: S) => log.chain(source);
export const ofIterable = <T>(items: AsyncIterable<T>) => fromAsync(items).chunks(2);
export const ofArray = <T>(items: T[]) => fromAsync(items).retro();
`,
);

write(
  "caller.ts",
  `import { fromAsync } from "caprange/async";
import * as library from "./out/library.js";

export const lengths: number[] = [library.page(fromAsync([1])).length, library.ofSource([1]).length, library.ofArray([1]).length];
export const last: string | undefined = await library.newest(library.log).last();
await library.appended(["a"]).bisect((line) => line < "a");
// @ts-expect-error lines have no length
library.page(library.log).length;
// @ts-expect-error a Set has no back
library.appended(new Set("a")).retro();
`,
);

describe.each(["typescript-5.9", "typescript-7"])("with %s", (compiler) => {
  test.each([
    ["dom.ts", { lib: ["es2022", "dom"] }],
    ["node.ts", { types: ["node"] }],
  ])("%s compiles", (name, options) => {
    expect(compile(compiler, [name], { ...options, noEmit: true, exactOptionalPropertyTypes: true })).toBe("");
  });

  test("a library emits its declarations", () => {
    const emit = { declaration: true, emitDeclarationOnly: true, outDir: "out", rootDir: "." };
    expect(compile(compiler, ["library.ts"], emit)).toBe("");
    expect(read("out/library.d.ts")).not.toMatch(/node_modules|\bany\b/);
    expect(compile("typescript-7", ["caller.ts"], { noEmit: true, skipLibCheck: false })).toBe("");
  });
});
