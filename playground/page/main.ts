import { EditorView, type ViewUpdate } from "@codemirror/view";
import { byId, element, messageOf } from "./dom.js";
import { allSaved, drafts, isDraft, lastOpened, read, remember, remove, save, type Sheet } from "./drafts.js";
import { editorState } from "./editor.js";
import { glossary, grid, note } from "./grid.js";
import { ask } from "./language.js";
import { codeIn, fragmentFor } from "./link.js";
import { reset, run } from "./run.js";

const LINK = "link";
const BLANK: Sheet = { id: "new", title: "New program", code: "" };

const picker = byId("sheets", HTMLSelectElement);
const deleteButton = byId("delete", HTMLButtonElement);
const notice = byId("notice", HTMLElement);
const stages = byId("stages", HTMLElement);
const view = new EditorView({ parent: byId("editor", HTMLElement) });

let sheet: Sheet = EXAMPLES[0];
/** Code that is open but no draft: from a link, new, or deleted in another tab. */
let unkept: Sheet[] = [];
let gridTimer: number | undefined;
/** Whether the code was run after the grid was last asked for. */
let ranSince = false;

/** On a narrow screen the output is far below the editor. */
const showOutput = (): void => byId("result", HTMLElement).scrollIntoView({ block: "nearest" });
const tell = (message: string): void => notice.replaceChildren(message);
const find = (id: unknown): Sheet | undefined => [...EXAMPLES, ...drafts(), ...unkept].find((sheet) => sheet.id === id);

function listSheets(): void {
  const groups = Object.entries({ Examples: EXAMPLES, "Your drafts": drafts(), "Not saved": unkept })
    .filter(([, sheets]) => sheets.length > 0)
    .map(([label, sheets]) => element("optgroup", { label }, ...sheets.map(({ title, id }) => new Option(title, id))));
  picker.replaceChildren(...groups);
  picker.value = sheet.id;
  deleteButton.hidden = !isDraft(sheet.id);
}

/** Draws the grid once the caret has rested. */
function drawGrid(): void {
  clearTimeout(gridTimer);
  ranSince = false;
  stages.ariaBusy = "true";
  const timer = (gridTimer = window.setTimeout(() => void draw(), 150));
  async function draw(): Promise<void> {
    const { doc, selection } = view.state;
    const asked = ask("stages", doc.toString(), selection.main.head);
    const drawn = await asked.then(grid, (error) => [note(messageOf(error), "problem")]);
    if (timer !== gridTimer) return;
    stages.replaceChildren(...drawn);
    // A grid that comes late may push the output off the screen.
    if (ranSince) showOutput();
    stages.ariaBusy = "false";
  }
}

/** The address holds a link only while the editor shows that link's code. */
function leaveLink(): void {
  if (location.hash) history.replaceState(null, "", location.pathname);
}

function onUpdate({ docChanged, selectionSet, state }: ViewUpdate): void {
  if (docChanged || selectionSet) drawGrid();
  if (!docChanged) return;
  const code = state.doc.toString();
  // A change that came from another tab is stored already.
  if (code === sheet.code) return leaveLink();
  const { id, title } = sheet;
  sheet = save(sheet, code);
  unkept = unkept.filter((other) => other.id === LINK);
  remember(sheet);
  leaveLink();
  if (sheet.id !== id || sheet.title !== title) listSheets();
  tell(allSaved() ? "" : "This browser will not store your draft. Copy a link to keep it.");
}

function open(opened: Sheet): void {
  sheet = opened;
  const example = EXAMPLES.find(({ id }) => id === sheet.id);
  view.setState(editorState(sheet.code, example?.caret ?? 0, onUpdate));
  listSheets();
  drawGrid();
  // No code but an example runs unasked.
  if (example) void run(sheet.code);
  else reset();
  if (sheet.id === LINK) return tell("This code came from a link. It runs only when you press Run.");
  remember(sheet);
  leaveLink();
  tell("");
}

function openUnkept(opened: Sheet): void {
  unkept = [...unkept.filter(({ id }) => id !== opened.id), opened];
  open(opened);
}

/** Whether the address holds a link that could be opened. */
async function followLink(): Promise<boolean> {
  if (!location.hash) return false;
  const code = await codeIn(location.hash);
  if (code === undefined) {
    leaveLink();
    tell("That link is damaged or cut short, so its code could not be opened. Your drafts are as you left them.");
    return false;
  }
  // A link to one's own draft opens that draft, so that the next edit does not make a second.
  const own = [find(lastOpened()), ...drafts()].find((draft) => draft && isDraft(draft.id) && draft.code === code);
  if (own) open(own);
  else openUnkept({ id: LINK, title: "Code from the link", code });
  return true;
}

/** Keeps up with what another tab has done to the open draft. Undo brings the text back. */
function followStorage(): void {
  const stored = isDraft(sheet.id) ? read(sheet.id) : sheet;
  if (!stored) {
    sheet = { ...sheet, id: "deleted" };
    unkept = [...unkept.filter(({ id }) => id !== sheet.id), sheet];
    tell("Another tab deleted this draft. Edit it to keep it.");
  } else if (stored.code !== sheet.code) {
    sheet = stored;
    const anchor = Math.min(view.state.selection.main.head, stored.code.length);
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: stored.code }, selection: { anchor } });
  }
  listSheets();
}

async function copyLink(): Promise<void> {
  history.replaceState(null, "", await fragmentFor(view.state.doc.toString()));
  try {
    await navigator.clipboard.writeText(location.href);
    tell("Copied a link that holds this code.");
  } catch {
    tell("The address bar now has a link that holds this code. Copy it from there.");
  }
}

function runCode(): void {
  void run(view.state.doc.toString());
  ranSince = true;
  showOutput();
}

picker.addEventListener("change", () => open(find(picker.value) ?? sheet));
byId("run", HTMLButtonElement).addEventListener("click", runCode);
byId("new", HTMLButtonElement).addEventListener("click", () => {
  openUnkept(BLANK);
  view.focus();
});
byId("share", HTMLButtonElement).addEventListener(
  "click",
  () => void copyLink().catch((error) => tell(messageOf(error))),
);
deleteButton.addEventListener("click", () => {
  if (!confirm(`Delete the draft "${sheet.title}"?`)) return;
  remove(sheet);
  open(drafts().at(-1) ?? EXAMPLES[0]);
  picker.focus();
});
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  runCode();
});
addEventListener("hashchange", () => void followLink());
addEventListener("storage", followStorage);
addEventListener("beforeunload", (event) => {
  if (!allSaved()) event.preventDefault();
});

byId("glossary", HTMLElement).append(...glossary());
if (!(await followLink())) {
  const message = notice.textContent;
  open(find(lastOpened()) ?? EXAMPLES[0]);
  tell(message);
}
