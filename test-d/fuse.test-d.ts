import { from, map, type Pipeline, type Range } from "caprange";
import { fuse } from "caprange/fuse";
import * as $ from "./support.js";
import { type FBLRS, type FBLRSA, typeOf } from "./support.js";

typeOf(fuse(map($.array, String))).is<Range<string, FBLRS>>();
typeOf(fuse($.endlessInput)).is<Range<number, "infinite">>();
typeOf(from($.array).pipe(fuse)).is<Pipeline<number, FBLRSA>>();
// @ts-expect-error an array is not a range, so the result could not have its type
fuse($.array);
