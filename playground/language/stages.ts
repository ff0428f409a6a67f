// The rows of the grid: each stage of the pipeline under the caret, and what it gives.
import ts from "typescript";
import { problemsOf } from "./assist.js";
import { inputsOf, isPipe, isRange, unwrapped } from "./inputs.js";
import { pipelineAt } from "./pipeline.js";
import { type Probe, probe } from "./probe.js";
import { edited, project } from "./project.js";
import type { Outcome, Span, Stage } from "./protocol.js";

/** A step spans the code of the steps that are written inside it, too. */
interface Step extends Probe, Span {
  label: string;
  /** Whether it only names the result of the step before. */
  isVariable?: boolean;
}

/** The code without the comments that hide its errors. A stage that does not compile has no type worth showing. */
const unsuppressed = project();

const oneLine = (text: string): string => text.replace(/\s*\n\s*\./g, ".").replace(/\s+/g, " ");

/** `.take(2)` for a method, and `take(…, 2)` for a function. */
function labelOf(node: ts.Expression, input: ts.Expression | undefined): string {
  if (!input || ts.isIdentifier(node)) return oneLine(node.getText());
  if (ts.isAsExpression(node)) return oneLine(`as ${node.type.getText()}`);
  const callee = ts.isCallExpression(node) ? node.expression : node;
  const name = ts.isPropertyAccessExpression(callee) ? `.${callee.name.text}` : callee.getText();
  if (!ts.isCallExpression(node)) return name;
  const args = node.arguments.map((arg) => (unwrapped(arg) === input ? "…" : arg.getText()));
  return oneLine(`${name}(${args.join(", ")})`);
}

function stepsOf(checker: ts.TypeChecker, node: ts.Expression, input: ts.Expression | undefined): Step[] {
  const step = { text: node.getText(), beside: node, from: node.getStart(), to: node.end, asValue: false };
  const piped = ts.isCallExpression(node) && isPipe(checker, node) ? node.arguments : [];
  const functions = piped.filter((arg) => unwrapped(arg) !== input);
  if (functions.length > 0) {
    // What a stage of `pipe` gives is what the call would, if it ended there.
    return functions.map((stage) => ({
      ...step,
      text: `${step.text.slice(0, stage.end - step.from)})`,
      to: stage.end,
      label: oneLine(stage.getText()),
    }));
  }
  return [{ ...step, label: labelOf(node, input), isVariable: !!input && ts.isIdentifier(node) }];
}

const within = (inner: Span, outer: Span): boolean => outer.from <= inner.from && inner.to <= outer.to;
const sameOutcome = (a: Outcome, b: Outcome): boolean => JSON.stringify(a) === JSON.stringify(b);

export function stages(code: string, position: number): Stage[] {
  const bare = code.replace(/@(?=ts-(expect-error|ignore|nocheck))/g, " ");
  const checked = bare === code ? edited(code) : unsuppressed(bare);
  const { checker } = checked;
  const pipeline = pipelineAt(checked, position);
  const steps = pipeline.flatMap((node, index) => stepsOf(checker, node, pipeline[index - 1]));
  const [last, end] = [pipeline.at(-1), steps.at(-1)];
  if (!last || !end) return [];
  // An array or a string could be a source, but at the end of a pipeline it is the result.
  end.asValue = !isRange(checker, last) && inputsOf(checker, last).length > 0;

  const outcomes = probe(bare, steps);
  const problems = problemsOf(checked);
  const caret = steps.findIndex((step) => within({ from: position, to: position }, step));

  const rows: Stage[] = [];
  let failed = false;
  steps.forEach((step, index) => {
    let outcome = outcomes[index];
    // An error on the whole of a step that has a type is a refusal by whatever it is passed to.
    const own = (problem: Span): boolean =>
      within(problem, step) && (outcome.kind === "unknown" || !within(step, problem));
    const problem = problems.find(own);
    if (failed) outcome = { kind: "unknown" };
    else if (problem) outcome = { kind: "error", message: problem.message };
    failed ||= !!problem;

    const previous = rows.at(-1);
    if (previous && step.isVariable && (outcome.kind === "unknown" || sameOutcome(outcome, previous.outcome))) {
      previous.variable = step.label;
      previous.underCaret ||= index === caret;
    } else {
      rows.push({ label: step.label, underCaret: index === caret, outcome });
    }
  });
  return rows;
}
