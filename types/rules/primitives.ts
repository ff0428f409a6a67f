import type { CapabilitiesOf } from "../capabilities-of.js";
import type { Capability, Rule, Supported } from "../capability.js";

export type TeeRule<C extends Capability> = Extract<C, "length" | "assignable" | "infinite">;

/** What the members of an adaptor's class offer. It may offer both `length` and `infinite`, as no source has both. */
export type Offered<A> =
  CapabilitiesOf<Omit<A, "infinite">> | (A extends { readonly infinite: true } ? "infinite" : never);

export type AdaptRule<C extends Capability, Offers extends Capability> = Rule<Supported<Extract<C, Offers>>>;
