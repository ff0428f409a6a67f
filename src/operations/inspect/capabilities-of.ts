import type { Capability } from "../../../types/capability.js";
import type { Source } from "../../../types/source.js";
import { namesOf } from "../../core/flags.js";
import { flagsOf } from "../../sources/open.js";
import { notASource } from "../../sources/recognise.js";

/**
 * The names of the capabilities that a source has at run time, which include all those in its type.
 *
 * @example
 * capabilitiesOf(new Set([1])); // => ["forward", "length"]
 *
 * @needs Any source. It is not read or used up.
 * @cost O(1).
 */
export function capabilitiesOf(source: Source): Capability[] {
  const flags = flagsOf("capabilitiesOf", source);
  if (flags === undefined) throw notASource("capabilitiesOf", source);
  return namesOf(flags);
}
