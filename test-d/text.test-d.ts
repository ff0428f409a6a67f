import { byCodeUnit, byGrapheme, decodeUtf8, encodeUtf8, map, type Range, text } from "caprange";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FB, type FBLRS, typeOf } from "./support.js";

typeOf(byCodeUnit("a")).is<Range<string, FBLRS>>();
typeOf(byGrapheme("a")).is<Range<string, FB>>();
// @ts-expect-error it takes a string
byCodeUnit(["a"]);
// @ts-expect-error graphemes differ in size
byGrapheme("a").opIndex(0);

typeOf(decodeUtf8(Uint8Array.of(1), { fatal: true })).is<Range<string, FB>>();
typeOf(decodeUtf8($.set)).is<Range<string, F>>();
typeOf(decodeUtf8($.endlessInput)).is<Range<string, "infinite">>();
// @ts-expect-error a string is not bytes
decodeUtf8("a");
// @ts-expect-error a single pass has no back
decodeUtf8($.generator).back;

typeOf(encodeUtf8("a")).is<Range<number, FB>>();
typeOf(encodeUtf8(map($.endlessIndexed, String))).is<Range<number, F | "infinite">>();
// @ts-expect-error numbers are not text
encodeUtf8($.array);

expectType<string>(text($.generator, ", "));
// @ts-expect-error it would never return
text($.endlessForward);
