export { checkRange, type CheckRangeOptions } from "./check-range.js";
export { expectRange, type RangeExpectation } from "./expect-range.js";
export {
  type AssignableTestRange,
  type EndlessIndexedTestRange,
  type EndlessTestRange,
  type SizedTestRange,
  type SliceableTestRange,
  testSources,
} from "./test-sources.js";
