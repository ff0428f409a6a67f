import { cmp, equal, isPermutation, isSameLength, levenshteinDistance, mismatch, type Range } from "caprange";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type FBLRSA, typeOf } from "./support.js";

expectType<boolean>(equal($.generator, $.endlessInput));
expectType<boolean>(equal($.array, "12", (a, b) => a.toFixed() === b.trim()));
declare const rows: number[][];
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
