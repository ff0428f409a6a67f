// Compiles every code block in the manual and every example in a doc comment against the built package, and runs it.
// `PAGE=sorting` checks only the blocks of the files whose path matches that.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { project, ROOT } from "../editor/project.js";

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
const filesIn = (folder: string, ending: string) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));
const lineOf = (text: string, index: number) => text.slice(0, index).split("\n").length;

const sources = [...filesIn("src", ".ts"), ...filesIn("types", ".ts")];

const isWanted = ({ where }: { where: string }) => new RegExp(process.env.PAGE ?? "").test(where);

// The reference repeats the doc comments, which are checked where they are written.
const pages = [...readdirSync(ROOT).filter((name) => name === "README.md"), ...filesIn("docs", ".md")];
const blocks = pages
  .filter((page) => !page.includes("generated"))
  .flatMap(blocksOf)
  .filter(isWanted);

/**
 * A word after "ts" says how a block is checked. A `fragment` quotes the source, a `continued` one goes on from the
 * block above, and one for `esnext` needs iterator helpers, so `.ci/run` runs it on Node 24.
 */
function blocksOf(page: string) {
  let code = "";
  return Array.from(read(page).matchAll(/^```ts(?: (\w+))?\n(.*?)^```/gms), ({ 1: kind, 2: own, input, index }) => {
    code = kind === "continued" ? code + own : own;
    return { where: `${page}:${lineOf(input, index)}`, kind, code };
  });
}

/** For each entry point, the names that it exports. */
const entryPoints = Object.entries<{ types?: string }>(JSON.parse(read("package.json")).exports).flatMap(
  ([path, { types }]) => {
    const lists = types ? [...read(types).matchAll(/^export (?:type )?\{(.*?)\}/gms)] : [];
    const names = lists.flatMap(([, list]) => list.split(",").map((item) => item.trim().split(" ").at(-1) ?? ""));
    return types ? [{ module: `caprange${path.slice(1)}`, names }] : [];
  },
);

/** An example has every export in scope. The block lets it declare a name that is also an export's. */
function withImports(code: string): string {
  if (/^import /m.test(code)) return code;
  const words = new Set(code.match(/\w+/g));
  const imports = entryPoints.map(
    ({ module, names }) => `import { ${names.filter((name) => words.has(name))} } from "${module}";`,
  );
  return `${imports.join(" ")} {\n${code}\n}`;
}

const examples = sources.flatMap((file) =>
  [...read(file).matchAll(/\* @example\n(.*?)(?=^ *\*( @|\/))/gms)].map((match) => ({
    where: `${file}:${lineOf(match.input, match.index)}`,
    kind: "example",
    code: withImports(match[1].replace(/^ *\* ?/gm, "")),
  })),
);

/**
 * Checks each `expression; // => literal` and each `expression; // throws TypeError: part of the message`, and skips
 * each statement that is meant not to compile.
 */
function runnable(code: string): string {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const edits: [start: number, end: number, text: string][] = [];
  let checked = 0;
  (function visit(node: ts.Node) {
    const leading = code.slice(node.pos, node.getStart());
    if (ts.isStatement(node) && leading.includes("@ts-expect-error")) {
      return void edits.push([node.getStart(), node.end, ";"]);
    }
    const shown = ts.isExpressionStatement(node) && /^ *\/\/ (=>|throws) (.*)/.exec(code.slice(node.end));
    if (!shown) return void ts.forEachChild(node, visit);
    checked++;
    const [expression, [, verb, outcome]] = [node.expression.getText(), shown];
    const check =
      verb === "=>"
        ? `shows(${expression}, ${outcome}\n);`
        : `await fails(async () => { ${expression}; }, ${quotation(outcome.replace(": ", ": …"))});`;
    edits.push([node.getStart(), node.end, check]);
  })(file);
  if (checked !== code.split(/\/\/ (?:=>|throws) /).length - 1) {
    return 'throw new Error("a `// =>` or a `// throws` follows no expression");';
  }
  const edited = edits.reduceRight((text, [start, end, by]) => text.slice(0, start) + by + text.slice(end), code);
  return `${edited}\nexport {};`;
}

/** Matches a message that has `text` in it, where `…` stands for anything. */
const quotation = (text: string) => new RegExp(text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("…", "[^]*"));

/** A reason after `@ts-expect-error` that starts as the compiler's messages do is a quotation, and may run on. */
const quotedErrors = (code: string) =>
  Array.from(code.matchAll(/@ts-expect-error ((?:Property '|Argument of|["…]).*(?:\n *\/\/ .*)*)/g), ([, text]) =>
    quotation(text.replace(/\n *\/\/ +/g, " ")),
  );

/** A block that is a test file is run by vitest, and the others by Node. */
const isTest = (code: string) => code.includes('from "vitest"');

const cases = [...blocks.filter(({ kind }) => kind !== "fragment"), ...examples.filter(isWanted)];
const { compile, path, read: readOutput, write } = project("@types/node", "@vue", "vitest", "tsd", "csv-parse");
let complaints: string[];
let failures: Record<number, string>;

beforeAll(() => {
  cases.forEach(({ code, kind }, index) => {
    write(`${index}.ts`, `${code}\nexport {};`);
    write(`run-${index}.ts`, isTest(code) || (kind === "esnext" && !("Iterator" in globalThis)) ? "" : runnable(code));
    write(`refused-${index}.ts`, quotedErrors(code).length ? `${code.replaceAll("@ts-", "")}\nexport {};` : "");
    if (isTest(code)) write(`${index}.test.ts`, code);
  });
  const files = (prefix: string) => cases.map((_, index) => `${prefix}${index}.ts`);
  complaints = ["es2022", "esnext"].flatMap((lib) => {
    const needsIt = (_: string, index: number) => (cases[index].kind === "esnext") === (lib === "esnext");
    const chosen = ["", "refused-"].flatMap((prefix) => files(prefix).filter(needsIt));
    if (chosen.length === 0) return [];
    return compile("typescript-7", chosen, { noEmit: true, lib: [lib], types: ["node"] }).split(/\n(?=\S)/);
  });
  compile("typescript-7", files("run-"), { noCheck: true });
  write(
    "run.js",
    `import { deepStrictEqual, rejects } from "node:assert";
    import { writeFileSync } from "node:fs";
    globalThis.shows = deepStrictEqual;
    globalThis.fails = rejects;
    const failures = {};
    for (let index = 0; index < ${cases.length}; index++) {
      await import(\`./run-\${index}.js\`).catch((error) => (failures[index] = String(error)));
    }
    writeFileSync("failures.json", JSON.stringify(failures));`,
  );
  spawnSync(process.execPath, ["run.js"], { cwd: path(""), timeout: 60_000 });
  failures = JSON.parse(readOutput("failures.json"));
}, 120_000);

test("the examples are found, and the compiler has nothing to say beyond them", () => {
  expect(examples.length).toBeGreaterThan(250);
  expect(complaints.filter((line) => line && !/^(refused-)?\d+\.ts\(/.test(line))).toEqual([]);
});

test.each(cases.map((block, index) => ({ ...block, index })))(
  "$where compiles and gives what it shows",
  ({ code, index }) => {
    expect(complaints.filter((line) => line.startsWith(`${index}.ts(`))).toEqual([]);
    expect(failures[index]).toBeUndefined();
    const refusals = complaints.filter((line) => line.startsWith(`refused-${index}.ts(`)).join("\n");
    for (const quoted of quotedErrors(code)) expect(refusals).toMatch(quoted);
  },
);

test.skipIf(process.env.PAGE && !cases.some(({ code }) => isTest(code)))(
  "the manual's test files pass under vitest",
  () => {
    const vitest = [path("node_modules/vitest/vitest.mjs"), "run", "--maxWorkers=1"];
    const { status, stdout, stderr } = spawnSync(process.execPath, vitest, { cwd: path(""), encoding: "utf8" });
    expect(status, stdout + stderr).toBe(0);
  },
  60_000,
);

test.each(blocks.filter(({ kind }) => kind === "fragment"))("$where quotes the source", ({ code }) => {
  const bare = (text: string) => text.replace(/\s/g, "");
  const quoted = bare(code).replace(/;$/, "");
  expect([...sources, ...filesIn("examples", ".ts")].some((file) => bare(read(file)).includes(quoted))).toBe(true);
});
