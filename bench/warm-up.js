// A library that has seen one pipeline has its callbacks inlined, which no real program enjoys. So before any
// timing, every library runs these other pipelines, each with its own callbacks, on every kind of element.
import { kinds } from "./elements.js";
import { _, C, E, fuse, hasIteratorHelpers, iterate, Lazy, R, tx } from "./libraries.js";

// prettier-ignore
const callbacks = (value) => [
  [(x) => value(x) + 1, (x) => x % 2 < 1, (x) => x * x, (t, x) => t + x],
  [(x) => value(x) / 3, (x) => x > 20, (x) => -x, (t, x) => Math.max(t, x)],
  [(x) => `${value(x)}`, (x) => x.length > 2, (x) => x.length, (t, x) => t ^ x],
  [(x) => ({ n: value(x) }), (x) => x.n < 900, (x) => x.n, (t, x) => t - x],
  [(x) => [value(x)], (x) => x[0] !== 5, (x) => x[0] >> 1, (t, x) => (t + x) % 97],
  [(x) => Math.sqrt(value(x)), (x) => x < 30, (x) => Math.round(x), (t, x) => t * 0.5 + x],
  [(x) => value(x) > 100, (x) => x, (x) => Number(x), (t, x) => t + 2 * x],
];

function drain(iterable) {
  let last;
  for (last of iterable);
  return last;
}

// prettier-ignore
const pipelines = (a, [f, test, g, step]) => [
  () => C.fold(C.map(C.filter(C.map(a, f), test), g), step, 0),
  () => C.sum(C.map(C.take(C.filter(C.map(a.values(), f), test), 500), g)),
  () => C.toArray(C.flatMap(C.retro(C.chain(C.map(a, f), C.map(a, f))), (x) => [g(x)])),
  () => C.toArray(C.map(C.chunks(C.map(C.zip(a, a), (p) => g(f(p[1]))), 4), (c) => C.fold(c, step, 0))),
  () => C.retro(C.map(C.drop(C.map(a, f), 1), g)).opIndex(3),
  () => drain(C.map(C.filter(C.map(a, f), test), g)),
  () => C.sort(C.toArray(C.map(C.take(C.map(a, f), 50), g)), (x, y) => step(x, 0) - step(y, 0)),
  () => C.fold(fuse(C.map(C.filter(C.map(a, f), test), g)), step, 0),
  () => C.groupBy(C.toArray(C.map(a, f)), (x) => String(test(x))),

  () => a.map(f).filter(test).map(g).reduce(step, 0),
  () => a.map(f).flatMap((x) => [g(x)]).reduceRight(step, 0),
  () => hasIteratorHelpers && a.values().map(f).filter(test).take(500).flatMap((x) => [g(x)]).reduce(step, 0),

  () => Lazy(a).map(f).filter(test).map(g).reduce(step, 0),
  () => Lazy(a).map(f).filter(test).take(500).map(g).sum(),
  () => Lazy(a).concat(a).reverse().map(f).map((x) => [g(x)]).flatten().toArray(),
  () => Lazy(a).zip(a).map((p) => g(f(p[1]))).chunk(4).map((c) => c.reduce(step, 0)).toArray(),
  () => Lazy(a).map(f).drop(1).map(g).reverse().get(3),

  () => iterate(a).map(f).filter(test).map(g).reduce(step, 0),
  () => iterate(a.values()).map(f).filter(test).take(500).map((x) => [g(x)]).flatten().toArray(),
  () => drain(iterate(a).map(f).filter(test).map(g)),

  () => tx.transduce(tx.comp(tx.map(f), tx.filter(test), tx.map(g)), tx.reducer(() => 0, step), a),
  () => tx.transduce(tx.comp(tx.map(f), tx.filter(test), tx.take(500), tx.mapcat((x) => [g(x)])), tx.add(), a.values()),
  () => tx.transduce(tx.comp(tx.map((p) => g(f(p[1]))), tx.partition(4), tx.map((c) => c.reduce(step, 0))), tx.push(), tx.zip(a, a)),
  () => drain(tx.iterator(tx.comp(tx.map(f), tx.filter(test), tx.map(g)), a)),

  () => _(a).map(f).filter(test).map(g).reduce(step, 0),
  () => _(a).concat(a).map(f).flatMap((x) => [g(x)]).reduceRight(step, 0),
  () => _(a).zip(a).map((p) => f(p[1])).chunk(4).map((c) => _.sumBy(c, g)).take(50).sortBy((x) => step(x, 0)).value(),
  () => _(a).map(f).groupBy((x) => String(test(x))).value(),

  () => R.pipe(a, R.map(f), R.filter(test), R.map(g), R.reduce(step, 0)),
  () => R.pipe(a, R.zip(a), R.flatMap((p) => [f(p[1])]), R.chunk(4), R.map((c) => R.sumBy(c, g)), R.sum()),
  () => R.groupBy(a.map(f), (x) => String(test(x))),

  () => Object.values(E.groupBy(a.map(f), (x) => String(test(x)))).map((group) => E.sumBy(group, g)),
];

export function warmUp() {
  const all = Object.values(kinds).flatMap(({ make, value }) => {
    const elements = make(2000);
    return callbacks(value).flatMap((set) => pipelines(elements, set));
  });
  for (let round = 0; round < 5; round++) for (const pipeline of all) pipeline();
}
