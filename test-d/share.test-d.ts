import { memoize, type Range, refRange } from "caprange";
import * as $ from "./support.js";
import { type F, type FL, typeOf } from "./support.js";

typeOf(refRange($.array)).is<Range<number, "length" | "assignable">>();
typeOf(refRange($.endlessIndexed)).is<Range<number, "infinite">>();
typeOf(memoize($.generator)).is<Range<number, F>>();
typeOf(memoize($.array)).is<Range<number, FL>>();

// @ts-expect-error a lent range has one position
refRange($.array).save();
