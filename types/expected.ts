/*
 * `const all: Event[] = xs.map((n) => ({ kind: "a", n }))` compiles because the type expected of the result reaches the
 * literal, which then keeps `"a"`. The compiler cannot work back from `ElementType<S>` to `S`, so these types carry the
 * expected element, `Wanted`, from a function's result to its argument. They only guide literals, and then vanish.
 * A user's declarations can spell out an alias but not a private interface or a recursive type, so they use neither.
 */

/** The literals in `T`, but for those of `boolean` and of enums: `[true]` must stay a `boolean[]` to be written to. */
type Literals<T, Whole = T> = T extends string
  ? `${T}` extends T
    ? T
    : never
  : T extends number
    ? number extends T
      ? never
      : T
    : T extends boolean
      ? boolean extends Whole
        ? never
        : T
      : never;

type Fields<T> = T extends object ? { [K in keyof T as K]: Literals<T[K]> } : never;

/** The literals in `T`, two levels deep. The `as` keeps a tuple's places without making a tuple. */
type Outline<T> = Literals<T> | (T extends object ? { [K in keyof T as K]: Literals<T[K]> | Fields<T[K]> } : never);

/** While `T` is unknown, the `infer` hides that this may be a string, which would keep every literal from widening. */
type Hint<T> = Outline<T> extends infer Found ? Found : never;

/** Just `Element`, but a call infers `Wanted` from what is expected of it. */
export type Wanting<Element, Wanted, Called> = [Called] extends [never] ? Wanted : Element;

/**
 * Just `S`, once the call has looked at the argument: that replaces the default of `Called` with the type of its `toString`.
 * Until then it is `Expected`, if anything is `Wanted`.
 */
type Until<S, Expected, Wanted, Called> = Called extends true
  ? unknown extends Wanted
    ? S
    : NoInfer<Expected>
  : [Called] extends [never]
    ? S & { toString: Called }
    : S;

/** The source `S`, whose literals are read as a `Wanted` would have them. */
export type Guided<S, Wanted, Called> = Until<S, Iterable<Hint<Wanted>>, Wanted, Called>;

/** The same for a list of sources. */
export type AllGuided<S extends unknown[], Wanted, Called> = Until<S, Iterable<Hint<Wanted>>[], Wanted, Called>;
