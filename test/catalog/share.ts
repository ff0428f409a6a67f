import { catalog } from "./entry.js";

export default catalog({
  refRange: { call: ($, a) => $.refRange(a), model: (a) => a, exempt: { lends: "That is its purpose." } },
  memoize: {
    call: ($, a) => $.memoize(a),
    model: (a) => a,
    exempt: { keepsOpen: "A later pass may need more.", remembers: "That is its purpose." },
  },
});
