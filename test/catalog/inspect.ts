import { catalog, type Entry } from "./entry.js";

const guard: Entry["exempt"] = { inspects: "It reports what a value can do." };

export default catalog({
  capabilitiesOf: { call: ($, a) => $.capabilitiesOf(a), exempt: { inspects: "It reports what a source can do." } },

  isInputRange: { call: ($, a) => $.isInputRange(a), exempt: guard },
  isForwardRange: { call: ($, a) => $.isForwardRange(a), exempt: guard },
  isBidirectionalRange: { call: ($, a) => $.isBidirectionalRange(a), exempt: guard },
  isRandomAccessRange: { call: ($, a) => $.isRandomAccessRange(a), exempt: guard },
  isInfinite: { call: ($, a) => $.isInfinite(a), exempt: guard },
  hasLength: { call: ($, a) => $.hasLength(a), exempt: guard },
  hasSlicing: { call: ($, a) => $.hasSlicing(a), exempt: guard },
  hasAssignableElements: { call: ($, a) => $.hasAssignableElements(a), exempt: guard },
});
