export type { Proved } from "../../../types/proved.js";
export type {
  HasAssignableElements,
  HasLength,
  HasSlicing,
  IsBidirectionalRange,
  IsForwardRange,
  IsInfinite,
  IsInputRange,
  IsRandomAccessRange,
} from "../../../types/traits.js";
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
