import {
  cmp,
  equal,
  isPermutation,
  isSameLength,
  levenshteinDistance,
  mismatch,
  type Range,
  substitute,
} from "caprange";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FBLRS, type FBLRSA, typeOf } from "./support.js";

declare const rows: number[][];
declare const either: "element" | "subrange";

expectType<boolean>(equal($.generator, $.endlessInput));
expectType<boolean>(equal($.array, "12", (a, b) => a.toFixed() === b.trim()));
expectType<boolean>(equal(rows, rows, equal));
// @ts-expect-error the source's element comes first
equal($.array, "12", (a: string, b: number) => a === String(b));

expectType<boolean>(isSameLength($.endlessInput, "ab"));
// @ts-expect-error a number is not a source
isSameLength($.array, 2);

expectType<number>(cmp($.endlessInput, $.array));
expectType<number>(cmp(rows, rows, (a, b) => cmp(a, b)));
// @ts-expect-error arrays have no default order
cmp(rows, rows);
// @ts-expect-error nor have numbers and strings together
cmp($.array, "ab");

typeOf(mismatch($.array, $.endlessInput)[0]).is<Range<number, FBLRSA>>();
typeOf(mismatch("ab", $.endlessInput)[1]).is<Range<number, "infinite">>();
// @ts-expect-error a single pass stays one
mismatch($.generator, $.array)[0].save();

expectType<boolean>(isPermutation($.set, $.generator));
expectType<number>(levenshteinDistance("ab", $.array, (a, b) => a === b.toFixed()));
// @ts-expect-error it would never return
isPermutation($.array, $.endlessForward);
// @ts-expect-error it would never return
levenshteinDistance($.endlessForward, $.array);

typeOf(substitute($.array, 0, 1)).is<Range<number, FBLRS>>();
typeOf(substitute($.endlessIndexed, (x) => x < 0, 0)).is<Range<number, F | "randomAccess" | "infinite">>();
typeOf(substitute(rows, [1], [2])).is<Range<number[], FBLRS>>();
typeOf(substitute($.array, [1], $.set, { by: "subrange" })).is<Range<number, F>>();
typeOf(substitute($.endlessInput, [1], [], { by: "subrange" })).is<Range<number, "infinite">>();
typeOf(substitute(["a"], "a", "b", { by: either })).is<Range<string, F>>();
typeOf(substitute("a cat", "cat", "dog")).is<Range<string, F>>();
// @ts-expect-error a subrange needs `by`
substitute($.array, [1], [2]);
// @ts-expect-error a subrange is replaced by a source
substitute($.array, [1], 2, { by: "subrange" });
// @ts-expect-error the replacement is of another type
substitute($.array, 1, "a");
