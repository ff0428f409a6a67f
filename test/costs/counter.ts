// A copy of the library that counts its own steps. Probes alone would miss the work that it does on what it holds.
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { parseAst } from "rollup/parseAst";
import type { Library } from "../catalog/entry.js";

/** Built-in methods that take time in proportion to their result, and to their object. */
const COPYING = ["slice", "concat", "flat", "join"];
const SCANNING = ["shift", "unshift", "splice", "indexOf", "lastIndexOf", "includes", "reverse"];

/** The code, with a step for each call and each turn of a loop, and for each element that a built-in handles. */
function instrumented(code: string): string {
  const insertions: [at: number, text: string][] = [];
  const visit = (node: any): void => {
    const closings: typeof insertions = [];
    const around = ({ start, end }: any, before: string, after: string) => {
      insertions.push([start, before]);
      closings.push([end, after]);
    };
    const { type, body, callee } = node;
    if (/Function|^(For|While|DoWhile)/.test(type)) {
      if (body.type === "BlockStatement") insertions.push([body.start + 1, "meter.steps++;"]);
      else if (type === "ArrowFunctionExpression") around(body, "(meter.steps++, ", ")");
      else around(body, "{ meter.steps++; ", "}");
    }
    if (type === "SpreadElement") around(node.argument, "meter.charge(", ")");
    if (COPYING.includes(callee?.property?.name)) around(node, "meter.charge(", ")");
    if (SCANNING.includes(callee?.property?.name)) around(callee.object, "meter.charge(", ")");
    for (const child of Object.values<any>(node).flat()) if (child?.type) visit(child);
    insertions.push(...closings);
  };
  visit(parseAst(code));
  insertions.sort(([a], [b]) => a - b);
  return (
    insertions.map(([at, text], i) => code.slice(insertions[i - 1]?.[0] ?? 0, at) + text).join("") +
    code.slice(insertions.at(-1)![0])
  );
}

const meter = {
  steps: 0,
  charge(value: any) {
    if (Array.isArray(value)) meter.steps += value.length;
    return value;
  },
};

const [bundle] = buildSync({
  entryPoints: [fileURLToPath(new URL("../../src/index.ts", import.meta.url))],
  bundle: true,
  globalName: "library",
  target: "es2022",
  write: false,
}).outputFiles;

export const counted: Library = new Function("meter", `${instrumented(bundle.text)}; return library;`)(meter);

/** How many steps `counted` takes during `work`. */
export function stepsOf(work: () => unknown): number {
  const before = meter.steps;
  work();
  return meter.steps - before;
}
