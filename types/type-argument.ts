import type { Rule } from "./capability.js";

/*
 * An array's `reduce<number[]>(…)` names the result. Our methods learn their element by inference from `this`, and a call
 * with a type argument infers nothing. So it cannot work, and these types put the remedy into its error.
 */

export type AnnotateSeed = "Leave out the type argument, and annotate the seed: [] as number[]";
export type AnnotateResult = "Leave out the type argument, and annotate the callback's result";

/** Admits any object. An alias, so that a user's declarations can spell it out. */
type Advice<Text> = { readonly toString: unknown; readonly " advice"?: Text | undefined };

/** Just `S`, unless nothing was inferred: inference replaces the default of `Seen` with the type of the receiver's `toString`. */
export type Advised<S, Seen, Text> = Seen extends true
  ? S & Advice<Text>
  : [Seen] extends [never]
    ? S & { toString: Seen }
    : S;

/** The default for a method that infers capabilities from `this`. No range has both, so the error shows the default notes. */
export type NoReceiver = Rule<"length" | "infinite">;
