import { catalog, type Entry, fails } from "./entry.js";

const guard: Entry["exempt"] = { inspects: "It reports what a value can do." };

export default catalog({
  isInputRange: { call: ($, a) => $.isInputRange(a), exempt: guard },
  isForwardRange: { call: ($, a) => $.isForwardRange(a), exempt: guard },
  isBidirectionalRange: { call: ($, a) => $.isBidirectionalRange(a), exempt: guard },
  isRandomAccessRange: { call: ($, a) => $.isRandomAccessRange(a), exempt: guard },
  isInfinite: { call: ($, a) => $.isInfinite(a), exempt: guard },
  isOutputRange: { call: ($, a) => $.isOutputRange(a), exempt: guard },
  hasLength: { call: ($, a) => $.hasLength(a), exempt: guard },
  hasSlicing: { call: ($, a) => $.hasSlicing(a), exempt: guard },
  hasAssignableElements: { call: ($, a) => $.hasAssignableElements(a), exempt: guard },

  walkLength: { call: ($, a) => $.walkLength(a), needs: "finite", model: (a) => a.length },
  "walkLength with a limit": { call: ($, a) => $.walkLength(a, 3), model: (a) => Math.min(a.length, 3), counts: [1] },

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
  tee: { call: ($, a) => $.tee(a, (x) => x), model: (a) => a },
  adapt: {
    call: ($, a) => $.adapt(a, (r) => r),
    model: (a) => a,
    exempt: {
      eager: "It calls `build` at once, to see what the class offers.",
      rereads: "`build` is given the range, not its elements.",
    },
  },
});
