import { unsafeCast } from "../../core/cast.js";
import { checkFunction, typeError } from "../../core/errors.js";
import { same } from "../sorted/order.js";

/**
 * The user's key, for the function `name`. The result throws where that turns out to need a second argument, as a
 * comparator or an equality does. `parseInt` declares two parameters and is a key all the same, so one that declares
 * two is only tried with two, once, when it has given what a missing argument leads to: `NaN` or `false`.
 */
export function keyOf<T, K>(name: string, key: (element: T) => K): (element: T) => K {
  checkFunction(name, key);
  if (key.length < 2) return key;
  let passed = false;
  const changes = (element: T, own: K): boolean => {
    try {
      return !same(own, unsafeCast<(a: T, b: T) => K>(key)(element, element));
    } catch {
      return false;
    }
  };
  return (element) => {
    const own = key(element);
    if ((own === own && own !== false) || (passed ||= !changes(element, own))) return own;
    throw typeError(name, "expected a key, (element) => value, got a function that needs a second argument");
  };
}
