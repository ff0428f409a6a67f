// The compiler's API cannot apply `CapabilitiesOf` to a type. So a copy of the program is checked, in which each
// expression of interest is also passed to a function whose result says what caprange's own types make of it.
import ts from "typescript";
import { project } from "./project.js";
import type { Outcome } from "./protocol.js";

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
declare function $as<C extends import("caprange/async").AsyncCapability>(): {
  <S extends AsyncIterable<unknown>>(value: S):
    import("caprange/async").AsyncRange<import("caprange/async").AsyncElementType<S>, C>;
  <S extends import("caprange").Source & { pipe: unknown }>(value: S):
    import("caprange").Pipeline<import("caprange").ElementType<S>, Exclude<C, "seekable">>;
  <S extends import("caprange").Source>(value: S):
    import("caprange").Range<import("caprange").ElementType<S>, Exclude<C, "seekable">>;
};
`;

/** The capabilities of sync and async ranges. */
export const NAMES = [...CAPABILITIES.map(({ name }) => name), "seekable"];

export const finiteWithAll = (async: boolean): string[] =>
  NAMES.filter((name) => name !== "infinite" && name !== (async ? "assignable" : "seekable"));

/** An expression for `trial` that is `source` with just these capabilities. */
export const retyped = (source: string, capabilities: string[]): string =>
  `$as<${capabilities.map((name) => `"${name}"`).join(" | ") || "never"}>()(${source})`;

export interface Probe {
  /** The expression to ask about. */
  text: string;
  /** An expression of the program, beside which `text` means what it should. */
  beside: ts.Node;
  /** Whether to give only its type, even if it could be a source. */
  asValue: boolean;
}

/** Checks code that has the declarations above in scope. */
export const trial = project(PROBE);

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
  return insertions.reduce((result, { at, text }) => result.slice(0, at) + text + result.slice(at), code);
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
    capabilities: NAMES.filter(includes),
    async: !!async,
    container: !!type.getNonNullableType().getProperty("toRange"),
  };
}

export function probe(code: string, probes: Probe[]): Outcome[] {
  const { checker, file } = trial(withProbes(code, probes));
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
