// Each job is written once for each library, as its users would write it. A library that has no way to do a job
// sits it out. `a` and `b` are arrays of the same size.
import { _, C, E, iterareZip, iterate, Lazy, R, tx } from "./libraries.js";

const add = (x, y) => x + y;

function* generate(elements) {
  for (let i = 0; i < elements.length; i++) yield elements[i];
}

const products = Array.from({ length: 128 }, (_, i) => `product ${i}`);

/** The jobs for which `fuseAll` generates a loop. */
export const FUSED_JOBS = /^(map|filter|retro|dot|sums|flatMap|sales)/;

/** `value` gives the number in an element. */
// prettier-ignore
export const jobs = (value) => ({
  "map, filter, map, sum": {
    loop(a) {
      let total = 0;
      for (let i = 0; i < a.length; i++) {
        const x = value(a[i]) * 3;
        if (x > 1000) total += x - 7;
      }
      return total;
    },
    caprange: (a) => C.sum(C.map(C.filter(C.map(a, (x) => value(x) * 3), (x) => x > 1000), (x) => x - 7)),
    Array: (a) => a.map((x) => value(x) * 3).filter((x) => x > 1000).map((x) => x - 7).reduce(add, 0),
    helpers: (a) => a.values().map((x) => value(x) * 3).filter((x) => x > 1000).map((x) => x - 7).reduce(add, 0),
    "lazy.js": (a) => Lazy(a).map((x) => value(x) * 3).filter((x) => x > 1000).map((x) => x - 7).sum(),
    iterare: (a) => iterate(a).map((x) => value(x) * 3).filter((x) => x > 1000).map((x) => x - 7).reduce(add, 0),
    transducers: (a) => tx.transduce(tx.comp(tx.map((x) => value(x) * 3), tx.filter((x) => x > 1000), tx.map((x) => x - 7)), tx.add(), a),
    lodash: (a) => _(a).map((x) => value(x) * 3).filter((x) => x > 1000).map((x) => x - 7).sum(),
    remeda: (a) => R.pipe(a, R.map((x) => value(x) * 3), R.filter((x) => x > 1000), R.map((x) => x - 7), R.sum()),
  },

  "filter, map, toArray": {
    loop(a) {
      const out = [];
      for (let i = 0; i < a.length; i++) if (value(a[i]) < 500) out.push(value(a[i]) * 2);
      return out;
    },
    caprange: (a) => C.toArray(C.map(C.filter(a, (x) => value(x) < 500), (x) => value(x) * 2)),
    Array: (a) => a.filter((x) => value(x) < 500).map((x) => value(x) * 2),
    helpers: (a) => a.values().filter((x) => value(x) < 500).map((x) => value(x) * 2).toArray(),
    "lazy.js": (a) => Lazy(a).filter((x) => value(x) < 500).map((x) => value(x) * 2).toArray(),
    iterare: (a) => iterate(a).filter((x) => value(x) < 500).map((x) => value(x) * 2).toArray(),
    transducers: (a) => tx.transduce(tx.comp(tx.filter((x) => value(x) < 500), tx.map((x) => value(x) * 2)), tx.push(), a),
    lodash: (a) => _(a).filter((x) => value(x) < 500).map((x) => value(x) * 2).value(),
    remeda: (a) => R.pipe(a, R.filter((x) => value(x) < 500), R.map((x) => value(x) * 2)),
  },

  // The fold depends on the order, so no library can skip the reversal.
  "retro of a chain": {
    loop(a, b) {
      let total = 0;
      for (let i = b.length - 1; i >= 0; i--) total = value(b[i]) - total;
      for (let i = a.length - 1; i >= 0; i--) total = value(a[i]) - total;
      return total;
    },
    caprange: (a, b) => C.fold(C.retro(C.chain(a, b)), (total, x) => value(x) - total, 0),
    Array: (a, b) => a.concat(b).reduceRight((total, x) => value(x) - total, 0),
    "lazy.js": (a, b) => Lazy(a).concat(b).reverse().reduce((total, x) => value(x) - total, 0),
    transducers: (a, b) => tx.reduce(tx.reducer(() => 0, (total, x) => value(x) - total), tx.reverse(tx.concat(a, b))),
    lodash: (a, b) => _(a).concat(b).reduceRight((total, x) => value(x) - total, 0),
    remeda: (a, b) => R.pipe(a, R.concat(b), R.reverse(), R.reduce((total, x) => value(x) - total, 0)),
  },

  "dot product by zip": {
    loop(a, b) {
      let total = 0;
      for (let i = 0; i < a.length; i++) total += value(a[i]) * value(b[i]);
      return total;
    },
    caprange: (a, b) => C.sum(C.map(C.zip(a, b), (p) => value(p[0]) * value(p[1]))),
    Array: (a, b) => a.map((x, i) => value(x) * value(b[i])).reduce(add, 0),
    helpers: (a, b) => a.values().map((x, i) => value(x) * value(b[i])).reduce(add, 0),
    "lazy.js": (a, b) => Lazy(a).zip(b).map((p) => value(p[0]) * value(p[1])).sum(),
    iterare: (a, b) => iterareZip(a, b).map((p) => value(p[0]) * value(p[1])).reduce(add, 0),
    transducers: (a, b) => tx.transduce(tx.map((p) => value(p[0]) * value(p[1])), tx.add(), tx.zip(a, b)),
    lodash: (a, b) => _(a).zip(b).sumBy((p) => value(p[0]) * value(p[1])),
    remeda: (a, b) => R.pipe(a, R.zip(b), R.sumBy((p) => value(p[0]) * value(p[1]))),
  },

  "sums of chunks of 8": {
    loop(a) {
      const out = [];
      for (let i = 0; i < a.length; i += 8) {
        let total = 0;
        for (let j = i; j < i + 8; j++) total += value(a[j]);
        out.push(total);
      }
      return out;
    },
    caprange: (a) => C.toArray(C.map(C.chunks(a, 8), (c) => C.fold(c, (total, x) => total + value(x), 0))),
    Array: (a) => Array.from({ length: a.length / 8 }, (_, i) => a.slice(i * 8, i * 8 + 8).reduce((total, x) => total + value(x), 0)),
    "lazy.js": (a) => Lazy(a).chunk(8).map((c) => c.reduce((total, x) => total + value(x), 0)).toArray(),
    transducers: (a) => tx.transduce(tx.comp(tx.partition(8), tx.map((c) => c.reduce((total, x) => total + value(x), 0))), tx.push(), a),
    lodash: (a) => _(a).chunk(8).map((c) => _.sumBy(c, (x) => value(x))).value(),
    remeda: (a) => R.pipe(a, R.chunk(8), R.map((c) => R.sumBy(c, (x) => value(x)))),
  },

  "sums of windows of 8": {
    loop(a) {
      const out = [];
      for (let i = 0; i + 8 <= a.length; i++) {
        let total = 0;
        for (let j = i; j < i + 8; j++) total += value(a[j]);
        out.push(total);
      }
      return out;
    },
    caprange: (a) => C.toArray(C.map(C.slide(a, 8), (w) => C.fold(w, (total, x) => total + value(x), 0))),
    Array: (a) => Array.from({ length: a.length - 7 }, (_, i) => a.slice(i, i + 8).reduce((total, x) => total + value(x), 0)),
    "lazy.js": (a) => Lazy(a).consecutive(8).map((w) => w.reduce((total, x) => total + value(x), 0)).toArray(),
    transducers: (a) => tx.transduce(tx.comp(tx.partition(8, 1), tx.map((w) => w.reduce((total, x) => total + value(x), 0))), tx.push(), a),
  },

  "flatMap, sum": {
    loop(a) {
      let total = 0;
      for (let i = 0; i < a.length; i++) for (const x of [value(a[i]), 1, 2]) total += x;
      return total;
    },
    caprange: (a) => C.sum(C.flatMap(a, (x) => [value(x), 1, 2])),
    Array: (a) => a.flatMap((x) => [value(x), 1, 2]).reduce(add, 0),
    helpers: (a) => a.values().flatMap((x) => [value(x), 1, 2]).reduce(add, 0),
    "lazy.js": (a) => Lazy(a).map((x) => [value(x), 1, 2]).flatten().sum(),
    iterare: (a) => iterate(a).map((x) => [value(x), 1, 2]).flatten().reduce(add, 0),
    transducers: (a) => tx.transduce(tx.mapcat((x) => [value(x), 1, 2]), tx.add(), a),
    lodash: (a) => _(a).flatMap((x) => [value(x), 1, 2]).sum(),
    remeda: (a) => R.pipe(a, R.flatMap((x) => [value(x), 1, 2]), R.sum()),
  },

  // Groups by product, totals each group, and keeps the top five.
  "sales report": {
    loop(a) {
      const groups = {};
      for (let i = 0; i < a.length; i++) (groups[products[value(a[i]) & 127]] ??= []).push(a[i]);
      const rows = [];
      for (const name in groups) {
        let total = 0;
        for (const sale of groups[name]) total += value(sale);
        rows.push({ name, total });
      }
      return rows.sort((p, q) => q.total - p.total).slice(0, 5);
    },
    caprange(a) {
      const groups = C.groupBy(a, (x) => products[value(x) & 127]);
      const rows = C.map(groups, ([name, sales]) => ({ name, total: C.sum(C.map(sales, (x) => value(x))) }));
      return C.largest(rows, 5, C.ascending((row) => row.total));
    },
    lodash: (a) => _(a).groupBy((x) => products[value(x) & 127]).map((sales, name) => ({ name, total: _.sumBy(sales, (x) => value(x)) })).orderBy("total", "desc").take(5).value(),
    remeda: (a) => R.pipe(a, R.groupBy((x) => products[value(x) & 127]), R.entries(), R.map(([name, sales]) => ({ name, total: R.sumBy(sales, (x) => value(x)) })), R.sortBy([(row) => row.total, "desc"]), R.take(5)),
    "es-toolkit"(a) {
      const groups = E.groupBy(a, (x) => products[value(x) & 127]);
      const rows = Object.entries(groups).map(([name, sales]) => ({ name, total: E.sumBy(sales, (x) => value(x)) }));
      return E.orderBy(rows, ["total"], ["desc"]).slice(0, 5);
    },
  },

  "early exit from a generator": {
    loop(a) {
      let total = 0;
      let left = a.length / 4;
      for (const x of generate(a)) {
        if (value(x) < 500) continue;
        total += value(x) + 1;
        if (--left === 0) break;
      }
      return total;
    },
    caprange: (a) => C.sum(C.take(C.map(C.filter(generate(a), (x) => value(x) >= 500), (x) => value(x) + 1), a.length / 4)),
    Array: (a) => [...generate(a)].filter((x) => value(x) >= 500).slice(0, a.length / 4).map((x) => value(x) + 1).reduce(add, 0),
    helpers: (a) => generate(a).filter((x) => value(x) >= 500).map((x) => value(x) + 1).take(a.length / 4).reduce(add, 0),
    iterare: (a) => iterate(generate(a)).filter((x) => value(x) >= 500).map((x) => value(x) + 1).take(a.length / 4).reduce(add, 0),
    transducers: (a) => tx.transduce(tx.comp(tx.filter((x) => value(x) >= 500), tx.map((x) => value(x) + 1), tx.take(a.length / 4)), tx.add(), generate(a)),
  },

  "for...of over a pipeline": {
    loop(a) {
      let total = 0;
      for (let i = 0; i < a.length; i++) if (value(a[i]) + 5 > 300) total += value(a[i]) + 5;
      return total;
    },
    caprange(a) {
      let total = 0;
      for (const x of C.filter(C.map(a, (x) => value(x) + 5), (x) => x > 300)) total += x;
      return total;
    },
    Array(a) {
      let total = 0;
      for (const x of a.map((x) => value(x) + 5).filter((x) => x > 300)) total += x;
      return total;
    },
    helpers(a) {
      let total = 0;
      for (const x of a.values().map((x) => value(x) + 5).filter((x) => x > 300)) total += x;
      return total;
    },
    iterare(a) {
      let total = 0;
      for (const x of iterate(a).map((x) => value(x) + 5).filter((x) => x > 300)) total += x;
      return total;
    },
    transducers(a) {
      let total = 0;
      for (const x of tx.iterator(tx.comp(tx.map((x) => value(x) + 5), tx.filter((x) => x > 300)), a)) total += x;
      return total;
    },
    lodash(a) {
      let total = 0;
      for (const x of _(a).map((x) => value(x) + 5).filter((x) => x > 300)) total += x;
      return total;
    },
    remeda(a) {
      let total = 0;
      for (const x of R.pipe(a, R.map((x) => value(x) + 5), R.filter((x) => x > 300))) total += x;
      return total;
    },
  },

  // Builds the views, then reads every fourth index, out of order.
  "opIndex through three views": {
    loop(a) {
      let total = 0;
      for (let i = 0, n = a.length - 1; i < n; i += 4) total += value(a[n - ((i * 7) % n)]) * 2;
      return total;
    },
    caprange(a) {
      const view = C.retro(C.map(C.drop(a, 1), (x) => value(x) * 2));
      let total = 0;
      for (let i = 0, n = a.length - 1; i < n; i += 4) total += view.opIndex((i * 7) % n);
      return total;
    },
    Array(a) {
      const view = a.slice(1).map((x) => value(x) * 2).reverse();
      let total = 0;
      for (let i = 0, n = a.length - 1; i < n; i += 4) total += view[(i * 7) % n];
      return total;
    },
    "lazy.js"(a) {
      const view = Lazy(a).drop(1).map((x) => value(x) * 2).reverse();
      let total = 0;
      for (let i = 0, n = a.length - 1; i < n; i += 4) total += view.get((i * 7) % n);
      return total;
    },
    lodash(a) {
      const view = _(a).drop(1).map((x) => value(x) * 2).reverse().value();
      let total = 0;
      for (let i = 0, n = a.length - 1; i < n; i += 4) total += view[(i * 7) % n];
      return total;
    },
    remeda(a) {
      const view = R.pipe(a, R.drop(1), R.map((x) => value(x) * 2), R.reverse());
      let total = 0;
      for (let i = 0, n = a.length - 1; i < n; i += 4) total += view[(i * 7) % n];
      return total;
    },
  },

  // Each contender sorts a copy, and pays for making it.
  "sort of an array": {
    caprange(a) {
      const copy = a.slice();
      C.sort(copy, (x, y) => value(x) - value(y));
      return copy;
    },
    Array: (a) => a.slice().sort((x, y) => value(x) - value(y)),
    lodash: (a) => _.sortBy(a, (x) => value(x)),
    remeda: (a) => R.sort(a, (x, y) => value(x) - value(y)),
  },

  "sort of a zip": {
    caprange(a, b) {
      const [keys, values] = [a.slice(), b.slice()];
      C.sort(C.zip(keys, values), (p, q) => value(p[0]) - value(q[0]));
      return [keys, values];
    },
    Array(a, b) {
      const pairs = a.map((x, i) => [x, b[i]]).sort((p, q) => value(p[0]) - value(q[0]));
      return [pairs.map((p) => p[0]), pairs.map((p) => p[1])];
    },
    lodash: (a, b) => _(a).zip(b).sortBy((p) => value(p[0])).unzip().value(),
    remeda(a, b) {
      const pairs = R.pipe(a, R.zip(b), R.sort((p, q) => value(p[0]) - value(q[0])));
      return [R.map(pairs, (p) => p[0]), R.map(pairs, (p) => p[1])];
    },
  },
});
