// The user's own code, kept in the browser. An edit to an example or to a link's code starts a new draft, so nothing
// that is opened ever replaces one.

export interface Sheet {
  id: string;
  title: string;
  code: string;
}

const PREFIX = "caprange draft ";
const LAST_OPENED = "caprange last opened";
const LONGEST_TITLE = 40;

/** Drafts that the browser refused to store, which last as long as the page. */
const unsaved = new Map<string, Sheet>();

/** A browser may forbid storage, or have no room left. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function read(id: string): Sheet | undefined {
  const code = withStorage((storage) => storage.getItem(id));
  return unsaved.get(id) ?? (typeof code === "string" ? draft(id, code) : undefined);
}

/** The first line. Imports are passed over if there is more, since most programs start with the same one. */
function titleOf(code: string): string {
  const firstLine = (text: string): string | undefined => /^[\s/*]*(\S.*)/.exec(text)?.[1].trim();
  const line = firstLine(code.replace(/^(\s*import\s[^"']*["'].*)+/, "")) ?? firstLine(code) ?? "Empty draft";
  const characters = [...line];
  return characters.length > LONGEST_TITLE ? `${characters.slice(0, LONGEST_TITLE - 1).join("")}…` : line;
}

const numberOf = (id: string): number => Number(id.slice(PREFIX.length));
const draft = (id: string, code: string): Sheet => ({ id, title: titleOf(code), code });

export const isDraft = (id: string): boolean => id.startsWith(PREFIX) && Number.isInteger(numberOf(id));

export function drafts(): Sheet[] {
  const ids = new Set([...(withStorage(Object.keys) ?? []), ...unsaved.keys()].filter(isDraft));
  return [...ids].sort((a, b) => numberOf(a) - numberOf(b)).flatMap((id) => read(id) ?? []);
}

/** Keeps `code` as the new text of `sheet`, or as a new draft if that is no draft or holds a change that this tab has not seen. */
export function save(sheet: Sheet, code: string): Sheet {
  const ours = isDraft(sheet.id) && read(sheet.id)?.code === sheet.code;
  const id = ours ? sheet.id : PREFIX + (Math.max(0, ...drafts().map(({ id }) => numberOf(id))) + 1);
  unsaved.set(id, draft(id, code));
  withStorage((storage) => {
    storage.setItem(id, code);
    unsaved.delete(id);
  });
  return draft(id, code);
}

export const allSaved = (): boolean => unsaved.size === 0;

export function remove({ id }: Sheet): void {
  unsaved.delete(id);
  withStorage((storage) => storage.removeItem(id));
}

export const lastOpened = (): string | null | undefined => withStorage((storage) => storage.getItem(LAST_OPENED));
export const remember = ({ id }: Sheet): void => withStorage((storage) => storage.setItem(LAST_OPENED, id));
