// Under `exactOptionalPropertyTypes`, what is optional does not accept `undefined` unless its type says so.
import { deepEqual } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test } from "node:test";
import ts from "typescript";
import { ENTRY_POINTS } from "./project.js";

/** These interfaces only match other types against patterns, as the test of a conditional type does. */
const PATTERNS = ["Finite", "Flags", "StreamReader"];
// Where two have one name, the bundler numbers the second.
const isPattern = (node) =>
  PATTERNS.includes(node.name?.text?.replace(/\$\d+$/, "")) || node === node.parent?.extendsType;

/** The compiler matches arguments with a union of lists by making a tuple of them. Elsewhere it allows `undefined`. */
const isInUnionOfLists = (node) => ts.isNamedTupleMember(node) && ts.isUnionTypeNode(node.parent.parent);

const acceptsUndefined = (type) =>
  ts.isUnionTypeNode(type)
    ? type.types.some(acceptsUndefined)
    : [ts.SyntaxKind.UndefinedKeyword, ts.SyntaxKind.UnknownKeyword, ts.SyntaxKind.NeverKeyword].includes(type.kind);

for (const entry of ENTRY_POINTS) {
  test(`every option of ${entry} accepts undefined`, () => {
    const file = fileURLToPath(import.meta.resolve(entry)).replace(/js$/, "d.ts");
    const strict = [];
    (function visit(node) {
      if (isPattern(node)) return;
      const isOption = node.questionToken && (ts.isPropertySignature(node) || isInUnionOfLists(node));
      if (isOption && !acceptsUndefined(node.type)) strict.push(node.getText());
      ts.forEachChild(node, visit);
    })(ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true));
    deepEqual(strict, []);
  });
}
