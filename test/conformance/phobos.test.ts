// Phobos is the floor: each recorded expression has at least its capabilities, and the same elements.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as caprange from "caprange";
import { testSources } from "caprange/testing";
import { beforeAll, describe, it } from "vitest";
import { plain, PREFIX, thrownBy, WAYS } from "../laws/support/read.js";
import { assertCoherent, assertLawful, assertReports } from "./claims.js";
import { type Answer, askCompiler } from "./compiler.js";

interface Row {
  expression: string;
  rejected?: true;
  capabilities?: caprange.Capability[];
  values?: (unknown[] | null)[];
}

interface Table {
  data: { a: number[]; b: number[] }[];
  rows: Row[];
}

const [operations, pipelines] = ["table", "pipelines"].map((name): Table =>
  JSON.parse(readFileSync(new URL(`phobos/${name}.json`, import.meta.url), "utf8")),
);

/** A row's expression as the text of a function, with its sources spelt as this project spells them. */
function callOf({ expression }: Row): string {
  const body = expression.replaceAll(/(\w+)\((?:([ab])\))?/g, (_, name: string, array?: string) => {
    if (!array) return `$.${name}(`;
    if (name === "plainArray") return `[...${array}]`;
    return `testSources.${name}(${name.startsWith("endless") ? `${array}.length` : array})`;
  });
  return `($, a, b) => ${body}`;
}

const answers = new Map<Row, Answer>();

beforeAll(() => {
  const rows = [...operations.rows, ...pipelines.rows];
  const all = askCompiler(
    rows.map((row) => [callOf(row), "number[]", "number[]"]),
    'import { testSources } from "caprange/testing";',
  );
  rows.forEach((row, index) => answers.set(row, all[index]));
}, 120_000);

function checkType(row: Row, { claims, error }: Answer): void {
  if (row.rejected) {
    // Elsewhere we may offer more, but these cannot work without what Phobos asks for.
    if (/^(retro|dropBack|indexed)/.test(row.expression)) assert.ok(error, "it compiles");
    if (error) return;
  }
  assert.equal(error, undefined);
  assert.ok(claims.has, "its type is not a range");
  assertCoherent(claims);
  const lost = row.capabilities?.filter((capability) => !claims.has?.includes(capability)) ?? [];
  assert.ok(!lost.length, `Phobos offers ${lost}, and the type does not`);
}

function checkValues(row: Row, { claims }: Answer, { data }: Table, turn: number): void {
  const call = new Function("testSources", `return ${callOf(row)}`)(testSources);
  const endless = claims.has?.includes("infinite");
  data.forEach(({ a, b }, index) => {
    const make = () => call(caprange, a, b);
    const expected = row.values?.[index];
    if (row.rejected && index === 0) assertReports(make(), claims);
    if (!expected) return;
    assertReports(make(), claims);
    for (const way of WAYS) {
      const limit: number | undefined = endless ? Math.min(PREFIX, expected.length) : undefined;
      assert.deepEqual(plain(endless ? caprange.take(make(), limit!) : make(), way), expected.slice(0, limit));
    }
    if (index === turn % data.length) assertLawful(make, claims, expected);
  });
}

for (const [title, table] of Object.entries({ operations, pipelines })) {
  describe(`Phobos's ${title}:`, () => {
    const outermost = ({ expression }: Row): string => expression.split("(")[0];
    for (const name of new Set(table.rows.map(outermost))) {
      it(name, () => {
        const failures = table.rows.flatMap((row, turn) => {
          if (outermost(row) !== name) return [];
          const answer = answers.get(row)!;
          const error = thrownBy(() => {
            checkType(row, answer);
            if (!answer.error) checkValues(row, answer, table, turn);
          });
          return error ? [`${row.expression}: ${error}`] : [];
        });
        assert.ok(!failures.length, failures.join("\n"));
      });
    }
  });
}
