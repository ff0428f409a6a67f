import type { Proven, Settled } from "./after/known.js";
import type { Capability } from "./capability.js";

/*
 * A note is a string such as "filter lost length, slicing" or "Set never had bidirectional". It is the last argument of
 * `Range` and its relatives, and no member uses it: the compiler prints it, but the type is the same without it.
 */

type Word<Name extends string, Missing> = Name extends Missing ? ` ${Name},` : "";

/** `infinite` is left out, as no member goes missing with it. */
type Words<M> =
  `${Word<"length", M>}${Word<"forward", M>}${Word<"bidirectional", M>}${Word<"randomAccess", M>}${Word<"slicing", M>}${Word<"assignable", M>}${Word<"seekable", M>}`;

type NamedIn<Text> = Text extends `${infer Name}, ${infer Rest}` ? Name | NamedIn<Rest> : Text;

type Note<Start extends string, Missing> = Words<Missing> extends `${infer Text},` ? `${Start}${Text}` : never;

/** The notes `Why` without the capabilities `Has`: after `memoize`, it no longer matters what lost `forward`. */
type StillTrue<Why, Has> = Why extends `${infer Step} lost ${infer Text}`
  ? Note<`${Step} lost`, Exclude<NamedIn<Text>, Has>>
  : Why extends `${infer Name} never had ${infer Text}`
    ? Note<`${Name} never had`, Exclude<NamedIn<Text>, Has>>
    : never;

/**
 * Whether no part of `T` waits for a type parameter. A note that waited would grow with each step of a generic function,
 * so there is none.
 */
export type IsKnown<T, Called> = Proven<Settled<T>, Called>;

/** The notes after `Step`, which made the capabilities `Has` of `Had`. `Why` are the notes before it. */
export type Told<Step extends string, Had, Has, Why, Called> =
  IsKnown<Has | Why, Called> extends true ? StillTrue<Why, Had | Has> | Note<`${Step} lost`, Exclude<Had, Has>> : never;

/** The note of the source `Name`, which has only the capabilities `Has`. */
export type NeverHad<Name extends string, Has = never, All = Capability> = Note<`${Name} never had`, Exclude<All, Has>>;
