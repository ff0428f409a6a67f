import { acceptCompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  tooltips,
  type ViewUpdate,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { assistance } from "./assist.js";

/** The editor's state for `code`, with no history. Its colours are in style.css. */
export function editorState(code: string, caret: number, onUpdate: (update: ViewUpdate) => void): EditorState {
  return EditorState.create({
    doc: code,
    selection: { anchor: caret },
    extensions: [
      lineNumbers(),
      highlightActiveLine(),
      // Code from a link must not be able to hide anything behind control characters.
      highlightSpecialChars(),
      placeholder("Try from([1, 2, 3]). Imports add themselves."),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      javascript({ typescript: true }),
      syntaxHighlighting(classHighlighter),
      assistance,
      tooltips({ position: "fixed" }),
      keymap.of([
        // With no completion to accept, Tab leaves the editor.
        { key: "Tab", run: acceptCompletion },
        ...closeBracketsKeymap,
        // The page runs the code on that key.
        ...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"),
        ...historyKeymap,
      ]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "TypeScript code" }),
      EditorView.updateListener.of(onUpdate),
    ],
  });
}
