import { EditorView, type ViewUpdate } from "@codemirror/view";
import { byId, element, messageOf } from "./dom.js";
import { allSaved, drafts, isDraft, lastOpened, remember, remove, save, type Sheet } from "./drafts.js";
import { editorState } from "./editor.js";
import { glossary, grid, note } from "./grid.js";
import { ask } from "./language.js";
import { codeIn, fragmentFor } from "./link.js";
import { reset, run } from "./run.js";

const picker = byId("sheets", HTMLSelectElement);
const deleteButton = byId("delete", HTMLButtonElement);
const notice = byId("notice", HTMLElement);
const stages = byId("stages", HTMLElement);
const view = new EditorView({ parent: byId("editor", HTMLElement) });

let sheet: Sheet = EXAMPLES[0];
let linked: Sheet[] = [];
let gridTimer: number | undefined;

const tell = (message: string): void => notice.replaceChildren(message);
const find = (id: unknown): Sheet | undefined => [...EXAMPLES, ...drafts(), ...linked].find((sheet) => sheet.id === id);

function listSheets(): void {
  const groups = Object.entries({ Examples: EXAMPLES, "Your drafts": drafts(), Shared: linked })
    .filter(([, sheets]) => sheets.length > 0)
    .map(([label, sheets]) => element("optgroup", { label }, ...sheets.map(({ title, id }) => new Option(title, id))));
  picker.replaceChildren(...groups);
  picker.value = sheet.id;
  deleteButton.hidden = !isDraft(sheet.id);
}

/** Draws the grid once the caret has rested. */
function drawGrid(): void {
  clearTimeout(gridTimer);
  stages.ariaBusy = "true";
  const timer = (gridTimer = window.setTimeout(() => void draw(), 150));
  async function draw(): Promise<void> {
    const { doc, selection } = view.state;
    const asked = ask("stages", doc.toString(), selection.main.head);
    const drawn = await asked.then(grid, (error) => [note(messageOf(error), "problem")]);
    if (timer !== gridTimer) return;
    stages.replaceChildren(...drawn);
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
  const { id } = sheet;
  sheet = save(sheet, state.doc.toString());
  remember(sheet);
  leaveLink();
  if (sheet.id !== id) listSheets();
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
  if (linked.includes(sheet)) return tell("This code came from a link. It runs only when you press Run.");
  remember(sheet);
  leaveLink();
  tell("");
}

async function followLink(): Promise<void> {
  if (!location.hash) return;
  const code = await codeIn(location.hash);
  if (code === undefined) {
    leaveLink();
    return tell(
      "That link is damaged or cut short, so its code could not be opened. Your drafts are as you left them.",
    );
  }
  linked = [{ id: "link", title: "Code from the link", code }];
  open(linked[0]);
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

const runCode = (): void => void run(view.state.doc.toString());

picker.addEventListener("change", () => open(find(picker.value) ?? sheet));
byId("run", HTMLButtonElement).addEventListener("click", () => {
  runCode();
  // On a narrow screen the output is far below the button.
  byId("output", HTMLElement).scrollIntoView({ block: "nearest" });
});
byId("share", HTMLButtonElement).addEventListener(
  "click",
  () => void copyLink().catch((error) => tell(messageOf(error))),
);
deleteButton.addEventListener("click", () => {
  if (!confirm(`Delete ${sheet.title}?`)) return;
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
addEventListener("storage", listSheets);
addEventListener("beforeunload", (event) => {
  if (!allSaved()) event.preventDefault();
});

byId("glossary", HTMLElement).append(...glossary());
await followLink();
if (!linked.length) {
  const message = notice.textContent;
  open(find(lastOpened()) ?? EXAMPLES[0]);
  tell(message);
}
