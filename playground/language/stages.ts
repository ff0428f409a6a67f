// The rows of the grid: each stage of the pipeline under the caret, and what it gives.
import { adviceOn } from "./advice.js";
import { errorsOf } from "./errors.js";
import { inputsOf, isRange } from "./inputs.js";
import { pipelineAt } from "./pipeline.js";
import { NAMES } from "./probe.js";
import { edited, project } from "./project.js";
import type { Outcome, Span, Stage } from "./protocol.js";
import { isVariable, labelOf, type Step, Steps } from "./steps.js";

/** The code without the comments that hide its errors. A stage that does not compile has no type worth showing. */
const unsuppressed = project();

const within = (inner: Span, outer: Span): boolean => outer.from <= inner.from && inner.to <= outer.to;
const sameOutcome = (a: Outcome, b: Outcome): boolean => JSON.stringify(a) === JSON.stringify(b);

export function stages(code: string, position: number): Stage[] {
  const bare = code.replace(/@(?=ts-(expect-error|ignore|nocheck))/g, " ");
  const checked = bare === code ? edited(code) : unsuppressed(bare);
  const { checker } = checked;
  const fromCaret = pipelineAt(checked, position);
  const last = fromCaret.at(-1);
  if (!last) return [];
  const all = new Steps(checker);
  const end = all.of(last);
  // An array or a string could be a source, but at the end of a pipeline it is the result.
  end.asValue = !isRange(checker, last) && inputsOf(checker, last).length > 0;
  const survey = all.survey(bare, [end]);

  const steps: Step[] = [];
  for (let step: Step | undefined = end; step;) {
    steps.unshift(step);
    step = step.inputs.find(({ beside }) => fromCaret.includes(beside)) ?? survey.decisiveInput(step, NAMES);
  }
  const problems = errorsOf(checked);
  const caret = steps.findIndex((step) => within({ from: position, to: position }, step));

  const rows: Stage[] = [];
  let failed = false;
  steps.forEach((step, index) => {
    const label = labelOf(step, steps[index - 1]);
    let outcome = survey.outcomeOf(step);
    // An error on the whole of a step that has a type is a refusal by whatever it is passed to.
    const own = (problem: Span): boolean =>
      within(problem, step) && (outcome.kind === "unknown" || !within(step, problem));
    const problem = problems.find(own);
    if (failed) outcome = { kind: "unknown" };
    else if (problem) outcome = { kind: "error", message: problem.message, advice: adviceOn(checked, problem) };
    failed ||= !!problem;

    const previous = rows.at(-1);
    if (previous && isVariable(step) && (outcome.kind === "unknown" || sameOutcome(outcome, previous.outcome))) {
      previous.variable = label;
      previous.underCaret ||= index === caret;
    } else {
      rows.push({ label, underCaret: index === caret, outcome });
    }
  });
  return rows;
}
