import type { IsAny, IsEqual, IsNever } from "type-fest";
import { unsafeCast } from "../core/cast.js";
import { describe, typeError } from "../core/errors.js";
import { ALL, NAMES, namesOf } from "../core/flags.js";
import type { CapabilitiesOf, Capability, ElementType, Source } from "../index.js";
import { flagsOf } from "../sources/open.js";
import { notASource } from "../sources/recognise.js";

/*
 * An assertion fails through its `this` parameter, whose type is then the difference in words. That works with
 * no arguments, and the compiler prints it in one line.
 */
type Verdict<Fault, Difference> = [Fault] extends [never]
  ? [Difference] extends [never]
    ? unknown
    : Difference
  : Fault;

type Missing<Wanted extends Capability, C> =
  IsAny<Wanted> extends true ? "the names are any" : `missing: ${Exclude<Wanted, C>}`;
type Unexpected<Present> = `unexpected: ${Present & string}`;

/**
 * Assertions about a source with the elements `T` and the capabilities `C`. Each returns the same, for chaining.
 *
 * @example
 * const expectation: RangeExpectation<string, "forward" | "bidirectional"> = expectRange("ab");
 */
export interface RangeExpectation<T, C, Fault = never> {
  /** Compiles only if the type has all of these. Given a value, it also checks that at run time. */
  toHave<Names extends Capability = never>(this: Verdict<Fault, Missing<Names, C>>, ...names: Names[]): this;
  /** Compiles only if the type has none of these. A value may have more than its type, so it is not checked. */
  toLack<Names extends Capability = never>(
    this: Verdict<Fault, Unexpected<Extract<C, Names>>>,
    ...names: Names[]
  ): this;
  /** `toHave` these, and `toLack` all others. */
  toHaveExactly<Names extends Capability = never>(
    this: Verdict<Fault, Missing<Names, C> | Unexpected<Exclude<C, Names>>>,
    ...names: Names[]
  ): this;
  /** Compiles only if the element type is exactly `Expected`. */
  toHaveElement<Expected>(
    this: Verdict<Fault, IsEqual<T, Expected> extends true ? never : { expectedElement: Expected; actualElement: T }>,
  ): this;
}

/**
 * Asserts what the type of a source says. A false assertion is a compile error that names the difference.
 * Pass a value, or only a type: `expectRange<Mine>()`. Every assertion fails for `any` and `never`.
 *
 * `toHave`, `toLack` and `toHaveExactly` take capabilities, as arguments or as one type argument. `toHaveElement` takes
 * the exact element type, so `any` matches only `any`. Absence is checked only in the type, as a value may have more.
 *
 * @example
 * expectRange(retro([1, 2])).toHave("randomAccess").toLack("infinite").toHaveElement<number>();
 * expectRange<Set<string>>().toHaveExactly("forward", "length");
 *
 * @needs Any source. It is not read or moved.
 * @cost O(1).
 */
export function expectRange<S extends Source = never>(
  ...source: [source: S] | []
): RangeExpectation<
  ElementType<S>,
  CapabilitiesOf<S>,
  IsAny<S> extends true ? "the type is any" : IsNever<S> extends true ? "the type is never" : never
> {
  const flags = source.length ? flagsOf("expectRange", source[0]) : ALL;
  if (flags === undefined) throw notASource("expectRange", source[0]);
  const actual = namesOf(flags);
  const known = (...names: Capability[]): unknown => {
    for (const name of names) {
      if (!NAMES.includes(name)) throw typeError("expectRange", `${describe(name)} is not a capability`);
    }
    return expectation;
  };
  const toHave = (...names: Capability[]): unknown => {
    known(...names);
    const missing = names.filter((name) => !actual.includes(name));
    if (missing.length) throw typeError("expectRange", `missing: ${missing.join(", ")}`);
    return expectation;
  };
  const expectation = { toHave, toHaveExactly: toHave, toLack: known, toHaveElement: known };
  return unsafeCast(expectation);
}
