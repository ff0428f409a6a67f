// Draws the stages of a pipeline against the capabilities.
import type { Outcome, RangeOutcome, Stage } from "../language/protocol.js";
import { advice } from "./advice.js";
import { element, prose } from "./dom.js";

const MARKS = { has: "●", gains: "+", loses: "✕", lacks: "·" };

const capabilitiesOf = (outcome?: Outcome): string[] | undefined =>
  outcome?.kind === "range" ? outcome.capabilities : undefined;

function cell(name: string, { capabilities: now, container }: RangeOutcome, before = now): HTMLElement {
  const had = before.includes(name);
  const state = now.includes(name) ? (had ? "has" : "gains") : had ? "loses" : "lacks";
  const title = `${container ? "its range " : ""}${state} ${name}`;
  return element("td", { className: state, title }, element("span", { role: "img", ariaLabel: title }, MARKS[state]));
}

function cells(outcome: Outcome, before?: Outcome): HTMLElement[] {
  const across = (text: string): HTMLElement[] => [
    element("td", { colSpan: CAPABILITIES.length, className: outcome.kind, title: text }, text),
  ];
  switch (outcome.kind) {
    case "range":
      return CAPABILITIES.map(({ name }) => cell(name, outcome, capabilitiesOf(before)));
    case "value":
      return across(`gives ${outcome.type}`);
    case "error":
      return across("does not compile");
    case "unknown":
      return across("type unknown");
  }
}

function detailOf({ variable, outcome }: Stage): string {
  const range = outcome.kind === "range" ? outcome : undefined;
  const traits = [
    range?.container && "container: the marks are its range's",
    range?.async && "async",
    range?.capabilities.includes("seekable") && "seekable",
    range && `elements: ${range.element}`,
  ];
  return [variable && `= ${variable}`, ...traits].filter(Boolean).join(" · ");
}

function row(stage: Stage, before?: Stage): HTMLElement {
  const detail = detailOf(stage);
  const heading = element(
    "th",
    { scope: "row" },
    element("code", { title: stage.label }, stage.label),
    element("small", { title: detail }, detail),
  );
  return element("tr", { ariaCurrent: String(stage.underCaret) }, heading, ...cells(stage.outcome, before?.outcome));
}

function table(stages: Stage[]): HTMLElement {
  const columns = CAPABILITIES.map(({ name, meaning }) =>
    element("th", { scope: "col", title: meaning.replaceAll("`", "") }, element("span", {}, name)),
  );
  return element(
    "table",
    {},
    element("thead", {}, element("tr", {}, element("th", { scope: "col" }, "stage"), ...columns)),
    element("tbody", {}, ...stages.map((stage, index) => row(stage, stages[index - 1]))),
  );
}

export const note = (text: string, className = "note"): HTMLElement => element("p", { className }, text);

export function grid(stages: Stage[]): HTMLElement[] {
  if (!stages.length) return [note("Put the caret in a pipeline to see what each of its stages can do.")];
  const errors = stages.flatMap(({ outcome }) =>
    outcome.kind === "error"
      ? [...(outcome.advice ? [advice(outcome.advice)] : []), note(outcome.message, "problem")]
      : [],
  );
  return [table(stages), ...errors];
}

export const glossary = (): HTMLElement[] =>
  CAPABILITIES.flatMap(({ name, meaning }) => [element("dt", {}, name), element("dd", {}, ...prose(meaning))]);
