import type { Capability } from "../capability.js";
import type { Held } from "../element-type.js";

/** Inference matches one waiting conditional type with another, and so finds `P` in an `Outcome`. */
export type Waiting<P> = P extends unknown ? unknown : unknown;

/**
 * Those of `Keys` that are capabilities, exported so that the declarations of generic functions can name it.
 * Unlike `Extract`, it accepts the keys that are certain while the others are unknown.
 *
 * @example
 * const key: Among<"length" | "size"> = "length";
 */
export type Among<Keys> = Keys & AnyCapability<Asking<Keys>, Keys>;

/**
 * It waits with `Keys`. A plain union would multiply them by seven. Its constraint is the ceiling of the course, so
 * `avg(filter(r, test))` compiles where the constraints of both `r` and `avg` leave out `"infinite"`.
 */
type AnyCapability<Question, Keys> = Question extends "keys"
  ? Capability & BoundsIn<Keys>["accepts"]
  : Capability & BoundsIn<Keys>["ceiling"];

/**
 * For the constraint of a `keyof` that waits, the compiler puts `string` in its place. Otherwise `Key` is a certain key,
 * or `unknown`. Without the `& string` it would take both branches of `QuestionFor`.
 */
type Asking<Keys> = Keys extends infer Key ? QuestionFor<Key> & string : never;

type QuestionFor<Key> = unknown extends Key
  ? "keys"
  : string extends Key
    ? "constraint"
    : Key extends string
      ? "keys"
      : never;

/** What a course tells of itself. */
interface Bounds {
  /** What may be assigned to it, if it is also a key. */
  readonly accepts: unknown;
  /** The most that it can give. */
  readonly ceiling: unknown;
}

/** As in `Continuing`, a test against this is true at once if a course `P` is found. */
type Found<P> = P extends Bounds ? unknown : Held<keyof Waiting<P>>;

type BoundsIn<Keys> = Held<Keys> extends Found<infer P> ? (P extends Bounds ? P : Bounds) : Bounds;
