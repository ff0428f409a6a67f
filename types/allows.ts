import type { CapabilitiesOf } from "./capabilities-of.js";
import type { Branded, Held } from "./element-type.js";

/*
 * What an argument allows, where that depends on its own capabilities. A signature passes it to `AfterAll`.
 */

/** What a separator allows. `never` stands for no separator. */
export type SeparatorAllows<S> = [S] extends [never]
  ? "bidirectional" | "assignable"
  : Extract<CapabilitiesOf<S>, "bidirectional">;

/** What the members of an adaptor's class offer. It may offer both `length` and `infinite`, as no source has both. */
export type Offered<A> =
  Held<A> extends Held<Branded<unknown>>
    ? CapabilitiesOf<A>
    : CapabilitiesOf<Omit<A, "infinite">> | (A extends { readonly infinite: true } ? "infinite" : never);
