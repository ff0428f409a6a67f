// Imports that add themselves. Only a name that has just been typed or pasted is imported, so an import can be deleted.
import { startCompletion } from "@codemirror/autocomplete";
import { EditorView } from "@codemirror/view";
import { ask } from "./language.js";

/** A name that is called, or whose member is read, and that is no member itself. */
const USED = /(?<![\w$]|[^.]\.)[A-Za-z]\w*(?=[(.<])/g;

/** Imports `name` if the code lacks it and caprange has it. */
async function addImport(view: EditorView, name: string): Promise<void> {
  const { doc } = view.state;
  const changes = await ask("importFor", doc.toString(), name);
  if (changes.length === 0) return;
  if (view.state.doc !== doc) return addImport(view, name);
  const edit = view.state.changes(changes);
  view.dispatch({ changes: edit, selection: view.state.selection.map(edit, 1) });
  // The members that were asked for before the import was there came back empty.
  const { head } = view.state.selection.main;
  if (/\.\w*$/.test(view.state.sliceDoc(view.state.doc.lineAt(head).from, head))) startCompletion(view);
}

export const automaticImports = EditorView.updateListener.of(({ transactions, changes, state, view }) => {
  if (!transactions.some((transaction) => transaction.isUserEvent("input"))) return;
  const names = new Set<string>();
  changes.iterChangedRanges((_from, _to, from, to) => {
    const start = state.doc.lineAt(from).from;
    for (const { 0: name, index } of state.sliceDoc(start, to).matchAll(USED)) {
      if (start + index + name.length >= from) names.add(name);
    }
  });
  void (async () => {
    for (const name of names) await addImport(view, name);
  })();
});
