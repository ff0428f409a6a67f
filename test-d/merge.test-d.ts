import {
  assumeSorted,
  map,
  merge,
  multiwayMerge,
  multiwayUnion,
  setDifference,
  setIntersection,
  setSymmetricDifference,
  type SortedRange,
} from "caprange";
import * as $ from "./support.js";
import { type F, type FB, type FBL, typeOf } from "./support.js";

const array = assumeSorted($.array);
const once = assumeSorted($.input);
const endless = assumeSorted($.endlessForward);

typeOf(merge(array, array, array)).is<SortedRange<number, FBL>>();
declare const container: { toRange(): SortedRange<number, FB> };
typeOf(merge(array, container)).is<SortedRange<number, FB>>();
typeOf(merge(array, once)).is<SortedRange<number>>();
typeOf(merge(array, endless)).is<SortedRange<number, F | "infinite">>();
typeOf(multiwayMerge([array, container])).is<SortedRange<number, FB>>();
typeOf(multiwayMerge(map($.generator, () => endless))).is<SortedRange<number, F>>();
typeOf(multiwayUnion(new Set([array]))).is<SortedRange<number, FB>>();
typeOf(setIntersection(endless, array)).is<SortedRange<number, F>>();
typeOf(setIntersection(endless, endless)).is<SortedRange<number, F | "infinite">>();
typeOf(setDifference(endless, once)).is<SortedRange<number, "infinite">>();
typeOf(setDifference(array, endless)).is<SortedRange<number, F>>();
typeOf(setSymmetricDifference(array, endless)).is<SortedRange<number, F | "infinite">>();
typeOf(setDifference(merge(array, array), setIntersection(array, array))).is<SortedRange<number, F>>();
// @ts-expect-error an array is not known to be sorted
merge(array, $.array);
// @ts-expect-error nor are these
multiwayMerge([$.array]);
// @ts-expect-error nor these
multiwayUnion(["ab"]);
// @ts-expect-error there would be no end of ranges
multiwayMerge(map($.endlessForward, () => array));
// @ts-expect-error a range is not known to be sorted
setIntersection(array, $.forward);
// @ts-expect-error a map may break the order
setDifference(map(array, Math.abs), array);
// @ts-expect-error a released range may be changed
setSymmetricDifference(array, array.release());
