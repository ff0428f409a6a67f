import type { Closed } from "./after/after.js";
import type { AfterEither, WrittenIn } from "./after/either.js";
import type { CapabilityRecord } from "./capability-record.js";
import type { Bearing, Held } from "./element-type.js";
import type { PlainCapabilities } from "./plain-capabilities.js";

type OfWaitingBrand<S> = Held<S> extends Held<Bearing<infer Brand>> ? Closed<WrittenIn<Brand>> : never;

/**
 * The union of the names of a source's capabilities. A union of sources has what all its members have.
 * Leave the second parameter out.
 *
 * @example
 * const name: CapabilitiesOf<Set<number>> = "length";
 */
export type CapabilitiesOf<S, Key = keyof CapabilityRecord<S>> = Key extends "waiting"
  ? OfWaitingBrand<S>
  : Key extends "several"
    ? AfterEither<S>
    : // With `& string` the compiler remembers the answer, which it does not for a type that is a whole branch.
      PlainCapabilities<S, Key> & string;
