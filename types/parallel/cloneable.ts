type Primitive = string | number | bigint | boolean | null | undefined;

interface BlobLike {
  readonly size: number;
  arrayBuffer(): unknown;
}

/** These have methods, and still have them on arrival. */
type BuiltIn = Date | RegExp | Error | ArrayBufferLike | ArrayBufferView | BlobLike;

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- classes must match too
type Uncloneable = Function | symbol;

/** `T` with `never` in place of each function or symbol. Each level is worked out on demand, so `T` may be recursive. */
type Cloneable<T> = T extends Uncloneable
  ? never
  : T extends Primitive | BuiltIn
    ? T
    : T extends ReadonlyMap<infer Key, infer Value>
      ? ReadonlyMap<Cloneable<Key>, Cloneable<Value>>
      : T extends ReadonlySet<infer Element>
        ? ReadonlySet<Cloneable<Element>>
        : T extends readonly (infer Element)[]
          ? readonly Cloneable<Element>[]
          : T extends object
            ? { [Key in keyof T]: Cloneable<T[Key]> }
            : T;

/** While `T` is unknown the compiler reads this as `"crosses"`, because it ignores a branch that is `any`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above; it never reaches a user's type
type Verdict<T> = [T] extends [Cloneable<T>] ? "crosses" : any;

/**
 * Intersected with a parameter's type, it refuses the argument if a `T` is known not to cross threads. It is a
 * look-up so that generic callers compile. The compiler's error quotes the missing key.
 */
export type Crossing<T, What extends string> = {
  crosses: unknown;
  [refused: number]: Record<`${What} cannot cross threads with a function, a method or a symbol in it`, never>;
}[Verdict<T>];
