// A note changes no type.
import {
  type Capability,
  chain,
  filter,
  from,
  map,
  type Pipeline,
  type Range,
  sort,
  type SortedRange,
  take,
} from "caprange";
import { type AsyncRange, file, fromAsync, lines } from "caprange/async";
import { expectType } from "tsd";
import { array, type FB, type FBLRSA, generator, set, typeOf } from "./support.js";

const filtered = filter(array, Boolean);
const dropped = from(array).dropWhile(Boolean);

// Identity, also inside another type.
expectType<Range<number, FB | "assignable">>(filtered);
expectType<Pipeline<number>>(from(generator));
typeOf(dropped).is<Pipeline<number, FB | "assignable">>();
typeOf({ parts: [sort(array)] }).is<{ parts: SortedRange<number, FBLRSA>[] }>();
typeOf(fromAsync(array).filter(Boolean)).is<AsyncRange<number, FB>>();

// Ranges that differ only in their notes take each other's place, and join into one type.
export let reassigned = from(array).filter(Boolean);
reassigned = dropped;
typeOf(Math.random() ? reassigned : dropped).is<typeof dropped>();
typeOf([reassigned, dropped]).is<(typeof dropped)[]>();
typeOf(chain(reassigned, dropped)).is<Range<number, FB | "assignable">>();
export const loose: AsyncRange<any> = lines(file("a"));

// The type arguments that could be given before still can.
typeOf(take<Set<number>>(set, 1)).is<Range<number, "forward" | "length">>();
typeOf(map<Set<number>, string>(set, String)).is<Range<string, "forward" | "length">>();
typeOf(dropped.map<number, FB, string>(String)).is<Pipeline<string, FB>>();
typeOf(dropped.reduce<typeof dropped>((a, b) => a + b, 0)).is<number>();
typeOf(dropped.fold<typeof dropped, string>((text, x) => text + x, "")).is<string>();
typeOf(fromAsync(array).map<number, FB, string>(String)).is<AsyncRange<string, FB>>();
// @ts-expect-error a lone type argument is not the result's, even where the element would fit it
dropped.map<number>((x) => x);

// A user's types see through them.
type Has<R> = R extends Range<number, infer C> ? C : never;
typeOf<Has<typeof filtered>>("forward").is<FB | "assignable">();
const same = <T, C extends Capability>(a: Range<T, C>, b: Range<T, C>) => (Math.random() ? a : b);
typeOf(same(filtered, dropped)).is<Range<number, FB | "assignable">>();
