import { testSources } from "caprange/testing";
import fc from "fast-check";

/** Makes a finite user's range of any kind. */
export const anyFiniteSource = fc.constantFrom(
  ...Object.entries(testSources).flatMap(([name, make]) =>
    name.startsWith("endless") ? [] : [make as (values: unknown[]) => any],
  ),
);
