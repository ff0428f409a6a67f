import { readFileSync } from "node:fs";
import * as caprange from "caprange";
import { describe, expect, it } from "vitest";
import { PHOBOS } from "./phobos-names.js";

const read = (url: URL) => readFileSync(url, "utf8");
const page = read(new URL("../../docs/phobos.md", import.meta.url));
const sections = new Map(page.split(/^## /m).map((section) => [section.split("\n")[0], section]));

const matches = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), (match) => match[1]);

/** The types that a module exports, which leave no trace at run time. */
function typesOf(module: URL): string[] {
  const source = read(module);
  return [
    ...matches(source, /export type \{([^}]*)\}/g).flatMap((list) => matches(list, /(\w+)/g)),
    ...matches(source, /export \* from "(.*)\.js"/g).flatMap((path) => typesOf(new URL(`${path}.ts`, module))),
  ];
}

/** In each piece of code: the name that it starts with, and every function that it calls. */
const namesIn = (text: string) =>
  matches(text, /`([^`]+)`/g).flatMap((code) => matches(code, /(^\w+|(?<![.\w])\w+(?=\())/g));

/** The names in one column of a section's table, and those that it lists as the same in both libraries. */
function listed(section: string, column: number): string[] {
  const cells = matches(section, /^\|(.*)\|$/gm).map((row) => row.split(/(?<!\\)\|/)[column]);
  return [...cells, ...matches(section, /^Same name:([^.]*)/gm)].flatMap(namesIn);
}

describe("docs/phobos.md", () => {
  const mapped = [...Object.keys(PHOBOS), "Names from elsewhere"].flatMap((title) => listed(sections.get(title)!, 1));

  it.each(Object.entries(PHOBOS))("maps each name of %s once", (module, names) => {
    expect(listed(sections.get(module)!, 0).sort()).toEqual(names.trim().split(/\s+/).sort());
  });

  it("gives as ours only names that are exported", () => {
    const exported = [...Object.keys(caprange), ...typesOf(new URL("../../src/index.ts", import.meta.url))];
    const ours = [...mapped, ...listed(sections.get("Where a result has more than in Phobos")!, 0)];
    expect(ours.filter((name) => !exported.includes(name))).toEqual([]);
  });

  it("leaves out no function", () => {
    expect(Object.keys(caprange).filter((name) => !mapped.includes(name))).toEqual([]);
  });
});
