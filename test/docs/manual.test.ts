// What the manual names and links to is there.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as caprange from "caprange";
import lodash from "lodash";
import { describe, expect, test } from "vitest";
import { ROOT } from "../editor/project.js";

const read = (page: string) => readFileSync(join(ROOT, page), "utf8");
const matches = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), (match) => match[1]);
const prose = (page: string) => read(page).replace(/```.*?```/gs, "");
const pagesIn = (folder: string) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `${folder}/${name}`);

const [manual, generated] = [pagesIn("docs"), pagesIn("docs/generated")];

test("the README links to each page", () => {
  expect(manual.filter((page) => !read("README.md").includes(`](${page})`))).toEqual([]);
});

test.each(["README.md", ...manual, ...generated])("each link of %s leads to a file, and to its heading", (page) => {
  const anchor = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const broken = matches(prose(page).replace(/`.*?`/g, ""), /\]\(([^):]+)\)/g).filter((link) => {
    const [file, wanted] = link.split("#");
    const target = file ? join(dirname(page), file) : page;
    if (!existsSync(join(ROOT, target))) return true;
    return wanted && !matches(prose(target), /^#+ (.*)/gm).some((heading) => anchor(heading) === wanted);
  });
  expect(broken).toEqual([]);
});

describe("the table of names from arrays, lodash and iterator helpers", () => {
  const rows = matches(read("docs/coming-from-javascript.md"), /^\|(.*)\|$/gm).map((row) => row.split("|"));
  const code = (column: number) => rows.flatMap((row) => matches(row[column], /`([^`]+)`/g));
  const pipeline = caprange.from([1]).toSorted();

  test("gives as ours only functions and methods that exist", () => {
    // What starts a piece of code or is called in it, but for `test`, which stands for the reader's own function.
    const functions = code(1).flatMap((text) => matches(text, /(^\w+|(?<![.\w])(?!test)\w+(?=\())/g));
    const meantOtherwise = rows.flatMap(([known]) => matches(known, /\*\*`(\w+)`/g));
    const methods = [...code(1), ...code(2)].flatMap((text) => matches(text, /\.(?<!\.\.)(\w+)/g));
    expect(Math.min(functions.length, meantOtherwise.length, methods.length)).toBeGreaterThan(10);
    expect([...functions, ...meantOtherwise].filter((name) => !(name in caprange))).toEqual([]);
    expect(methods.filter((name) => !(name in pipeline))).toEqual([]);
  });

  test("has each name of ours that arrays, strings or lodash have too", () => {
    const shared = Object.keys(caprange).filter((name) => name in [] || name in String.prototype || name in lodash);
    expect(shared.filter((name) => !code(0).includes(name))).toEqual([]);
  });
});

test("each function that changes data in place is listed as one", () => {
  const inPlace = generated.flatMap((page) => matches(prose(page).replace(/<!--.*/g, ""), /^## (\w+)\s+In place/gm));
  const section = read("docs/pipelines.md")
    .split(/^## /m)
    .find((text) => text.startsWith("Changing data in place"))!;
  const listed = matches(section, /^These work in place:([^.]*)/gm).flatMap((list) => matches(list, /`(\w+)`/g));
  expect(listed.sort()).toEqual(inPlace.sort());
  expect(listed).toContain("sortBy");
});

test("the reference's signatures name only types that a reader can look up", () => {
  const exported = matches(read("docs/generated/types.md"), /^\| `(\w+)`/gm);
  const builtIn = ["ArrayLike", "AsyncIterable", "PromiseLike", "Context"];
  const unknown = generated.flatMap((page) =>
    matches(read(page), /(?<=^## .*\n\n.*\n```ts\n)([^`]*)/gm)
      .concat(matches(read(page), /^\| `([^`]*: [^`]*)`/gm))
      .flatMap((signature) => matches(signature, /\b([A-Z]\w+)/g))
      .filter((name) => ![...exported, ...builtIn].includes(name) && !(name in globalThis))
      .filter((name) => !read(page).includes(`\n## ${name}\n`))
      .map((name) => `${page}: ${name}`),
  );
  expect(unknown, "say what each stands for in scripts/generate/signatures.js").toEqual([]);
});
