// The compiler's API cannot apply `CapabilitiesOf` to a type. So a copy of the program is checked, in which each
// expression of interest is also passed to a function whose result says what caprange's own types make of it.
import ts from "typescript";
import { project } from "./project.js";
import { CAPABILITIES, type Outcome } from "./protocol.js";

const PROBE = `
declare function $probe<S extends AsyncIterable<unknown>>(id: number, value: S | undefined): {
  element: import("caprange/async").AsyncElementType<S>;
  has: Record<import("caprange/async").AsyncCapabilitiesOf<S>, true>;
  async: true;
};
declare function $probe<S extends import("caprange").Source>(id: number, value: S | undefined): {
  element: import("caprange").ElementType<S>;
  has: Record<import("caprange").CapabilitiesOf<S>, true>;
};
declare function $probe(id: number, value: unknown): {};
`;

export interface Probe {
  /** The expression to ask about. */
  text: string;
  /** An expression of the program, beside which `text` means what it should. */
  beside: ts.Node;
  /** Whether to give only its type, even if it could be a source. */
  asValue: boolean;
}

const probed = project();

function withProbes(code: string, probes: Probe[]): string {
  const insertions = probes.flatMap(({ text, beside }, id) => {
    const start = beside.getStart();
    // After a line with no semicolon, a statement that began with a parenthesis would be read as a call.
    const guard = ts.findAncestor(beside, ts.isExpressionStatement)?.getStart() === start ? "0, " : "";
    return [
      { at: start, text: `${guard}($probe(${id}, ${text}), ` },
      { at: beside.end, text: ")" },
    ];
  });
  insertions.sort((a, b) => b.at - a.at);
  return PROBE + insertions.reduce((result, { at, text }) => result.slice(0, at) + text + result.slice(at), code);
}

function outcomeOf(checker: ts.TypeChecker, call: ts.CallExpression, asValue: boolean): Outcome {
  const type = checker.getTypeAtLocation(call.arguments[1]);
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)) return { kind: "unknown" };
  const verdict = checker.getTypeAtLocation(call);
  const [element, has, async] = ["element", "has", "async"].map((name) => {
    const member = verdict.getProperty(name);
    return member && checker.getTypeOfSymbol(member);
  });
  if (asValue || !element || !has) return { kind: "value", type: checker.typeToString(type) };
  // Inside a generic function, the record has the keys that are certain.
  const includes = (name: string): boolean => !!has.getProperty(name);
  return {
    kind: "range",
    element: checker.typeToString(element),
    capabilities: CAPABILITIES.filter(includes),
    async: !!async,
    seekable: includes("seekable"),
  };
}

export function probe(code: string, probes: Probe[]): Outcome[] {
  const { checker, file } = probed(withProbes(code, probes));
  const outcomes = probes.map((): Outcome => ({ kind: "unknown" }));
  (function visit(node: ts.Node): void {
    if (ts.isCallExpression(node) && node.expression.getText() === "$probe" && node.arguments.length === 2) {
      const id = Number(node.arguments[0].getText());
      if (probes[id]) outcomes[id] = outcomeOf(checker, node, probes[id].asValue);
    }
    ts.forEachChild(node, visit);
  })(file);
  return outcomes;
}
