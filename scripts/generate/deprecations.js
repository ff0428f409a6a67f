// What some methods say beyond their functions: that they are deprecated, for all calls or for some.

/**
 * `from(a).concat(b).sort()` is how JavaScript says "on a copy", and here it rewrites `a` and `b`. So these are deprecated
 * as methods, each with the method to use instead.
 */
const IN_PLACE = {
  partition: "toPartitioned(test)",
  reverse: "toReversed()",
  sort: "toSorted(compare)",
  sortBy: "toSorted(ascending(key))",
};

/** Why the method `name` is deprecated, if it is. */
export const deprecation = (name) =>
  IN_PLACE[name] &&
  `This rewrites the data under the pipeline, even after \`slice\`, \`filter\` or \`concat\`. \`.${IN_PLACE[name]}\` leaves it alone. To work in place, call the function \`${name}\`, which is not deprecated.`;

const SPLITS =
  "This splits a string into its characters, where an array's `flatMap` keeps it whole. Return `[text]` to keep it, or `[...text]` to split it.";

/**
 * The doc comment and the signature of each overload of a method. `flatMap` gets one for a callback that returns a string.
 * Its function does not, because an overloaded function stops being generic when it is passed to another.
 */
export function overloads(name, doc, signature) {
  if (name !== "flatMap") return [[{ ...doc, deprecated: deprecation(name) }, signature]];
  const forStrings = signature.replace(
    />\((this: .*),fn: (.*)\): /s,
    ", Fn = unknown>($1, fn: Fn & ($2), ...none: IfItSplits<Fn, ElementType<S>>): ",
  );
  return [
    [{ ...doc, deprecated: SPLITS }, forStrings],
    // The first overload has typed the callback's parameter by now, and a generic function's own `S` would be inferred from it.
    [doc, signature.replace("(element: ElementType<S>)", "(element: NoInfer<ElementType<S>>)")],
  ];
}
