// An ESLint rule. Babel's loose mode, which some users' builds apply to the package, compiles `[...x]` to
// `[].concat(x)` and `const [a] = x` to `x[0]`. For a string, a set or a range those silently give something else.
export const onlyArraysSpread = {
  meta: { messages: { notAnArray: "Babel's loose mode takes this {{type}} for an array: use Array.from." } },
  create(context) {
    const { program, getTypeAtLocation } = context.sourceCode.parserServices;
    const checker = program.getTypeChecker();

    function check(node) {
      const type = getTypeAtLocation(node);
      if (checker.isArrayLikeType(checker.getBaseConstraintOfType(type) ?? type)) return;
      context.report({ node, messageId: "notAnArray", data: { type: checker.typeToString(type) } });
    }

    return {
      ":not(ObjectExpression) > SpreadElement": ({ argument }) => check(argument),
      ArrayPattern: (node) => check(node.parent.type === "AssignmentExpression" ? node.parent.right : node),
    };
  },
};
