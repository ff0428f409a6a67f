// Sources and steps that build a pipeline twice: from the sync functions, and from the async methods.
import assert from "node:assert/strict";
import * as sync from "caprange";
import { fromAsync, lines, paged } from "caprange/async";
import fc from "fast-check";
import { outcome, probe } from "./support.js";

export const $: any = sync;

export interface World {
  later: <T>(value: T) => T | Promise<T>;
  probes: ReturnType<typeof probe>[];
}
export type Twins = [sync: any, async: any];

const restricted =
  (...capabilities: string[]) =>
  (xs: number[], { later }: World): Twins => [
    $.restrict($.map(xs, Number), ...capabilities),
    fromAsync($.restrict($.map(xs, later), ...capabilities)),
  ];

export const SOURCES: Record<string, (xs: number[], world: World) => Twins> = {
  array: (xs) => [$.map(xs, Number), fromAsync(xs)],
  forward: restricted("forward"),
  sized: restricted("length"),
  bidirectional: restricted("forward", "bidirectional"),
  bidirectionalSized: restricted("forward", "bidirectional", "length"),
  sliceable: restricted("forward", "length", "slicing"),
  unsliceable: restricted("forward", "bidirectional", "length", "randomAccess"),
  endless: (xs, { later }) => [
    $.sequence((n: number) => n + xs.length),
    fromAsync($.sequence((n: number) => later(n + xs.length))),
  ],
  stream(xs, { probes }) {
    probes.push(probe(xs));
    return [$.range(xs.values()), fromAsync(probes.at(-1)!)];
  },
  paged: (xs, { later }) => [
    $.map(xs, Number),
    paged({ length: xs.length, pageSize: 3, read: (at, count) => later(xs.slice(at, at + Math.min(count, 2))) }),
  ],
  lines(xs, { later }) {
    const bytes = Buffer.from(xs.map((x) => `${x}${" ".repeat(x * 300)}\n`).join(""));
    const read = (at: number, length: number) => later(bytes.subarray(at, at + length));
    return [$.restrict(xs, "forward", "bidirectional"), lines({ size: bytes.length, read }).map(Number)];
  },
};

export const has = (range: any, ...names: string[]) => names.every((name) => $.capabilitiesOf(range).includes(name));
export const mix = (xs: Iterable<number>) => Array.from(xs).reduce((hash, x) => (hash * 7 + x) % 101, 1);
export const ascending = (a: number, b: number) => Math.floor(a / 3) - Math.floor(b / 3);

/** Neither symmetric nor transitive, so it shows which elements it was given, and in which order. */
const near = (n: number) => (previous: number, next: number) => next >= previous && next - previous <= n * 2;
/** Async groups keep a back, which sync ones lack. */
const grouped = (source: any, s: any, a: any): Twins => [
  has(source, "forward", "bidirectional") ? $.restrict($.toArray(s), "forward", "bidirectional") : s,
  a,
];

/** Each gives nothing where it does not apply. `other` makes a second source. */
export const STEPS: Record<
  string,
  (twins: Twins, n: number, world: World, other: () => Twins, xs: number[]) => Twins | false
> = {
  map: ([s, a], n, { later }) => [$.map(s, (x: number) => x + n), a.map((x: number) => later(x + n))],
  mapConcurrent: ([s, a], n, { later }) => [
    $.map(s, (x: number) => x * 2),
    a.mapConcurrent((x: number) => later(x * 2), n + 1),
  ],
  filter: ([s, a], n, { later }) =>
    !s.infinite && [$.filter(s, (x: number) => x % 3 !== n), a.filter((x: number) => later(x % 3 !== n))],
  flatMap: ([s, a], n, { later }) => {
    const inner = (x: number) => [x, n, x + 1].slice(0, s.infinite ? 2 : x % 4);
    return [$.flatMap(s, inner), a.flatMap((x: number) => later(x % 2 ? inner(x) : fromAsync(inner(x)).map(later)))];
  },
  take: ([s, a], n) => [$.take(s, n * 2), a.take(n * 2)],
  drop: ([s, a], n) => [$.drop(s, n), a.drop(n)],
  takeWhile: ([s, a], n, { later }) =>
    !s.infinite && [$.takeWhile(s, (x: number) => x !== n), a.takeWhile((x: number) => later(x !== n))],
  dropWhile: ([s, a], n, { later }) =>
    !s.infinite && [$.dropWhile(s, (x: number) => x < n * 2), a.dropWhile((x: number) => later(x < n * 2))],
  stride: ([s, a], n) => [$.stride(s, n + 1), a.stride(n + 1)],
  retro: ([s, a]) => has(s, "bidirectional") && [$.retro(s), a.retro()],
  opSlice: ([s, a], n) => {
    const hi = Math.min(n + 4, s.length ?? Infinity);
    return has(s, "slicing") && [s.opSlice(Math.min(n, hi), hi), a.opSlice(Math.min(n, hi), hi)];
  },
  enumerate: ([s, a], n) => [$.map($.enumerate(s, n), mix), a.enumerate(n).map(mix)],
  chunks: ([s, a], n) => [$.map($.chunks(s, n + 1), mix), a.chunks(n + 1).map(mix)],
  withSignal: ([s, a]) => [s, a.withSignal(new AbortController().signal)],
  chain([s, a], _, __, other) {
    const [t, b] = other();
    return [$.chain(s, t), a.chain(b)];
  },
  zip([s, a], _, __, other) {
    const [t, b] = other();
    return [$.map($.zip(s, t), mix), a.zip(b).map(mix)];
  },
  refRange: ([s, a]) => [$.refRange(s), a.refRange()],
  concat([s, a], n, _, other) {
    const [t, b] = other();
    return [$.from(s).concat(n, t, [n]), a.concat(n, b, [n])];
  },
  slice([s, a], n, _, __, [x = 2, y = 7]) {
    const [lo, hi] = s.infinite ? [n, y] : [x - n * 2, y - 4];
    return [$.slice(s, lo, hi), a.slice(lo, hi)];
  },
  sliceToEnd: ([s, a], n) => (s.infinite || n % 2 ? [$.slice(s, n), a.slice(n)] : [$.slice(s, -n), a.slice(-n)]),
  // The sync `tail` refuses a single pass, and otherwise counts its source to give a length.
  tail: ([s, a], n) => !s.infinite && [has(s, "length") ? $.tail(s, n) : $.slice(s, -n, n ? undefined : 0), a.tail(n)],
  toReversed: ([s, a]) => has(s, "bidirectional") && [$.from(s).toReversed(), a.toReversed()],
  flat([s, a], n) {
    const nest = (wrap: (xs: unknown[]) => unknown) => (x: number) => (x % 2 ? x : [x, wrap([[n], x])]);
    return [$.from(s).map(nest($.range)).flat(3), a.map(nest(fromAsync)).flat(3)];
  },
  tee: ([s, a], _, { later }) => [$.tee(s, String), a.tee(later)],
  cumulativeFold: ([s, a], n, { later }) => [
    $.cumulativeFold(s, (total: number, x: number) => mix([total, x]), n),
    a.cumulativeFold((total: number, x: number) => later(mix([total, x])), n),
  ],
  distinct: ([s, a], n, { later }) =>
    !s.infinite && [
      $.distinct(s, n ? (x: number) => x % (n * 2) : undefined),
      a.distinct(n ? (x: number) => later(x % (n * 2)) : undefined),
    ],
  uniq: ([s, a], n, { later }) =>
    !s.infinite && [
      $.uniq(s, n ? near(n) : undefined),
      a.uniq(n ? (x: number, y: number) => later(near(n)(x, y)) : undefined),
    ],
  pairwise: ([s, a]) => [$.map($.pairwise(s), mix), a.pairwise().map(mix)],
  windows: ([s, a], n) => [
    $.from(s)
      .windows(n + 1)
      .map(mix),
    a.windows(n + 1).map(mix),
  ],
  chunkBy: ([s, a], n, { later }) =>
    !s.infinite &&
    grouped(s, $.map($.chunkBy(s, near(n)), mix), a.chunkBy((x: number, y: number) => later(near(n)(x, y))).map(mix)),
  chunkOn([s, a], n, { later }) {
    const digest = ([key, group]: [number, number[]]) => key + mix(group);
    const key = (x: number) => Math.floor(x / (n + 1));
    return (
      !s.infinite && grouped(s, $.map($.chunkOn(s, key), digest), a.chunkOn((x: number) => later(key(x))).map(digest))
    );
  },
  pipe([s, a], n) {
    async function* shifted(source: AsyncIterable<number>) {
      for await (const x of source) yield x + n;
    }
    // A generator that never starts cannot close its source.
    return (
      has(s, "forward") &&
      !s.infinite && [
        $.range(
          $.toArray(s)
            .map((x: number) => x + n)
            .values(),
        ),
        a.pipe(shifted),
      ]
    );
  },
};

export const numbers = fc.array(fc.nat(9), { maxLength: 12, size: "max" });
export const source = fc.tuple(fc.constantFrom(...Object.keys(SOURCES)), numbers);
export const delays = fc.array(fc.nat(6), { minLength: 1, maxLength: 5 });
// `retro` is the step that tries the others hardest.
const stepName = fc.oneof(
  fc.constantFrom(...Object.keys(STEPS)),
  fc.constantFrom(...Object.keys(STEPS), "retro", "retro", "retro", "drop"),
);
export const steps = fc.array(fc.tuple(stepName, fc.nat(4), source), { maxLength: 6, size: "max" });
export const runs = (times: number) => ({ numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! * times) });

export function apply(twins: Twins, recipe: [string, number, [string, number[]]][], world: World): Twins {
  for (const [name, n, [kind, xs]] of recipe)
    twins = STEPS[name](twins, n, world, () => SOURCES[kind](xs, world), xs) || twins;
  return twins;
}

/** Reads the async range in every way that its twin's capabilities allow. */
export async function compare([s, a]: Twins) {
  const capabilities: string[] = $.capabilitiesOf(s).filter((name: string) => name !== "assignable");
  for (const name of capabilities) assert.ok(String(a).includes(name), `${a} lacks ${name}`);
  if (s.infinite) return compare([$.take(s, 9), a.take(9)]);
  const { length } = a;
  const expected: number[] = $.toArray(s);
  if (capabilities.includes("length") || length !== undefined) assert.equal(length, expected.length);
  assert.deepEqual(await a.toArray(), expected);
  if (!capabilities.includes("forward")) return;
  assert.deepEqual(await outcome(a), { seen: expected });
  assert.equal(await a.first(), expected[0]);
  assert.equal(await a.last(), expected.at(-1));
  assert.equal(await a.count(), expected.length);
  assert.equal(await a.sum(), $.sum(expected));
  assert.equal(
    await a.find(async (x: number) => x > 4),
    $.find(expected, (x: number) => x > 4),
  );
  assert.equal(await a.fold(async (text: string, x: number) => text + x, ""), expected.join(""));
  if (expected.length)
    assert.equal(
      await a.reduce((x: number, y: number) => x - y),
      $.reduce(expected, (x: number, y: number) => x - y),
    );
  if (capabilities.includes("bidirectional")) {
    assert.deepEqual(await a.retro().toArray(), [...expected].reverse());
  }
  if (capabilities.includes("randomAccess"))
    assert.deepEqual(await Promise.all(expected.map((_, i) => a.opIndex(i))), expected);
}
