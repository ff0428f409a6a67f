// Asks the real compiler what the built declarations say about expressions.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Capability } from "caprange";
import { NAMES } from "../../src/core/flags.js";
import { MEMBERS } from "../laws/support/probes.js";

/** What a type claims for the ranges in a value. */
export interface Claims {
  any?: true;
  /** For a range: what `CapabilitiesOf` says, which of the capabilities' members are visible, and its element. */
  has?: Capability[];
  members?: string[];
  element?: Claims;
  /** For a tuple. */
  parts?: Claims[];
}

export interface Answer {
  claims: Claims;
  error?: string;
}

const inRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** A template type that lists, as JSON, each name that is in the union `of`. It starts with a spare 0. */
const listed = (names: readonly string[], of: string): string =>
  `[0${names.map((name) => `\${"${name}" extends ${of} ? ',"${name}"' : ""}`).join("")}]`;

// The claims are spelt as JSON in a string literal type, which the emitted declarations then show in full.
const PRELUDE = `import * as caprange from "caprange";
type Claims<R, V = NonNullable<R>> = 0 extends 1 & R ? '{"any":true}'
  : [V] extends [never] ? "{}"
  : [V] extends [{ " brand": unknown }] ? \`{"has":${listed(NAMES, "caprange.CapabilitiesOf<V>")},"members":${listed(
    Object.values(MEMBERS).flat(),
    "keyof V",
  )},"element":\${Claims<caprange.ElementType<V>>}}\`
  : [V] extends [readonly [infer A, infer B]] ? \`{"parts":[\${Claims<A>},\${Claims<B>}]}\`
  : [V] extends [readonly [infer A, infer B, infer C]] ? \`{"parts":[\${Claims<A>},\${Claims<B>},\${Claims<C>}]}\`
  : "{}";
declare function on<A, B>(): <R>(call: ($: typeof caprange, a: A, b: B) => R) => Claims<R>;`;

/** The text of a function `($, a, b) => …`, and the types of `a` and `b`. */
export type Question = [call: string, a?: string, b?: string];

export function askCompiler(questions: Question[], declarations = ""): Answer[] {
  assert.ok(existsSync(inRoot("dist/index.d.ts")), "these tests read dist/; run npm run build first");
  const lines = `${PRELUDE}\n${declarations}`.split("\n");
  const askedAt = new Map<number, number>();
  questions.forEach(([call, a = "never", b = "never"], id) => {
    for (const line of `export const q${id} = on<${a}, ${b}>()(${call});`.split("\n"))
      askedAt.set(lines.push(line), id);
  });
  const compilerOptions = {
    strict: true,
    target: "es2022",
    module: "nodenext",
    types: [],
    skipLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    paths: { caprange: [inRoot("dist/index.d.ts")], "caprange/*": [inRoot("dist/*/index.d.ts")] },
  };

  const folder = mkdtempSync(join(tmpdir(), "caprange-"));
  try {
    writeFileSync(join(folder, "questions.mts"), lines.join("\n"));
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ files: ["questions.mts"], compilerOptions }));
    const tsc = [inRoot("node_modules/typescript-7/bin/tsc"), "--pretty", "false"];
    const { stdout, stderr } = spawnSync(process.execPath, tsc, { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 });
    assert.ok(existsSync(join(folder, "questions.d.mts")), `${stdout}${stderr}`.slice(0, 2000));

    const answers: Answer[] = questions.map(() => ({ claims: { any: true } }));
    const emitted = readFileSync(join(folder, "questions.d.mts"), "utf8");
    for (const [, id, literal] of emitted.matchAll(/const q(\d+): (".*");/g)) {
      answers[Number(id)].claims = JSON.parse(JSON.parse(literal).replaceAll(/\[0,?/g, "["));
    }
    for (const [, line, code, message] of stdout.matchAll(/^questions\.mts\((\d+),\d+\): error TS(\d+): (.*)/gm)) {
      const id = askedAt.get(Number(line));
      assert.ok(id !== undefined, message);
      // Codes from 7000 complain of an implicit `any`, where a call's text has lost an annotation.
      if (!/^70\d\d$/.test(code)) answers[id].error ??= message.slice(0, 300);
    }
    return answers;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
