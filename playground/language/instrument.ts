// What is added to a program's JavaScript, so that the runner can bound it, and tell when and how it has finished.
import ts from "typescript";
import { HOOKS, type Hooks } from "../runner/protocol.js";

const { factory } = ts;

function call(name: keyof Hooks, ...args: ts.Expression[]): ts.Expression {
  const callee = factory.createPropertyAccessExpression(factory.createIdentifier(HOOKS), name);
  return factory.createCallExpression(callee, undefined, args);
}

const hook = (...args: Parameters<typeof call>): ts.Statement => factory.createExpressionStatement(call(...args));

/** In `[first, ...rest] = source` the dots spread nothing. */
function isAssignedTo(node: ts.Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (ts.isBinaryExpression(parent)) {
    return parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  }
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  const patterns = [
    ts.isArrayLiteralExpression,
    ts.isObjectLiteralExpression,
    ts.isPropertyAssignment,
    ts.isSpreadElement,
  ];
  return patterns.some((is) => is(parent)) && isAssignedTo(parent);
}

export const limitSpreads: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const visit = (original: ts.Node): ts.Node => {
    const node = ts.visitEachChild(original, visit, context);
    if (!ts.isSpreadElement(node) || isAssignedTo(ts.getOriginalNode(node))) return node;
    return factory.updateSpreadElement(node, ts.setTextRange(call("spread", node.expression), node.expression));
  };
  return (file) => ts.visitEachChild(file, visit, context);
};

/** An async generator does not count: it rests at each `yield`, and whatever reads it is counted. */
function asyncBodyOf(node: ts.Node): ts.ConciseBody | undefined {
  if (!ts.isFunctionLike(node) || !("body" in node) || node.asteriskToken) return undefined;
  return node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword) ? node.body : undefined;
}

/** A call such as `main()`, which nothing awaits, keeps the program running until it returns. */
export const countAsyncCalls: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const visit = (original: ts.Node): ts.Node => {
    const node = ts.visitEachChild(original, visit, context);
    const body = asyncBodyOf(node);
    if (!body) return node;
    const block = ts.isBlock(body) ? body : factory.createBlock([factory.createReturnStatement(body)]);
    const counted = factory.createTryStatement(block, undefined, factory.createBlock([hook("end")]));
    const replacement = factory.createBlock([hook("begin"), counted]);
    return ts.visitEachChild(node, (child) => (child === body ? replacement : child), context);
  };
  return (file) => ts.visitEachChild(file, visit, context);
};

/** What stands for `statement` if it is the last to have a value: an expression, or a variable that is declared. */
function reporting(statement: ts.Statement): ts.Statement[] | undefined {
  if (ts.isExpressionStatement(statement)) return [ts.setTextRange(hook("last", statement.expression), statement)];
  const name = ts.isVariableStatement(statement) ? statement.declarationList.declarations.at(-1)?.name : undefined;
  return name && ts.isIdentifier(name) ? [statement, hook("last", factory.createIdentifier(name.text))] : undefined;
}

export const keepLastValue: ts.TransformerFactory<ts.SourceFile> = () => (file) => {
  const last = file.statements.findLast(reporting);
  const statements = file.statements.flatMap((statement) => (statement === last && reporting(last)) || statement);
  return factory.updateSourceFile(file, statements);
};
