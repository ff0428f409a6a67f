import { catalog } from "./entry.js";

export default catalog({
  restrict: {
    call: ($, a) => $.restrict(a, "forward", "length", "slicing", "infinite"),
    model: (a) => a,
    bad: [[($, a) => $.restrict(a, "sideways"), TypeError, "sideways"]],
  },
  "restrict to nothing": { call: ($, a) => $.restrict(a), model: (a) => a },

  adapt: {
    call: ($, a) => $.adapt(a, (r) => r),
    model: (a) => a,
    exempt: {
      eager: "It calls `build` at once, to see what the class offers.",
    },
  },
  pipe: { call: ($) => $.pipe([1, 2, 3], (a) => a.length, String), model: () => "3" },
});
