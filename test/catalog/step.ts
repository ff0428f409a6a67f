import { catalog, type Entry, fails } from "./entry.js";

const guard: Entry["exempt"] = { inspects: "It reports what a value can do." };

export default catalog({
  range: { call: ($, a) => $.range(a), model: (a) => a },

  isOutputRange: { call: ($, a) => $.isOutputRange(a), exempt: guard },

  popFrontN: {
    call: ($, a) => $.popFrontN(a, 2),
    needs: "cursor",
    model: (a) => Math.min(a.length, 2),
    after: (a) => [a.slice(2)],
    counts: [1],
  },
  popBackN: {
    call: ($, a) => $.popBackN(a, 2),
    needs: "cursor bidirectional",
    model: (a) => Math.min(a.length, 2),
    after: (a) => [a.slice(0, -2)],
    counts: [1],
  },
  popFrontExactly: {
    call: ($, a) => $.popFrontExactly(a, 2),
    needs: "cursor",
    model: (a) => (a.length < 2 ? fails() : undefined),
    after: (a) => [a.slice(2)],
    counts: [1],
  },
  popBackExactly: {
    call: ($, a) => $.popBackExactly(a, 2),
    needs: "cursor bidirectional",
    model: (a) => (a.length < 2 ? fails() : undefined),
    after: (a) => [a.slice(0, -2)],
    counts: [1],
  },

  put: {
    call: ($, a) => $.put(a, 7),
    needs: "cursor assignable",
    model: (a) => (a.length ? undefined : fails()),
    after: (a) => [a.slice(1)],
  },
  putAll: {
    call: ($, a) => {
      const out = $.appender();
      $.putAll(out, a);
      return out.data;
    },
    needs: "finite",
    model: (a) => a,
  },
  appender: {
    call: ($) => $.appender([1]).data,
    model: () => [1],
    bad: [[($) => $.appender("ab"), TypeError, '"ab"']],
  },
  nullSink: { call: ($) => typeof $.nullSink(), model: () => "function" },
});
