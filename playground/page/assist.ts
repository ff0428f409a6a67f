// Errors, hovers and completions in the editor, from the language worker.
import {
  autocompletion,
  closeCompletion,
  type Completion,
  type CompletionSource,
  insertCompletionText,
} from "@codemirror/autocomplete";
import { linter, lintGutter, lintKeymap } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  type Command,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
} from "@codemirror/view";
import type { Description, Suggestion } from "../language/protocol.js";
import { element, prose } from "./dom.js";
import { ask } from "./language.js";

/** From TypeScript's kinds of name to CodeMirror's icons, where they differ. */
const ICONS: Record<string, string> = {
  const: "constant",
  let: "variable",
  var: "variable",
  parameter: "variable",
  alias: "function",
  getter: "property",
  module: "namespace",
};

function render({ signature, summary, tags }: Description): HTMLElement {
  const notes = tags.map(({ name, text }) =>
    name === "example" ? element("pre", {}, text) : element("p", {}, element("b", {}, `${name} `), ...prose(text)),
  );
  const parts = [element("pre", { className: "signature" }, signature), element("p", {}, ...prose(summary)), ...notes];
  return element("div", { className: "description" }, ...parts);
}

const errors = linter(
  async ({ state }) =>
    (await ask("problems", state.doc.toString())).map((problem) => ({ ...problem, severity: "error" })),
  { delay: 400 },
);

const hovers = hoverTooltip(
  async ({ state }, position) => {
    const info = await ask("hover", state.doc.toString(), position);
    return info ? { pos: info.from, end: info.to, create: () => ({ dom: render(info) }) } : null;
  },
  { hideOnChange: true },
);

const hoverAtCaret: Command = (view) => {
  closeCompletion(view);
  activateHover(view, view.state.selection.main.head, 1, {
    until: (change) => change.docChanged || !!change.selection,
  });
  return true;
};

const closeHover: Command = (view) => {
  if (!hasHoverTooltips(view.state)) return false;
  view.dispatch({ effects: closeHoverTooltips });
  return true;
};

function completionOf(suggestion: Suggestion, code: string, position: number): Completion {
  const { name, kind, rank, module } = suggestion;
  return {
    label: name,
    type: ICONS[kind] ?? kind,
    detail: module,
    boost: -parseInt(rank) || 0,
    info: () => ask("explain", code, position, suggestion).then((details) => (details ? render(details) : null)),
    apply(view, _, from, to) {
      const explained = module ? ask("explain", view.state.doc.toString(), to, suggestion) : undefined;
      const before = view.state.doc.sliceString(0, from);
      view.dispatch(insertCompletionText(view.state, name, from, to));
      void explained?.then((details) => {
        // The import goes above the name, so it still fits if the user has typed on since.
        const changes = details?.edits.filter((edit) => edit.to <= from);
        if (view.state.doc.sliceString(0, from) !== before) return;
        const edit = view.state.changes(changes);
        view.dispatch({ changes: edit, selection: view.state.selection.map(edit, 1) });
      });
    },
  };
}

const completions: CompletionSource = async (context) => {
  const word = context.matchBefore(/[\w$]+/);
  if (!word && !context.explicit && !context.matchBefore(/\./)) return null;
  const code = context.state.doc.toString();
  const suggestions = await ask("suggest", code, context.pos);
  return {
    from: word?.from ?? context.pos,
    options: suggestions.map((suggestion) => completionOf(suggestion, code, context.pos)),
    validFor: /^[\w$]*$/,
  };
};

export const assistance: Extension = [
  errors,
  lintGutter(),
  hovers,
  autocompletion({ override: [completions] }),
  keymap.of([{ key: "Mod-i", run: hoverAtCaret }, { key: "Escape", run: closeHover }, ...lintKeymap]),
];
