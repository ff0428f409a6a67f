// The type that is expected of a result reaches the literals in its arguments, as it does for an array's methods.
import { chain, from, map, pipe, type Pipeline, type Range, toArray, toMap } from "caprange";
import { array, type FBLRS, type FBLRSA, typeOf } from "./support.js";

type Ev = { kind: "a"; n: number } | { kind: "b"; s: string };
declare const events: Ev[];
declare const s: string;
declare const pairs: [number, string][];

export const chained: Range<Ev> = chain(events, [{ kind: "b", s }]);
typeOf(toMap(map(array, (n) => [n, s]))).is<Map<number, string>>();
// @ts-expect-error no event is of that kind
export const unheard: Ev[] = toArray(map(array, (n) => ({ kind: "c", n })));
// @ts-expect-error nor does an expectation stand in for the argument
export const absent: Ev[] = toArray(null);
// @ts-expect-error it would never return
export const endless: number[] = toArray(from(array).cycle());

// `concat` has its receiver to go by, and keeps the capabilities that it would have had.
typeOf(from(events).concat([{ kind: "b", s }], { kind: "a", n: 1 }, events)).is<Pipeline<Ev, FBLRS>>();
typeOf(
  from(pairs)
    .concat([[1, s]])
    .toMap(),
).is<Map<number, string>>();
typeOf(from(events).concat([{ kind: "c" }]).front).is<Ev | { kind: string }>();
typeOf(from(events).concat(events)).is<Pipeline<Ev, FBLRSA>>();
from([{ ok: true }]).concat([{ ok: false }]).front = { ok: true };
typeOf(from(["a", "b"] as const).concat("a").front).is<string>();
typeOf(from(pairs).concat([1, s]).front).is<[number, string] | number | string>();

// An expectation changes nothing that compiled without it.
enum Colour {
  Red = "red",
  Blue = "blue",
}
export const flags: Range<boolean, FBLRSA> = chain([true], [false]);
export const records: Range<{ ok: boolean }, FBLRSA> = chain([{ ok: true }], [{ ok: false }]);
export const colours: Range<Colour, FBLRSA> = chain([Colour.Red], [Colour.Blue]);
export const hinted = toArray(array) as unknown[] as string[];
export const yielded: number[] = toArray({
  *[Symbol.iterator]() {
    yield 1;
  },
});
export const stepped: number[] = toArray({ empty: true, front: 1, popFront() {} });
export const given: number[] = toArray<number[]>(array);
export const givenList: Range<number> = chain<[number[], number[]]>(array, array);
export const rows: number[][] = [array].map(toArray);
export const piped: number[] = pipe(array, toArray);
export const spread: Range<number> = chain(...[array, array]);
export const none: Range<number> = chain();
export const loose: number[] = toArray(JSON.parse(""));
export const generic = <T, S extends T[]>(source: S): T[] => toArray(chain(source, source));
typeOf(chain(events, [{ kind: "b", s }])).is<Range<Ev | { kind: string; s: string }, FBLRS>>();
