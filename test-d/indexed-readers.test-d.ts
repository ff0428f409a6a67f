// `bisect` and `asArray` take a finite source with indexes, and nothing less.
import { asArray, bisect, from, type RandomAccessSource, type Range } from "caprange";
import { array, bidirectionalSized, endlessIndexed, type FBLR, type FBLRSA, randomAccess, typeOf } from "./support.js";

typeOf(bisect(array, (x) => x < 1)).is<[before: Range<number, FBLRSA>, rest: Range<number, FBLRSA>]>();
typeOf(bisect(randomAccess, (x) => x < 1)[1]).is<Range<number, FBLR>>();
typeOf(
  from(array)
    .bisect((x) => x < 1)[1]
    .retro()
    .toArray(),
).is<number[]>();
export const countBefore = <S extends RandomAccessSource<number>>(source: S) => bisect(source, (x) => x < 1)[0].length;
// @ts-expect-error: it has no indexes
bisect(bidirectionalSized, (x) => x < 1);
// @ts-expect-error: it has no end
bisect(endlessIndexed, (x) => x < 1);
// @ts-expect-error: a filter has no indexes
from(array).filter(Boolean).bisect;

typeOf(asArray(randomAccess)).is<readonly number[]>();
typeOf(from(array).map(String).asArray()).is<readonly string[]>();
// @ts-expect-error: it is read-only
asArray(array)[0] = 1;
// @ts-expect-error: it has no indexes
asArray(bidirectionalSized);
// @ts-expect-error: it has no end
asArray(endlessIndexed);
// @ts-expect-error: it has no end
from(endlessIndexed).asArray;
