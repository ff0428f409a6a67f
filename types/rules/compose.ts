import type { CapabilitiesOf } from "../capabilities-of.js";
import type { Capability, Supported } from "../capability.js";
import type { Branded, Held } from "../element-type.js";

export type RestrictRule<C extends Capability, Kept extends Capability> = [Extract<C, Kept>] extends [
  infer Both extends Capability,
]
  ? Supported<Both>
  : never;

/** What the members of an adaptor's class offer. It may offer both `length` and `infinite`, as no source has both. */
export type Offered<A> =
  Held<A> extends Held<Branded<unknown>>
    ? CapabilitiesOf<A>
    : CapabilitiesOf<Omit<A, "infinite">> | (A extends { readonly infinite: true } ? "infinite" : never);

type Lists<Names extends readonly unknown[], C> = Names extends unknown
  ? true extends { [K in keyof Names & `${number}`]: [Names[K]] extends [C] ? true : never }[keyof Names & `${number}`]
    ? true
    : false
  : never;

/** The names that are certain to be in the list: not those of a spread array, nor of an argument that is a union. */
export type Listed<Names extends readonly unknown[], C extends Capability = Capability> = C extends unknown
  ? false extends Lists<Names, C>
    ? never
    : C
  : never;

export interface ComposeListRules<S extends readonly unknown[]> {
  adapt: RestrictRule<CapabilitiesOf<S[0]>, CapabilitiesOf<S[1]>>;
  restrict: RestrictRule<CapabilitiesOf<S[0]>, CapabilitiesOf<S[1]>>;
}
