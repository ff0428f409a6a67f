// A choice between a pipeline and a range makes the compiler compare the two, which must take it a moment only.
import {
  assumeSorted,
  type Capability,
  from,
  type RandomAccessSource,
  range,
  type Range,
  type SortedRange,
} from "caprange";
import { array, type FBLR, typeOf } from "./support.js";

declare const flag: boolean;

const plain = <C extends Capability>(r: Range<number, C | FBLR>) => (flag ? from(r).findSplitAfter([4])[1] : range(r));
const sorted = <C extends Capability>(r: SortedRange<number, C | "forward" | "length">) => (flag ? from(r) : r);
const sorting = <S extends RandomAccessSource<number>>(s: S) => (flag ? from(s).assumeSorted() : assumeSorted(s));

typeOf([plain(range(array)).length, sorted(assumeSorted(array)).length, sorting(array).length]).is<number[]>();
