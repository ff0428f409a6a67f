import {
  bringToFront,
  type Capability,
  chain,
  choose,
  joiner,
  roundRobin,
  copy,
  fill,
  filter,
  map,
  nextPermutation,
  partition,
  partition3,
  randomShuffle,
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

expectType<boolean>(nextPermutation(filter($.array, Boolean)));
typeOf(partition(filter($.array, Boolean), (x) => x > 1)).is<Range<number, FB | "assignable">>();
typeOf(partition3($.array, 1)[1]).is<Range<number, FBLRSA>>();

declare const records: { id: number }[];
typeOf(randomShuffle(records, Math.random)).is<Range<{ id: number }, FBLRSA>>();

// @ts-expect-error a string cannot be written
nextPermutation("abc");
// @ts-expect-error nor can a Set
partition($.set, Boolean);
// @ts-expect-error the pivot is an element
partition3($.array, "1");

typeOf(copy($.generator, $.array)).is<Range<number, FBLRSA>>();
declare const container: { toRange(): Range<number, FB | "assignable"> };
typeOf(copy($.set, container)).is<Range<number, FB | "assignable">>();
declare const either: number[] | string[];
declare const mixed: (number | string)[];
typeOf(copy(either, mixed)).is<Range<number | string, FBLRSA>>();
declare const ring: Range<number, "randomAccess" | "infinite" | "assignable">;
copy($.array, ring);
copy($.array, new Uint8Array(3));
declare const modes: ("on" | "off")[];
copy(["on"], modes);
declare const strings: string[];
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
declare const eitherRange: Range<number, FBLRSA> | Range<string, FBLRSA>;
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

// A write may land in any of the sources, so each must accept the elements of the others.
declare const wideOrNarrow: number[] | (number | string)[];
declare const numberPair: [number, number];
reverse(chain($.array, $.array, []));
reverse(chain($.array, numberPair));
// @ts-expect-error it would leave a string among the numbers
reverse(chain($.array, mixed));
// @ts-expect-error likewise
reverse(roundRobin(mixed, $.array));
// @ts-expect-error likewise
choose(true, $.array, mixed).front = "a";
// @ts-expect-error likewise
range(wideOrNarrow).front = "a";
// @ts-expect-error likewise
joiner([$.array, mixed] as const).front = "a";
// @ts-expect-error the first array's records would lose their names
reverse(chain([{ id: 1, name: "a" }], [{ id: 2 }]));

// A tuple whose places differ in type cannot be written or rearranged.
declare const row: [string, ...number[]];
declare const lastIsText: [...number[], string];
declare const atLeastOne: [number, ...number[]];
fill(atLeastOne, 0);
sort(atLeastOne);
// @ts-expect-error it would overwrite the string
fill(row, 0);
// @ts-expect-error likewise
copy([0], row);
// @ts-expect-error it would move the string
reverse(lastIsText);
// @ts-expect-error likewise
sort(row, () => 0);
// @ts-expect-error likewise
swapAt(row, 0, 1);
// @ts-expect-error likewise
swapRanges(mixed, row);
// @ts-expect-error likewise
reverse(chain(mixed, row));
