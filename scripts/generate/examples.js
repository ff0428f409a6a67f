// Rewrites a function's example as a method's: `toArray(retro(a))` becomes `from(a).retro().toArray()`.
import ts from "typescript";

/** `text` with the span of each node replaced. `start` is where `text` begins in the nodes' file. */
export function splice(text, start, edits) {
  return edits
    .sort(([a], [b]) => b.getStart() - a.getStart())
    .reduce((done, [node, by]) => done.slice(0, node.getStart() - start) + by + done.slice(node.end - start), text);
}

/**
 * Calls of the functions `names` become method calls, and so do the calls made on their results. `spellings` renames
 * methods, and `methods` maps each one's name to the kind of its result.
 */
export function asMethodExample(example, names, spellings, methods) {
  const pipelines = new Set();

  /** The node's new text, and whether its value is a pipeline. */
  function rewrite(node) {
    if (ts.isIdentifier(node)) return { text: node.text, pipeline: pipelines.has(node.text) };
    const called = ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text;
    if (methods.has(called) && node.arguments.length && !ts.isSpreadElement(node.arguments[0])) {
      const [first, ...rest] = node.arguments.map(rewrite);
      const source = first.pipeline ? first.text : `from(${first.text})`;
      // The functions that advance a range must be called on the very one that the example goes on to read.
      if (called === "range" && !names.includes(called)) return { text: source, pipeline: true };
      if (first.pipeline || names.includes(called)) {
        const text = `${source}.${spellings[called] ?? called}(${rest.map(({ text }) => text).join(", ")})`;
        return { text, pipeline: methods.get(called) === "range" };
      }
    }
    const edits = [];
    ts.forEachChild(node, (child) => {
      const { text, pipeline } = rewrite(child);
      if (pipeline && ts.isVariableDeclaration(node) && !node.type) pipelines.add(node.name.getText());
      edits.push([child, text]);
    });
    const whole = ts.isSourceFile(node);
    return { text: splice(whole ? example : node.getText(), whole ? 0 : node.getStart(), edits) };
  }

  return rewrite(ts.createSourceFile("example.ts", example, ts.ScriptTarget.Latest, true)).text;
}
