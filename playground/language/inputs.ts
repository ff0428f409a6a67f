// Which expressions feed which: the links that a pipeline is made of.
import ts from "typescript";

/** Whether `node` is one of caprange's own ranges, which carry a brand. */
export function isRange(checker: ts.TypeChecker, node: ts.Node): boolean {
  const type = checker.getTypeAtLocation(node).getNonNullableType();
  return [" brand", " async"].some((brand) => type.getProperty(brand));
}

/** Syntax that hands on the value of the expression inside it, with the same type. */
export function isWrapper(
  node: ts.Node,
): node is ts.ParenthesizedExpression | ts.NonNullExpression | ts.SatisfiesExpression {
  return ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node);
}

export const unwrapped = (node: ts.Expression): ts.Expression => (isWrapper(node) ? unwrapped(node.expression) : node);

function signatureOf(checker: ts.TypeChecker, call: ts.CallExpression): ts.SignatureDeclaration | undefined {
  return checker.getResolvedSignature(call)?.getDeclaration();
}

/** Whether `node` calls caprange's `pipe`: the function, under whatever name it was imported, or the method. */
export function isPipe(checker: ts.TypeChecker, node: ts.Node): boolean {
  const signature = ts.isCallExpression(node) ? signatureOf(checker, node) : undefined;
  return signature?.name?.getText() === "pipe" && signature.getSourceFile().isDeclarationFile;
}

/** Whether argument `index` has a type such as `S extends Source`. The string in `repeat("ab")` is no source. */
function takesSource({ parameters, typeParameters }: ts.SignatureDeclaration, index: number): boolean {
  const declared = parameters.filter(({ name }) => name.getText() !== "this");
  const parameter = declared[index] ?? declared.find(({ dotDotDotToken }) => dotDotDotToken);
  // It may be wrapped, as in `Marking<S, Mark>`, but `ElementType<S>` is an element.
  const name = /^(?:(?!\w*Element)\w+<)?(\w+)/.exec(parameter?.type?.getText() ?? "")?.[1];
  const constraint = typeParameters?.find((candidate) => candidate.name.text === name)?.constraint;
  return /Source|Range/.test(constraint?.getText() ?? "");
}

function receiverOf(checker: ts.TypeChecker, node: ts.Expression): ts.Expression[] {
  if (!ts.isPropertyAccessExpression(node)) return [];
  const receiver = unwrapped(node.expression);
  const type = checker.getTypeAtLocation(receiver);
  // After a stage that does not compile the type is `any`, but the chain goes on.
  const broken = type.flags & ts.TypeFlags.Any && inputsOf(checker, receiver).length > 0;
  return isRange(checker, receiver) || type.getProperty("toRange") || broken ? [receiver] : [];
}

/** The sources that `node` is directly built on. A pipeline is followed through the first, unless the caret is in another. */
export function inputsOf(checker: ts.TypeChecker, node: ts.Node): ts.Expression[] {
  if (ts.isAsExpression(node)) return isRange(checker, node) ? [unwrapped(node.expression)] : [];
  if (ts.isPropertyAccessExpression(node)) return isCallee(node) ? [] : receiverOf(checker, node);
  if (!ts.isCallExpression(node)) return [];

  const receiver = receiverOf(checker, node.expression);
  const args = node.arguments.map(unwrapped);
  if (isPipe(checker, node)) return receiver.length ? receiver : args.slice(0, 1);
  const signature = signatureOf(checker, node);
  if (!signature) return receiver;
  // Such a function may take a range as anything at all, as `concat` does.
  const anyRange = receiver.length > 0 || !signature.getSourceFile().isDeclarationFile;
  const sources = args.filter(
    (arg, index) => !ts.isSpreadElement(arg) && (takesSource(signature, index) || (anyRange && isRange(checker, arg))),
  );
  return [...receiver, ...sources];
}

export function isCallee(node: ts.Node): boolean {
  return ts.isCallExpression(node.parent) && node.parent.expression === node;
}

/** The expression that is directly built on `node`. */
export function consumerOf(checker: ts.TypeChecker, node: ts.Expression): ts.Expression | undefined {
  let parent = node.parent;
  while (isWrapper(parent)) parent = parent.parent;
  if (isCallee(parent)) parent = parent.parent;
  return ts.isExpression(parent) && inputsOf(checker, parent).includes(node) ? parent : undefined;
}

export function declarationOf(checker: ts.TypeChecker, node: ts.Node): ts.Declaration | undefined {
  return ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.valueDeclaration : undefined;
}

/** The stage that the variable `node` was given where it was declared. */
export function initializerOf(checker: ts.TypeChecker, node: ts.Node): ts.Expression | undefined {
  const declaration = declarationOf(checker, node);
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
  const value = unwrapped(declaration.initializer);
  return isRange(checker, value) || inputsOf(checker, value).length > 0 ? value : undefined;
}
