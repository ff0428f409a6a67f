// Which capabilities an error is about. No message is parsed and no rule is known here: the statement is compiled again
// with other capabilities in the range's type, to see which of them make the error go.
import ts from "typescript";
import { errorsOf } from "./errors.js";
import { isWrapper, unwrapped } from "./inputs.js";
import { finiteWithAll, retyped, trial } from "./probe.js";
import type { Checked } from "./project.js";
import type { RangeOutcome, Span } from "./protocol.js";
import { stagesOf } from "./steps.js";

/** A place where a source is put to use. */
export interface Use {
  /** The member access, call or assignment that may refuse it. */
  node: ts.Node;
  /** The source. It is missing where `node` is a function that `pipe` calls. */
  source?: ts.Expression;
}

function nodeAround(node: ts.Node, span: Span): ts.Node {
  const child = ts.forEachChild(node, (each) =>
    each.getStart() <= span.from && span.to <= each.end ? each : undefined,
  );
  return child ? nodeAround(child, span) : node;
}

/** The uses that an error at `span` could be about. */
export function usesAt({ checker, file }: Checked, span: Span): Use[] {
  const node = nodeAround(file, span);
  const use = (node: ts.Node, source?: ts.Expression): Use[] => (source ? [{ node, source: unwrapped(source) }] : []);
  const argumentsOf = (call: ts.CallExpression | ts.NewExpression): Use[] =>
    (call.arguments ?? []).flatMap((arg) => (ts.isSpreadElement(arg) ? [] : use(call, arg)));
  if (ts.isReturnStatement(node)) return use(node, node.expression);

  const parent = ts.findAncestor(node.parent, (ancestor) => !isWrapper(ancestor));
  if (!parent) return [];
  // `pipe` may blame the stage that refuses, or what comes before it.
  const piped = stagesOf(checker, ts.isArrowFunction(parent) ? parent.parent : parent);
  if (piped.length > 0) return piped.filter((stage) => !ts.isFunctionLike(stage)).map((node) => ({ node }));
  if (ts.isPropertyAccessExpression(parent)) {
    const call = parent.parent;
    const others = ts.isCallExpression(call) && call.expression === parent ? argumentsOf(call) : [];
    return [...use(parent, parent.expression), ...others];
  }
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return argumentsOf(parent);
  const declaration = ts.isBindingElement(parent) ? parent.parent.parent : parent;
  if (ts.isVariableDeclaration(declaration)) return use(declaration, declaration.initializer);
  if (ts.isArrowFunction(parent) && ts.isExpression(parent.body)) return use(parent, parent.body);
  const assigns = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return assigns ? use(parent, parent.right) : [];
}

/** The code of `use`, with its source rewritten. */
export function rewritten({ node, source }: Use, rewrite: (source: string) => string): string {
  const [text, start] = [node.getText(), node.getStart()];
  if (!source) return `(r) => ${text}(${rewrite("r")})`;
  return text.slice(0, source.getStart() - start) + rewrite(source.getText()) + text.slice(source.end - start);
}

/** For each list of capabilities, whether `use` would compile if its source had just those. */
function compilesWith(use: Use, lists: string[][]): boolean[] {
  const { node } = use;
  const { text } = node.getSourceFile();
  const statement = ts.findAncestor(node, ({ parent }) => !!parent && "statements" in parent) ?? node;
  let code = text.slice(0, statement.getStart());
  const spans = lists.map((list): Span => {
    // The condition keeps the code after a `return` reachable.
    code += `if (Math.random()) {${text.slice(statement.getStart(), node.getStart())}`;
    const from = code.length;
    code += rewritten(use, (source) => retyped(source, list));
    const to = code.length;
    code += `${text.slice(node.end, statement.end)}\n}\n`;
    return { from, to };
  });
  const errors = errorsOf(trial(code + text.slice(statement.getStart())));
  return spans.map(({ from, to }) => !errors.some((error) => from <= error.from && error.from < to));
}

/** What the source must gain, or with `"infinite"` be rid of, for `use` to compile. It is empty if that would not help. */
export function obstaclesTo(use: Use, { capabilities, async }: RangeOutcome): string[] {
  const best = finiteWithAll(async);
  const toggled = (list: string[], name: string): string[] =>
    list.includes(name) ? list.filter((each) => each !== name) : [...list, name];
  const changes = [
    ...capabilities.filter((name) => !best.includes(name)),
    ...best.filter((name) => !capabilities.includes(name)),
  ];
  const [asItIs, atBest, ...others] = compilesWith(use, [
    capabilities,
    best,
    ...changes.map((name) => toggled(capabilities, name)),
    ...changes.map((name) => toggled(best, name)),
  ]);
  if (asItIs || !atBest) return [];
  const enough = changes.find((_, index) => others[index]);
  return enough ? [enough] : changes.filter((_, index) => !others[changes.length + index]);
}
