// Compiles every code block in the manual and every example in a doc comment against the built package, and runs it.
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

// The reference repeats the doc comments, which are checked where they are written.
const pages = [...readdirSync(ROOT).filter((name) => name === "README.md"), ...filesIn("docs", ".md")];
const blocks = pages
  .filter((page) => !page.includes("generated"))
  .flatMap((page) =>
    [...read(page).matchAll(/^```ts( fragment)?\n(.*?)^```/gms)].map((match) => ({
      where: `${page}:${lineOf(match.input, match.index)}`,
      fragment: Boolean(match[1]),
      code: match[2],
    })),
  );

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
    code: withImports(match[1].replace(/^ *\* ?/gm, "")),
  })),
);

/** Compares each `expression; // => literal`, and skips each statement that is meant not to compile. */
function runnable(code: string): string {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const edits: [start: number, end: number, text: string][] = [];
  let compared = 0;
  (function visit(node: ts.Node) {
    const leading = code.slice(node.pos, node.getStart());
    if (ts.isStatement(node) && leading.includes("@ts-expect-error")) {
      return void edits.push([node.getStart(), node.end, ";"]);
    }
    const shown = ts.isExpressionStatement(node) && /^ *\/\/ => (.*)/.exec(code.slice(node.end));
    if (!shown) return void ts.forEachChild(node, visit);
    compared++;
    edits.push([node.getStart(), node.end, `shows(${node.expression.getText()}, ${shown[1]}\n);`]);
  })(file);
  if (compared !== code.split("// => ").length - 1) return 'throw new Error("a `// =>` follows no expression");';
  const edited = edits.reduceRight((text, [start, end, by]) => text.slice(0, start) + by + text.slice(end), code);
  return `${edited}\nexport {};`;
}

/** A block that is a test file is run by vitest, and the others by Node. */
const isTest = (code: string) => code.includes('from "vitest"');

const cases = [...blocks.filter(({ fragment }) => !fragment), ...examples];
const { compile, path, read: readOutput, write } = project("@types/node", "vitest", "tsd");
let complaints: string[];
let failures: Record<number, string>;

beforeAll(() => {
  cases.forEach(({ code }, index) => {
    write(`${index}.ts`, `${code}\nexport {};`);
    write(`run-${index}.ts`, isTest(code) ? "" : runnable(code));
    if (isTest(code)) write(`${index}.test.ts`, code);
  });
  const files = (prefix: string) => cases.map((_, index) => `${prefix}${index}.ts`);
  complaints = compile("typescript-7", files(""), { noEmit: true, types: ["node"] }).split(/\n(?=\S)/);
  compile("typescript-7", files("run-"), { noCheck: true });
  write(
    "run.js",
    `import { deepStrictEqual } from "node:assert";
    import { writeFileSync } from "node:fs";
    globalThis.shows = deepStrictEqual;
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
  expect(complaints.filter((line) => line && !/^\d+\.ts\(/.test(line))).toEqual([]);
});

test.each(cases.map(({ where }, index) => ({ where, index })))(
  "$where compiles and gives what it shows",
  ({ index }) => {
    expect(complaints.filter((line) => line.startsWith(`${index}.ts(`))).toEqual([]);
    expect(failures[index]).toBeUndefined();
  },
);

test("the manual's test files pass under vitest", () => {
  const vitest = [path("node_modules/vitest/vitest.mjs"), "run", "--maxWorkers=1"];
  const { status, stdout, stderr } = spawnSync(process.execPath, vitest, { cwd: path(""), encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
}, 60_000);

test.each(blocks.filter(({ fragment }) => fragment))("$where quotes the source", ({ code }) => {
  const bare = (text: string) => text.replace(/\s/g, "");
  const quoted = bare(code).replace(/;$/, "");
  expect([...sources, ...filesIn("examples", ".ts")].some((file) => bare(read(file)).includes(quoted))).toBe(true);
});
