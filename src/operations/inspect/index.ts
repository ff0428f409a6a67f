export { capabilitiesOf } from "./capabilities-of.js";
export {
  hasAssignableElements,
  hasLength,
  hasSlicing,
  isBidirectionalRange,
  isForwardRange,
  isInfinite,
  isInputRange,
  isRandomAccessRange,
} from "./guards.js";
