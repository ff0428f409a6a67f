import { type Cursor } from "./cursor.js";
import { describe } from "./errors.js";
import { FORWARD, INFINITE, namesOf, UNSURE } from "./flags.js";

const SHOWN = 5;

/** Shows the capabilities, and the first few elements where reading them uses nothing up. */
export function print(cursor: Cursor<unknown>, show: (element: unknown) => string = showElement): string {
  const label = `Range<${namesOf(cursor.flags).join(" | ") || "single pass"}>`;
  if ((cursor.flags & (FORWARD | INFINITE)) !== FORWARD) return label;
  const parts: string[] = [];
  try {
    const copy = cursor.save();
    // This makes `joiner` and `flatMap` throw at an inner single pass, before touching it.
    if (copy.flags & UNSURE) copy.demand(FORWARD);
    for (; parts.length < SHOWN && !copy.empty(); copy.popFront()) parts.push(show(copy.front()));
    if (!copy.empty()) parts.push("…");
  } catch (error) {
    // A logger or a failing test that prints a broken range must still get to say what it was saying.
    parts.push(cursor.flags & UNSURE ? "…" : `<throws ${String(error)}>`);
  }
  return `${label} [${parts.join(", ")}]`;
}

function showElement(element: unknown, depth = 0): string {
  if (Array.isArray(element)) {
    // An array may hold itself.
    if (depth > 1) return describe(element);
    const parts = element.slice(0, SHOWN).map((inner) => showElement(inner, depth + 1));
    return `[${parts.join(", ")}${element.length > SHOWN ? ", …" : ""}]`;
  }
  return element instanceof Object && typeof element !== "function" ? String(element) : describe(element);
}
