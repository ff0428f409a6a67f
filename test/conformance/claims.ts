// Holds values to what the compiler claimed for them.
import assert from "node:assert/strict";
import type { Capability } from "caprange";
import { checkRange } from "caprange/testing";
import { lib, MEMBERS } from "../laws/support/probes.js";
import { isRange, isUnsure, visit } from "../laws/support/read.js";
import type { Claims } from "./compiler.js";

/** Everything that either claims. */
export function merge(a: Claims = {}, b: Claims = {}): Claims {
  return {
    has: (a.has ?? b.has) && [...new Set([...(a.has ?? []), ...(b.has ?? [])])],
    element: (a.element ?? b.element) && merge(a.element, b.element),
    parts: (a.parts ?? b.parts)?.map((_, index) => merge(a.parts?.[index], b.parts?.[index])),
  };
}

const COMES_WITH: Partial<Record<Capability, string[]>> = {
  bidirectional: ["forward"],
  randomAccess: ["forward bidirectional length", "forward infinite"],
  slicing: ["forward length", "forward infinite"],
};

/** Asserts that a type shows the members of its capabilities and no others, and has what each comes with. */
export function assertCoherent({ has, members, element, parts = [] }: Claims): void {
  for (const inner of element ? [element] : parts) assertCoherent(inner);
  if (!has) return;
  assert.deepEqual(new Set(members), new Set(has.flatMap((capability) => MEMBERS[capability])));
  for (const capability of has) {
    const supported = COMES_WITH[capability]?.some((all) => all.split(" ").every((one) => has.join().includes(one)));
    assert.ok(supported ?? true, `the type has ${capability} without what it comes with: ${has}`);
  }
}

/** Asserts that a value, and the first ranges inside it, report all that was claimed. It reads the value. */
export function assertReports(value: any, { has, element, parts }: Claims, where = "the result"): void {
  if (value === undefined) return;
  parts?.forEach((part, index) => assertReports(value[index], part, `part ${index} of ${where}`));
  if (!has) return;
  assert.ok(isRange(value), `${where} is typed as a range, and is not one`);
  const missing = has.filter((capability) => !lib.capabilitiesOf(value).includes(capability));
  assert.ok(!missing.length, `${where} is typed with ${missing}, and lacks that`);
  if (element?.has ?? element?.parts) {
    visit(value, "loop", 3, (inner) => assertReports(inner, element, `an element of ${where}`));
  }
}

/** A range with only the members of `has`. */
function showingOnly(range: any, has: Capability[]): any {
  const shown: any = { infinite: has.includes("infinite"), assignable: has.includes("assignable") };
  for (const name of ["empty", "front", "popFront", ...has.flatMap((capability) => MEMBERS[capability])]) {
    const get = () => (typeof range[name] === "function" ? range[name].bind(range) : range[name]);
    const save = () => showingOnly(range.save(), has);
    Object.defineProperty(shown, name, { get: name === "save" ? () => save : get, set: (x) => (range[name] = x) });
  }
  return shown;
}

/**
 * Checks the laws of all that a range reports. One over a `joiner` or a `flatMap` reports capabilities that it may
 * yet find it lacks, so that is held to what its type claims.
 */
export function assertLawful(make: () => any, { has = [] }: Claims, expected: unknown[]): void {
  checkRange(isUnsure(make()) ? () => showingOnly(make(), has) : make, { expected, runs: 2 });
}
