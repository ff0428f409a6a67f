import type { Cursor } from "./cursor.js";
import { describe } from "./errors.js";
import { FINITE, FORWARD, INFINITE, MEMOIZED, namesOf, UNSURE } from "./flags.js";

const SHOWN = 5;

/** What Node's `console.log` passes to an object that prints itself. `toString` passes none of it. */
export type Inspection = [
  depth?: number | null,
  options?: { maxArrayLength?: number | null | undefined },
  inspect?: (value: unknown, options: object) => string,
];

/** The ranges and containers that are being printed, outermost first. Node's own list does not reach through ours. */
const printing: object[] = [];
/** Once one has been met inside itself, no more are opened: each could lead to all the others again. */
let circular = false;

/** `label` and the first few of `elements`, for the range or container `owner`. */
export function print(owner: object, label: string, elements: () => Cursor<unknown>, ...node: Inspection): string {
  const [, options, inspect] = node;
  const depth = node[0] ?? Infinity;
  // Within Node's default depth a cycle ends by itself. A range may also make a new one of itself on each read.
  if (depth > 1 && (printing.includes(owner) || printing.length > 20)) return ((circular = true), "[Circular]");
  if (depth < 0 || circular) return `[${label.split("<")[0]}]`;
  const most = Math.min(SHOWN, options?.maxArrayLength ?? SHOWN);
  const parts: string[] = [];
  let copy: Cursor<unknown> | undefined;
  printing.push(owner);
  try {
    copy = elements();
    // This makes `joiner` and `flatMap` throw at an inner single pass or infinite range, before touching it.
    if (copy.flags & UNSURE) copy.demand(FORWARD | FINITE | MEMOIZED);
    for (; parts.length < most && !copy.empty(); copy.popFront()) {
      parts.push(inspect ? inspect(copy.front(), { ...options, depth: depth - 1 }) : show(copy.front()));
    }
    if (!copy.empty()) parts.push("…");
  } catch (error) {
    // A logger or a failing test that prints a broken range must still get to say what it was saying.
    parts.push(copy && copy.flags & UNSURE ? "…" : `<throws ${String(error)}>`);
  }
  printing.pop();
  circular &&= printing.length > 0;
  return `${label} [${parts.join(", ")}]`;
}

/** Shows the capabilities, and the first few elements where reading them uses nothing up. */
export function printRange(owner: object, cursor: Cursor<unknown>, ...node: Inspection): string {
  const label = `Range<${namesOf(cursor.flags).join(" | ") || "single pass"}>`;
  const readable = (cursor.flags & (FORWARD | INFINITE | MEMOIZED)) === FORWARD;
  return readable ? print(owner, label, () => cursor.save(), ...node) : label;
}

function show(element: unknown, depth = 0): string {
  if (Array.isArray(element)) {
    // An array may hold itself.
    if (depth > 1) return describe(element);
    const parts = element.slice(0, SHOWN).map((inner) => show(inner, depth + 1));
    return `[${parts.join(", ")}${element.length > SHOWN ? ", …" : ""}]`;
  }
  return typeof element === "object" && element?.toString ? String(element) : describe(element);
}
