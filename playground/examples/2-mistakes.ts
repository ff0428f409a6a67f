// Mistakes that do not compile
import { from, repeat, sort } from "caprange";

// Each mistake is marked as expected. Put the caret on one to see
// why it is refused, or delete its comment to see the error.
export function mistakes(names: readonly string[]) {
  from(/* caret */ new Set(names))
    .map((name) => name.trim())
    // @ts-expect-error a Set cannot be read from its end
    .retro();

  from(names)
    .filter((name) => name !== "")
    // @ts-expect-error a filter cannot jump to its tenth element
    .at(9);

  // @ts-expect-error this would never return
  from(repeat("na")).enumerate().toArray();

  // @ts-expect-error sorting in place writes to a readonly array
  sort(from(names));
}

// A generator can be read only once. A second read would be
// silently empty, so the range throws instead.
function* visitors() {
  yield* ["Ada", "Grace"];
}
const once = from(visitors());
console.log(once.toArray());
try {
  once.toArray();
} catch (error) {
  console.log(String(error));
}
