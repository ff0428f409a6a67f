// Finds the pipeline under the caret, as a list of expressions from the one at the caret to its end.
import ts from "typescript";
import { consumerOf, declarationOf, initializerOf, inputsOf, isPipe, isRange, isWrapper } from "./inputs.js";
import type { Checked } from "./project.js";

type Pipeline = ts.Expression[];

function isValue(node: ts.Node): node is ts.Expression {
  if (!ts.isExpression(node) || isWrapper(node) || ts.isSpreadElement(node)) return false;
  // A name that is being declared, or a member's, is no expression of its own.
  const { parent } = node;
  return ts.isShorthandPropertyAssignment(parent) || !("name" in parent && parent.name === node);
}

/** The function in `pipe(source, (r) => take(r, 2))` is one stage of the outer pipeline, not the start of another. */
function isPipeParameter(checker: ts.TypeChecker, node: ts.Node): boolean {
  const declaration = declarationOf(checker, node);
  return !!declaration && ts.isParameter(declaration) && isPipe(checker, declaration.parent.parent);
}

function through(checker: ts.TypeChecker, node: ts.Node): Pipeline | undefined {
  if (!isValue(node)) return undefined;
  const pipeline = [node];
  for (let next; (next = consumerOf(checker, pipeline[pipeline.length - 1]));) pipeline.push(next);
  const { length } = pipeline;
  for (let input; (input = inputsOf(checker, pipeline[0])[0] ?? initializerOf(checker, pipeline[0]));) {
    // A variable can be declared in terms of itself.
    if (pipeline.includes(input)) break;
    pipeline.unshift(input);
  }
  const ours = pipeline.some((stage) => isRange(checker, stage) || inputsOf(checker, stage).length > 0);
  return ours && !isPipeParameter(checker, pipeline[0]) ? pipeline.slice(-length) : undefined;
}

function firstWithin(checker: ts.TypeChecker, node: ts.Node): Pipeline | undefined {
  if (ts.isTypeNode(node) || ts.isImportDeclaration(node)) return undefined;
  return through(checker, node) ?? ts.forEachChild(node, (child) => firstWithin(checker, child));
}

/** The innermost node at `position`. Between statements it is the one that ends on that line, or else the next. */
function nodeAt(file: ts.SourceFile, position: number): ts.Node | undefined {
  const within = (node: ts.Node): ts.Node => {
    const child = ts.forEachChild(node, (child) =>
      child.getStart() <= position && position <= child.end ? child : undefined,
    );
    return child ? within(child) : node;
  };
  const innermost = within(file);
  const node = innermost === file.endOfFileToken ? file : innermost;
  if (!ts.isSourceFile(node) && !ts.isBlock(node)) return node;
  const lineStart = position - file.getLineAndCharacterOfPosition(position).character;
  return node.statements.find(({ end }) => end > lineStart) ?? node.statements.at(-1);
}

/** The innermost pipeline around `position`, or else the first in the statement there. */
export function pipelineAt({ checker, file }: Checked, position: number): Pipeline {
  for (let node = nodeAt(file, position); node && node !== file; node = node.parent) {
    const pipeline = ts.isStatement(node) ? firstWithin(checker, node) : through(checker, node);
    if (pipeline) return pipeline;
  }
  return [];
}
