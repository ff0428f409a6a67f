import {
  bringToFront,
  type Capability,
  chain,
  copy,
  fill,
  filter,
  map,
  range,
  type Range,
  remove,
  reverse,
  sort,
  swapAt,
  swapRanges,
} from "caprange";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type FB, type FBLRSA, typeOf } from "./support.js";

declare const strings: string[];
declare const either: number[] | string[];
declare const eitherRange: Range<number, FBLRSA> | Range<string, FBLRSA>;
declare const mixed: (number | string)[];
declare const modes: ("on" | "off")[];
declare const ring: Range<number, "randomAccess" | "infinite" | "assignable">;
declare const container: { toRange(): Range<number, FB | "assignable"> };

typeOf(copy($.generator, $.array)).is<Range<number, FBLRSA>>();
typeOf(copy($.set, container)).is<Range<number, FB | "assignable">>();
typeOf(copy(either, mixed)).is<Range<number | string, FBLRSA>>();
copy($.array, ring);
copy($.array, new Uint8Array(3));
copy(["on"], modes);
copy("ab", strings);
// @ts-expect-error a string does not go into a number[]
copy(strings, $.array);
// @ts-expect-error nor does a character
copy("ab", $.array);
// @ts-expect-error nor may it
copy(mixed, $.array);
// @ts-expect-error the target may be either array
copy(strings, either);
// @ts-expect-error the two need not be the same one
copy(either, either);
// @ts-expect-error the target may be either range
copy($.array, eitherRange);
// @ts-expect-error the literal does not widen the target
copy(["dim"], modes);
// @ts-expect-error it would never return
copy($.endlessForward, ring);
// @ts-expect-error it cannot be written
copy($.array, $.readonlyArray);
// @ts-expect-error it would break the order
copy($.array, sort($.array));

expectType<void>(fill(modes, "on"));
fill(mixed, 1);
fill(container, 1);
fill([true], false);
fill(range($.array), 1);
// @ts-expect-error a string does not go into a number[]
fill($.array, "a");
// @ts-expect-error nor into a union that may be one
fill(either, "a");
// @ts-expect-error nor into a union of ranges
fill(eitherRange, "a");
// @ts-expect-error nor through a chain
fill(chain($.array, strings), "a");
// @ts-expect-error the literal does not widen the target
fill(modes, "dim");
// @ts-expect-error it holds bigints
fill(new BigInt64Array(1), 1);
// @ts-expect-error the write would be lost
fill(map($.array, Math.abs), 1);
// @ts-expect-error it would never return
fill(ring, 1);

typeOf(swapRanges($.array, container)).is<[Range<number, FBLRSA>, Range<number, FB | "assignable">]>();
swapRanges($.array, ring);
swapRanges([1, 2], [3]);
expectType<number>(bringToFront($.array, new Float64Array(1)));
// @ts-expect-error a string would go into the number[]
swapRanges($.array, mixed);
// @ts-expect-error a string would go into the number[]
swapRanges(mixed, $.array);
// @ts-expect-error the two need not be the same one
swapRanges(either, either);
// @ts-expect-error it would never return
swapRanges(ring, ring);
// @ts-expect-error a string would go into the number[]
bringToFront($.array, mixed);
// @ts-expect-error a string would go into the number[]
bringToFront(mixed, $.array);

// Moving elements within one source is safe whichever member of a union it is.
swapAt(either, 0, 1);
swapAt(ring, 0, 1);
typeOf(reverse(container)).is<Range<number, FB | "assignable">>();
typeOf(remove($.array, 0, [1, 2], (x) => x > 1)).is<Range<number, FBLRSA>>();
// @ts-expect-error a filter has no indexes
swapAt(filter($.array, Boolean), 0, 1);
// @ts-expect-error a string cannot be written
reverse("ab");
// @ts-expect-error a pair has two ends
remove($.array, [1, 2, 3]);

export function reset<T>(items: T[], from: readonly T[], value: T): void {
  fill(items, value);
  copy(from, items);
  swapRanges(items, items);
}
export function resetRange<T>(r: Range<T, FBLRSA>, value: T): void {
  fill(r, value);
  copy([value], r);
  reverse(r);
}
export function overwrite<T, C extends Capability>(r: Range<T, C | "assignable">, value: T): void {
  copy([value], r);
}
