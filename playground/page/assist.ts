// Errors, hovers and completions in the editor, from the language worker.
import { closeCompletion } from "@codemirror/autocomplete";
import { type Diagnostic, linter, lintGutter, lintKeymap } from "@codemirror/lint";
import type { EditorState, Extension } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  type Command,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
  type Tooltip,
} from "@codemirror/view";
import type { Problem } from "../language/protocol.js";
import { advice } from "./advice.js";
import { completion } from "./completion.js";
import { render } from "./description.js";
import { element } from "./dom.js";
import { automaticImports } from "./imports.js";
import { ask } from "./language.js";

function diagnosticOf(problem: Problem): Diagnostic {
  const { message, advice: sentence } = problem;
  return { ...problem, renderMessage: sentence && (() => element("div", {}, advice(sentence), message)) };
}

const errors = linter(async ({ state }) => (await ask("problems", state.doc.toString())).map(diagnosticOf), {
  delay: 400,
});

async function tooltipAt({ doc }: EditorState, position: number): Promise<Tooltip | null> {
  const info = await ask("hover", doc.toString(), position);
  return info ? { pos: info.from, end: info.to, create: () => ({ dom: render(info) }) } : null;
}

/** CodeMirror drops a tooltip that is on its way when anything happens, such as errors arriving. So a key fetches it first. */
let fetched: Tooltip | null = null;

const hovers = hoverTooltip(({ state }, position) => fetched ?? tooltipAt(state, position), { hideOnChange: true });

const hoverAtCaret: Command = (view) => {
  closeCompletion(view);
  const { doc, selection } = view.state;
  void tooltipAt(view.state, selection.main.head).then((tooltip) => {
    if (view.state.doc !== doc || !view.state.selection.eq(selection)) return;
    fetched = tooltip;
    activateHover(view, selection.main.head, 1, { until: (change) => change.docChanged || !!change.selection });
    fetched = null;
  });
  return true;
};

const closeHover: Command = (view) => {
  if (!hasHoverTooltips(view.state)) return false;
  view.dispatch({ effects: closeHoverTooltips });
  return true;
};

export const assistance: Extension = [
  errors,
  lintGutter(),
  hovers,
  automaticImports,
  completion,
  keymap.of([{ key: "Mod-i", run: hoverAtCaret }, { key: "Escape", run: closeHover }, ...lintKeymap]),
];
