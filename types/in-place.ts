import type { Branded, Held } from "./element-type.js";

type Places<S extends readonly unknown[], Element> = {
  [K in keyof S]: Held<Element> extends Held<S[K]> ? never : "mixed";
};

/** `"mixed"` for a tuple that has a place where some other of its elements may not go. */
export type Mixed<S> = S extends readonly unknown[] ? Extract<Places<S, S[number]>[number], "mixed"> : never;

type Kind<S> = S extends readonly unknown[] ? ([Mixed<S>] extends [never] ? "alike" : "mixed") : "alike";

interface Demands {
  alike: unknown;
  mixed: { readonly "the same type in every place": true };
}

/**
 * The parameter for a source that is written to. It refuses a tuple such as `[string, ...number[]]`, which no
 * constraint can tell from an array. It is a look-up, so that the compiler resolves it from a type parameter's constraint.
 * Inference ranks it below other parameters, so those that mention `S` must be `NoInfer`.
 */
export type InPlace<S> = S & Demands[Held<S> extends Held<Branded<unknown>> ? "alike" : Kind<S>];
