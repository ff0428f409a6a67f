// The sentence beside an error about a capability: which step lost it, and what to write instead.
import ts from "typescript";
import { isCallee, isRange } from "./inputs.js";
import { obstaclesTo, rewritten, type Use, usesAt } from "./needs.js";
import type { Checked } from "./project.js";
import type { RangeOutcome, Sentence, Span } from "./protocol.js";
import { isVariable, labelOf, oneLine, type Step, Steps, type Survey } from "./steps.js";

const LONGEST_CODE = 48;

const cut = (text: string): string => (text.length > LONGEST_CODE ? `${text.slice(0, LONGEST_CODE - 1)}…` : text);
const listed = (parts: Sentence[], and: string): Sentence =>
  parts.flatMap((part, index) => (index ? [index < parts.length - 1 ? ", " : and, ...part] : part));

/** The step since which `name` has been as it is at `end`, and that step's input, unless it is the source. */
function originOf(survey: Survey, end: Step, name: string): [Step, Step | undefined] {
  const input = survey.decisiveInput(end, [name]);
  if (!input || survey.has(input, name) === undefined) return [end, undefined];
  return survey.has(input, name) === survey.has(end, name) ? originOf(survey, input, name) : [end, input];
}

function causeOf(survey: Survey, end: Step, obstacles: string[]): Sentence {
  const clauses = new Map<string, { start: Sentence; names: Sentence[] }>();
  for (const name of obstacles) {
    const [step, input] = originOf(survey, end, name);
    const outcome = survey.outcomeOf(step);
    const whose = outcome.kind === "range" && outcome.container ? "the range of " : "";
    const verb = name === "infinite" ? (input ? "made it" : "is") : input ? "lost" : "never had";
    const start = [
      input && isVariable(step) ? "the type of " : whose,
      { code: cut(labelOf(step, input)) },
      ` ${verb} `,
    ];
    const key = JSON.stringify(start);
    clauses.set(key, { start, names: [...(clauses.get(key)?.names ?? []), [{ code: name }]] });
  }
  return listed(
    [...clauses.values()].map(({ start, names }) => [...start, ...listed(names, " and ")]),
    ", and ",
  );
}

/** The member that `use` reads, if it reads one. */
function memberOf({ node }: Use): string | undefined {
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  const { parent } = node;
  const isWritten = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isWritten && parent.left === node ? undefined : node.name.text;
}

/** `use` around `source`, with little else. */
function restated(use: Use, source: string): string {
  const { node } = use;
  if (ts.isPropertyAccessExpression(node)) {
    if (!memberOf(use)) return `${source}.${node.name.text} = …`;
    const args = ts.isCallExpression(node.parent) && isCallee(node) ? node.parent.arguments : undefined;
    return `${source}.${node.name.text}${args ? `(${cut(args.map((arg) => arg.getText()).join(", "))})` : ""}`;
  }
  const whole = rewritten(use, () => source);
  const isCall = ts.isCallExpression(node) || !use.source;
  return isCall && whole.length - source.length <= LONGEST_CODE ? whole : source;
}

function remedyFor({ checker }: Checked, use: Use, outcome: RangeOutcome, obstacles: string[]): Sentence {
  const type = use.source && checker.getTypeAtLocation(use.source);
  const hasMethods = outcome.async || !!type?.getProperty("pipe");
  const endless = outcome.capabilities.includes("infinite");
  const named = (remedies: Remedy[], name?: string): Remedy[] =>
    remedies
      .filter(({ names }) => name && names.includes(name))
      // An async range lacks some of a pipeline's methods.
      .filter(({ calls }) => !outcome.async || !type || type.getProperty(calls[0].name) || endless)
      .slice(0, 1);
  const missing = obstacles.findLast((name) => name !== "infinite");
  const substitute = missing ? named(SUBSTITUTES, memberOf(use)) : [];
  const remedies = [
    ...named(REMEDIES, endless ? "infinite" : undefined),
    ...(substitute.length > 0 ? substitute : named(REMEDIES, missing)),
  ];
  const calls = remedies.flatMap(({ calls }) => calls);
  if (calls.length === 0) return [];

  const written = oneLine(use.source?.getText() ?? "r");
  let code = calls.reduce(
    (source, { name, argument }) =>
      hasMethods ? `${source}.${name}(${argument})` : `${name}(${[source, argument].filter(Boolean).join(", ")})`,
    written.length > LONGEST_CODE ? "(…)" : written,
  );
  if (substitute.length > 0) code = outcome.async ? `await ${code}` : code;
  else {
    // caprange's functions take an array as it is. Anything else may need a range again.
    const signature = ts.isCallExpression(use.node) ? checker.getResolvedSignature(use.node) : undefined;
    const takesArray = !use.source || signature?.getDeclaration()?.getSourceFile().isDeclarationFile;
    if (calls.at(-1)?.name === "toArray") {
      code = outcome.async ? `fromAsync(await ${code})` : takesArray ? code : `from(${code})`;
    }
    code = restated(use, code);
  }
  const purpose = remedies.map(({ purpose }, index) => (index ? purpose.replace(/^to /, "") : purpose)).join(" and ");
  return [", so write ", { code: oneLine(code).replace("((…)", "(…") }, `, ${purpose}`];
}

function advise(checked: Checked, span: Span): Sentence | undefined {
  const { checker, file } = checked;
  const steps = new Steps(checker);
  const uses = usesAt(checked, span).flatMap((use) => {
    // Only a range gets its members from its capabilities.
    if (use.source && ts.isPropertyAccessExpression(use.node) && !isRange(checker, use.source)) return [];
    const end = use.source ? steps.of(use.source) : steps.before(use.node);
    return end ? [{ use, end }] : [];
  });
  if (uses.length === 0) return undefined;
  const survey = steps.survey(
    file.text,
    uses.map(({ end }) => end),
  );
  for (const { use, end } of uses) {
    const outcome = survey.outcomeOf(end);
    if (outcome.kind !== "range") continue;
    const obstacles = obstaclesTo(use, outcome);
    if (obstacles.length === 0) continue;
    const [first, ...rest] = [...causeOf(survey, end, obstacles), ...remedyFor(checked, use, outcome, obstacles), "."];
    return [typeof first === "string" ? first.replace(/^t/, "T") : first, ...rest];
  }
  return undefined;
}

/** The editor and the grid ask about the same errors. */
const given = new WeakMap<ts.SourceFile, Map<number, Sentence | undefined>>();

export function adviceOn(checked: Checked, span: Span): Sentence | undefined {
  const known = given.get(checked.file) ?? new Map<number, Sentence | undefined>();
  given.set(checked.file, known);
  if (!known.has(span.from)) known.set(span.from, advise(checked, span));
  return known.get(span.from);
}
