import {
  autocompletion,
  closeCompletion,
  type Completion,
  type CompletionSource,
  insertCompletionText,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { type Extension, Prec } from "@codemirror/state";
import { type Command, keymap, type Rect } from "@codemirror/view";
import type { Suggestion } from "../language/protocol.js";
import { render } from "./description.js";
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

function completionOf(suggestion: Suggestion, code: string, position: number): Completion {
  const { name, kind, rank, module, span } = suggestion;
  return {
    label: name,
    type: ICONS[kind] ?? kind,
    detail: module,
    boost: -parseInt(rank) || 0,
    info: () => ask("explain", code, position, suggestion).then((details) => (details ? render(details) : null)),
    apply(view, _, from, to) {
      const explained = module ? ask("explain", view.state.doc.toString(), to, suggestion) : undefined;
      const before = view.state.doc.sliceString(0, from);
      view.dispatch(insertCompletionText(view.state, name, from, to + Math.max(0, (span?.to ?? 0) - position)));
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

/** `32`, `1e3` and `0.`, but not `x1` or `1..toFixed`. */
const NUMBER = /(?<![\w$.])(\d[\w$]*(\.[\w$]*)?|\.\d[\w$]*)$/;

const completions: CompletionSource = async (context) => {
  const word = context.matchBefore(/[\w$]+/);
  const line = context.state.sliceDoc(context.state.doc.lineAt(context.pos).from, context.pos);
  if (NUMBER.test(line)) return null;
  if (!word && !context.explicit && !/\.$|["'][\w-]+\/$/.test(line)) return null;
  const code = context.state.doc.toString();
  const suggestions = await ask("suggest", code, context.pos);
  // In a string, such as a module's path, more than the last word is replaced.
  const span = suggestions.find((suggestion) => suggestion.span)?.span;
  return {
    from: span?.from ?? word?.from ?? context.pos,
    options: suggestions.map((suggestion) => completionOf(suggestion, code, context.pos)),
    validFor: /^[\w$]*$/,
  };
};

/** After a name that is already whole, Enter means a new line. This closes the list, and leaves the key to the editor. */
const closeIfWhole: Command = (view) => {
  const { state } = view;
  const { head } = state.selection.main;
  const [word] = /[\w$]*$/.exec(state.sliceDoc(state.doc.lineAt(head).from, head)) ?? [];
  const selected = selectedCompletion(state);
  if (selected && selected.label === word && !selected.detail) closeCompletion(view);
  return false;
};

/** Puts a completion's documentation beside the list, or else under or over it, but never on it. */
function positionInfo(_: unknown, list: Rect, _option: Rect, _info: Rect, space: Rect): { style: string } {
  const [WIDTH, MARGIN] = [400, 8];
  const box = (place: string, width: number, height: number): { style: string } => ({
    style: `${place}; box-sizing: border-box; width: ${Math.min(WIDTH, width - MARGIN)}px; max-height: min(50vh, ${height - MARGIN}px)`,
  });
  const [left, right] = [list.left - space.left, space.right - list.right];
  const [above, below] = [list.top - space.top, space.bottom - list.bottom];
  if (Math.max(left, right) >= 0.7 * WIDTH) {
    const side = right >= Math.min(left, WIDTH) ? "left" : "right";
    const place = `${side}: 100%; ${below >= Math.min(above, 150) ? "top" : "bottom"}: 0`;
    return box(
      place,
      side === "left" ? right : left,
      list.bottom - list.top + (below >= Math.min(above, 150) ? below : above),
    );
  }
  // Above the list is the line that is being typed, so that side is the last resort.
  const under = below >= Math.min(above, 120);
  return box(
    `${under ? "top" : "bottom"}: 100%; left: ${MARGIN / 2 - left}px`,
    space.right - space.left,
    under ? below : above,
  );
}

export const completion: Extension = [
  Prec.highest(keymap.of([{ key: "Enter", run: closeIfWhole }])),
  autocompletion({ override: [completions], positionInfo }),
];
