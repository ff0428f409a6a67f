// On TypeScript 5.9, unlike 5.5, the type that is expected of a result also reaches the literals in a call among its arguments.
import { chain, flatMap, map, toArray, toSet } from "caprange";
import { array } from "./support.js";

type Ev = { kind: "a"; n: number } | { kind: "b"; s: string };
type Outcome = { ok: true; at: { side: "left" | "right" } } | { ok: false };
declare const events: Ev[];
declare const s: string;

export const mapped: Ev[] = toArray(map(array, (n) => ({ kind: "a", n })));
export const frozen: readonly Ev[] | undefined = toArray(map(array, (n) => ({ kind: "a", n })));
export const collected: Ev[] = toArray(
  chain(
    events,
    [{ kind: "b", s }],
    map(array, (n) => ({ kind: "a", n })),
  ),
);
export const flattened: Ev[] = toArray(
  flatMap(array, (n) => [
    { kind: "a", n },
    { kind: "b", s },
  ]),
);
export const signs: Set<"+" | "-" | 0> = toSet(map(array, (n) => (n ? "+" : 0)));
export const pairs: [number, string][] = toArray(map(array, (n) => [n, s]));
export const outcomes: Outcome[] = toArray(map(array, (n) => (n ? { ok: true, at: { side: "left" } } : { ok: false })));
export const returned = (): Ev[] => toArray(map(array, (n) => ({ kind: "a", n })));
export const tagged = <T>(items: T[]): { kind: "a"; item: T }[] => toArray(map(items, (item) => ({ kind: "a", item })));
