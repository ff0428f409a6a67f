import { unsafeCast } from "../../core/cast.js";
import { checkFunction, typeError } from "../../core/errors.js";
import { same } from "../sorted/order.js";
import { identified } from "./identity.js";
import type { Equals } from "./pair.js";

/**
 * The user's equality, for the function `name`. The result throws where that turns out to be a key, which would find
 * almost everything equal, or a comparator, which would find just the unequal so. `alike` says that both arguments are of one type, so either can be tried against itself.
 */
export function equality<A, B>(name: string, equals: Equals<A, B>, alike = false): Equals<A, B> {
  checkFunction(name, equals);
  if (equals === same) return (a, b) => same(a, b) || same(identified(name, a), identified(name, b));
  const withItself = (element: unknown): unknown => equals(unsafeCast(element), unsafeCast(element));
  if (equals.length !== 1) {
    return (a, b) => {
      const verdict = equals(a, b);
      if (!verdict || typeof verdict !== "number" || withItself(a) !== 0 || withItself(b) !== 0) return verdict;
      throw typeError(name, "expected an equality, (a, b) => boolean, got a comparator; test its result with === 0");
    };
  }

  return (a, b) => {
    if (withItself(a) === true && (!alike || withItself(b) === true)) return equals(a, b);
    throw keyForEquality(name);
  };
}

export function keyForEquality(name: string): TypeError {
  return typeError(
    name,
    "expected an equality, (a, b) => boolean, got a function of one element; for a key, use distinct, groupBy, chunkOn or map",
  );
}
