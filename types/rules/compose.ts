import type { PlainCapabilities } from "../plain-capabilities.js";
import type { Capability, Supported } from "../capability.js";

export type RestrictRule<C extends Capability, Kept extends Capability> = [Extract<C, Kept>] extends [
  infer Both extends Capability,
]
  ? Supported<Both>
  : never;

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
  adapt: RestrictRule<PlainCapabilities<S[0]>, PlainCapabilities<S[1]>>;
  restrict: RestrictRule<PlainCapabilities<S[0]>, PlainCapabilities<S[1]>>;
}
