/**
 * The name of something a range can do beyond `empty`, `front` and `popFront()`.
 *
 * @example
 * const labels = <T, C extends Capability>(r: Range<T, C>) => map(r, String);
 *
 * @capability forward: It can be read more than once.
 * @capability bidirectional: It can be read from its end too.
 * @capability length: It knows how many elements it has, without counting.
 * @capability randomAccess: It jumps straight to any element.
 * @capability slicing: It cuts out any part without copying.
 * @capability assignable: Writing to it changes the data underneath.
 * @capability infinite: It never ends.
 * @remedy forward: `.memoize()`, to keep what has been read.
 * @remedy forward, bidirectional, length, randomAccess, slicing, seekable: `.toArray()`, to collect the elements first.
 * @remedy assignable: `.toArray()`, to work on a copy.
 * @remedy infinite: `.take(n)`, to stop after n elements.
 * @instead length: `.count()`, to count the elements by reading them.
 * @instead back: `.last()`, to read up to the last element.
 * @instead at, opIndex: `.drop(i).first()`, to step to the element.
 * @instead sort: `.toSorted(…)`, to sort a copy.
 * @instead reverse: `.toArray().reverse()`, to reverse a copy.
 */
export type Capability =
  "forward" | "bidirectional" | "length" | "randomAccess" | "slicing" | "assignable" | "infinite";

/*
 * Every propagation rule is a union of `Extract`, `Exclude` and `When`. None of them has an "else", so
 * widening an argument cannot add to a result. The rules of methods such as `lowerBound` are applied to a generic `C` as
 * they stand. There the compiler does not see through a `When` that is nested in another, so they use `KeptWith`.
 */

/**
 * `Then`, if `C` includes any of `Needed`. Nest it to ask for several capabilities at once.
 *
 * @example
 * const kept: When<"infinite" | "forward", "infinite", "length"> = "length";
 */
export type When<C, Needed extends Capability, Then extends Capability> = C extends Needed ? Then : never;

/** Wraps the body of a rule. A union written directly in an alias would show in hovers under that alias's name. */
export type Rule<C extends string> = C;

/** `C` and what it always comes with. */
export type Implied<C extends Capability> = Rule<C | When<C, "bidirectional" | "randomAccess" | "slicing", "forward">>;

/** `C` and all that follows from it. Only finite random access has `length`, and that kind has a back. */
export type Completed<C extends Capability> = Rule<
  Implied<C> | When<C, "length", When<C, "randomAccess", "bidirectional">>
>;

/** `C` without the capabilities that lack what they come with. */
export type Supported<C extends Capability> = Rule<
  | Extract<C, "forward" | "length" | "assignable" | "infinite">
  | When<
      C,
      "forward",
      | Extract<C, "bidirectional">
      | When<C, "length" | "infinite", Extract<C, "slicing">>
      | When<C, "infinite", Extract<C, "randomAccess">>
      | When<C, "bidirectional", When<C, "length", Extract<C, "randomAccess">>>
    >
>;

/** What an array can do: everything but go on for ever. */
export type ArrayCapability = Rule<Exclude<Capability, "infinite">>;

/** What a readonly array can do. */
export type ReadonlyArrayCapability = Rule<Exclude<Capability, "infinite" | "assignable">>;
