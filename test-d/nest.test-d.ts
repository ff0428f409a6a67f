import {
  type Capability,
  chunkBy,
  chunkOn,
  chunks,
  evenChunks,
  flatMap,
  frontTransversal,
  group,
  joiner,
  map,
  type Range,
  slide,
  splitter,
  toArray,
  transposed,
  transversal,
} from "caprange";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FB, type FBL, type FBLR, type FBLRS, type FBLRSA, type FL, typeOf } from "./support.js";

typeOf(group($.endlessIndexed)).is<Range<[number, number], F | "infinite">>();

// @ts-expect-error runs are counted from the front
group($.array).back;

declare const matrix: number[][];
typeOf(joiner(matrix)).is<Range<number, FB | "assignable">>();
typeOf(joiner(matrix, ", ")).is<Range<number | string, FB>>();
typeOf(joiner(matrix, $.set)).is<Range<number, F>>();
typeOf(joiner([$.array, $.set])).is<Range<number, F>>();
typeOf(joiner([$.generator])).is<Range<number>>();
typeOf(joiner(["ab"])).is<Range<string, FB>>();
typeOf(joiner(chunks($.array, 2))).is<Range<number, FB | "assignable">>();
// @ts-expect-error the write would go to a temporary array
joiner(map($.array, (x) => [x])).front = 1;
// @ts-expect-error numbers are not sources
joiner($.array);
// @ts-expect-error the separator is read many times
joiner(matrix, $.generator);

typeOf(flatMap($.array, (x) => [x, "a"])).is<Range<number | string, FB>>();
typeOf(flatMap($.array, (x) => (x ? [x] : []))).is<Range<number, FB>>();
typeOf(flatMap($.array, () => $.generator)).is<Range<number>>();
typeOf(flatMap($.endlessIndexed, (x) => [x])).is<Range<number, F | "infinite">>();
// @ts-expect-error the callback returns a source
flatMap($.array, (x) => x);

typeOf(chunks($.array, 2)).is<Range<Range<number, FBLRSA>, FBLRS>>();
typeOf(chunks($.randomAccess, 2)).is<Range<Range<number, FBLR>, FBLR>>();
typeOf(chunks($.bidirectionalSized, 2)).is<Range<Range<number, FL>, FL>>();
typeOf(chunks($.generator, 2)).is<Range<Range<number, F>>>();
typeOf(chunks(joiner(matrix), 2)).is<Range<Range<number, F>, F>>();
typeOf(slide($.endlessIndexed, 2, 1, { partial: false })).is<
  Range<Range<number, FBLR>, F | "randomAccess" | "infinite">
>();
typeOf(evenChunks($.set, 2)).is<Range<Range<number, FL>, FL>>();
typeOf(evenChunks($.array, 2)).is<Range<Range<number, FBLRSA>, FBLRS>>();
// @ts-expect-error the last window of a string is unknown
slide("abc", 2).back;
// @ts-expect-error it needs a length
evenChunks($.forward, 2);
// @ts-expect-error it needs forward
evenChunks($.inputSized, 2);
export function pairs<T, C extends Capability>(r: Range<T, C>): Range<Range<T, F>> {
  return chunks(r, 2);
}

typeOf(chunkBy($.array, (a, b) => a < b)).is<Range<Range<number, FBLRSA>, F>>();
typeOf(chunkBy($.generator, (a, b) => a < b)).is<Range<Range<number>>>();
typeOf(chunkBy($.endlessIndexed, (a, b) => a < b)).is<Range<Range<number, F>, F | "infinite">>();
typeOf(chunkOn($.bidirectionalSized, String)).is<Range<[string, Range<number, F>], F>>();
// @ts-expect-error a borrowed group is a single pass
chunkBy($.generator, () => true).front.save();

typeOf(splitter("a,b", ",")).is<Range<Range<string, F>, F>>();
typeOf(splitter($.array, [0, 0], { by: "subrange" })).is<Range<Range<number, FBLRSA>, F>>();
splitter($.generator, (x) => expectType<number>(x), { by: "predicate" });
splitter(matrix, [0]);
// @ts-expect-error an array is not an element here
splitter($.array, [0]);
splitter($.array, (x: number) => x > 0);
// @ts-expect-error the subrange must hold the source's elements
splitter($.array, "a", { by: "subrange" });
// @ts-expect-error the subrange must end
splitter($.array, $.endlessForward, { by: "subrange" });

typeOf(transversal(matrix, 1)).is<Range<number, FB | "assignable">>();
typeOf(transversal(matrix, 1, { jagged: false })).is<Range<number, FBLRSA>>();
declare const perhaps: { jagged: false } | undefined;
typeOf(transversal(matrix, 1, perhaps)).is<Range<number, FB | "assignable">>();
declare const flag: boolean;
typeOf(frontTransversal(["ab"], { jagged: flag })).is<Range<string, FB>>();
typeOf(
  frontTransversal(
    map($.bidirectionalSized, (x) => [x]),
    { jagged: false },
  ),
).is<Range<number, FBL>>();
// @ts-expect-error rows need forward
frontTransversal([$.generator]);

typeOf(transposed(matrix)).is<Range<Range<number, FBLRS>, F>>();
expectType<string[]>(toArray(transposed(["ab"].values()).front));
// @ts-expect-error the rows must be finite in number
transposed(map($.endlessForward, (x) => [x]));
