import type { ElementType } from "../../../types/element-type.js";
import type { Cursor } from "../../core/cursor.js";
import { FORWARD } from "../../core/flags.js";
import { flagsOf, open } from "../../sources/open.js";

/** As `open`, for a function that also needs `forward` unless the source has one of the capabilities `instead`. */
export function openForwardOr<S>(name: string, source: S, instead: number, needs = 0): Cursor<ElementType<S>> {
  return open(name, source, (flagsOf(name, source) ?? 0) & instead ? needs : needs | FORWARD);
}
