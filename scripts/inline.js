// A TypeScript transformer that writes the values of numeric constants in place, and drops calls of `unsafeCast`.
// V8 reads an exported constant from memory at each use, which costs the hottest loops about a tenth of their time.
import ts from "typescript";

const { factory } = ts;

/** Whether an identifier is read as a value, rather than naming what is declared, imported or exported. */
const isRead = (node) => node.parent.name !== node && node.parent.propertyName !== node;

export const inline = (checker) => (context) => {
  /** The initializer of the `const` that an identifier refers to. */
  function constant(node) {
    const symbol = checker.getSymbolAtLocation(node);
    const declaration = (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
      ?.valueDeclaration;
    const isConst =
      declaration && ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
    return isConst ? declaration.initializer : undefined;
  }

  function visit(node) {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return node;
    if (ts.isCallExpression(node) && node.expression.text === "unsafeCast") return visit(node.arguments[0]);
    const value = ts.isIdentifier(node) && isRead(node) && constant(node);
    if (!value || !ts.isNumericLiteral(value)) return ts.visitEachChild(node, visit, context);
    const literal = factory.createNumericLiteral(value.text);
    return ts.addSyntheticTrailingComment(literal, ts.SyntaxKind.MultiLineCommentTrivia, ` ${node.text} `);
  }
  return visit;
};
