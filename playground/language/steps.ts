// A pipeline as steps, each with the steps that feed it, and what each gives.
import ts from "typescript";
import { declarationOf, initializerOf, inputsOf, isPipe, isRange, unwrapped } from "./inputs.js";
import { finiteWithAll, type Probe, probe, retyped } from "./probe.js";
import type { Outcome, Span } from "./protocol.js";

/** A step spans the code of the steps that are written inside it, too. */
export interface Step extends Probe, Span {
  beside: ts.Expression;
  inputs: Step[];
  /** The function, if this is a stage of `pipe`. */
  stage?: ts.Expression;
}

export const oneLine = (text: string): string => text.replace(/\s*\n\s*\./g, ".").replace(/\s+/g, " ");

/** Whether `step` only names the result of the step before. */
export const isVariable = (step: Step): boolean => step.inputs.length > 0 && ts.isIdentifier(step.beside);

/** `.take(2)` for a method, and `take(…, 2)` for a function, where `…` is `input`. */
export function labelOf({ beside: node, stage, inputs }: Step, input: Step | undefined): string {
  if (stage || !input || ts.isIdentifier(node)) return oneLine((stage ?? node).getText());
  if (ts.isAsExpression(node)) return oneLine(`as ${node.type.getText()}`);
  const callee = ts.isCallExpression(node) ? node.expression : node;
  const skipsReceiver = input !== inputs[0] && inputs[0].to <= callee.end;
  const name = ts.isPropertyAccessExpression(callee) && !skipsReceiver ? `.${callee.name.text}` : callee.getText();
  if (!ts.isCallExpression(node)) return name;
  const args = node.arguments.map((arg) => (unwrapped(arg) === input.beside ? "…" : arg.getText()));
  return oneLine(`${name}(${args.join(", ")})`);
}

/** The functions that `node` applies, if it calls `pipe`. */
export function stagesOf(checker: ts.TypeChecker, node: ts.Node): ts.Expression[] {
  if (!ts.isCallExpression(node) || !isPipe(checker, node)) return [];
  const [source] = inputsOf(checker, node);
  return node.arguments.filter((arg) => unwrapped(arg) !== source);
}

/** The steps of one program. Each expression is looked at once, however many steps it feeds. */
export class Steps {
  readonly #checker: ts.TypeChecker;
  readonly #made = new Map<ts.Node, Step>();
  /** A variable can be declared in terms of itself. */
  readonly #making = new Set<ts.Node>();

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  /** The step that gives the value of `node`. */
  of(node: ts.Expression): Step {
    const stage = stagesOf(this.#checker, node).at(-1);
    return this.#step(node, stage);
  }

  /** The step whose result is handed to `stage`, an argument of `pipe`. */
  before(stage: ts.Node): Step | undefined {
    const call = stage.parent;
    const stages = stagesOf(this.#checker, call);
    const index = stages.findIndex((each) => each === stage);
    if (index < 0 || !ts.isCallExpression(call)) return undefined;
    return index > 0 ? this.#step(call, stages[index - 1]) : this.#each(inputsOf(this.#checker, call))[0];
  }

  #each(nodes: ts.Expression[]): Step[] {
    return nodes.filter((node) => !this.#making.has(node)).map((node) => this.of(node));
  }

  #step(node: ts.Expression, stage: ts.Expression | undefined): Step {
    const key = stage ?? node;
    const made = this.#made.get(key);
    if (made) return made;
    this.#making.add(node);
    const [from, to] = [node.getStart(), key.end];
    // What a stage of `pipe` gives is what the call would, if it ended there.
    const text = stage ? `${node.getText().slice(0, to - from)})` : node.getText();
    const step = { text, beside: node, from, to, stage, asValue: false, inputs: this.#inputs(node, stage) };
    this.#making.delete(node);
    this.#made.set(key, step);
    return step;
  }

  #inputs(node: ts.Expression, stage: ts.Expression | undefined): Step[] {
    const declaration = declarationOf(this.#checker, node);
    const receiver = stage ?? (declaration && ts.isParameter(declaration) ? declaration.parent : undefined);
    if (receiver) return [this.before(receiver) ?? []].flat();
    const initializer = initializerOf(this.#checker, node);
    return this.#each(initializer ? [initializer] : inputsOf(this.#checker, node));
  }

  /** Asks the types about `ends`, and about every step that feeds them. */
  survey(code: string, ends: Step[]): Survey {
    const steps = new Set(ends);
    for (const { inputs } of steps) for (const input of inputs) steps.add(input);
    const joins = [...steps].filter(({ inputs }) => inputs.length > 1);
    const probes = [...steps, ...joins.map((step) => this.#withAbleOthers(step))];
    const outcomes = probe(code, probes);
    return new Survey(
      new Map([...steps].map((step, index) => [step, outcomes[index]])),
      new Map(joins.map((step, index) => [step, outcomes[steps.size + index]])),
    );
  }

  /** `step` as it would be if every input but the first could do all that an array can. */
  #withAbleOthers(step: Step): Probe {
    const text = step.inputs.slice(1).reduceRight((text, { beside }) => {
      const able = retyped(beside.getText(), finiteWithAll(false));
      return text.slice(0, beside.getStart() - step.from) + able + text.slice(beside.end - step.from);
    }, step.text);
    return { text, beside: step.beside, asValue: !isRange(this.#checker, step.beside) };
  }
}

const capabilitiesIn = (outcome?: Outcome): string[] | undefined =>
  outcome?.kind === "range" ? outcome.capabilities : undefined;

export class Survey {
  readonly #outcomes: Map<Step, Outcome>;
  readonly #withAbleOthers: Map<Step, Outcome>;

  constructor(outcomes: Map<Step, Outcome>, withAbleOthers: Map<Step, Outcome>) {
    this.#outcomes = outcomes;
    this.#withAbleOthers = withAbleOthers;
  }

  outcomeOf(step: Step): Outcome {
    return this.#outcomes.get(step) ?? { kind: "unknown" };
  }

  /** `undefined` if `step` gives no range. */
  has(step: Step, capability: string): boolean | undefined {
    return capabilitiesIn(this.#outcomes.get(step))?.includes(capability);
  }

  /**
   * The input to follow for `capabilities`. It is the first, unless the result would differ with better others, as
   * that of `chain(xs, filter(ys, p))` would. A separator that lacks `length` costs `joiner` nothing, and is not followed.
   */
  decisiveInput(step: Step, capabilities: string[]): Step | undefined {
    const better = capabilitiesIn(this.#withAbleOthers.get(step));
    const affected = capabilities.filter((name) => better && better.includes(name) !== this.has(step, name));
    const share = (input: Step): number =>
      affected.filter((name) => this.has(input, name) === this.has(step, name)).length;
    return step.inputs.toSorted((a, b) => share(b) - share(a))[0];
  }
}
