import { unsafeCast } from "../../core/cast.js";
import { builtin, host } from "../core/host.js";
import { ignore, type Pass } from "../core/pass.js";
import { codeOf, fs, type OpenFile, openFile, pathOf, type Stats } from "./disk.js";

/** How often a path is looked at, in milliseconds. `fs.watch` is quicker, but is silent on some disks and for a link. */
const POLL = 200;

interface Paths {
  resolve(...parts: string[]): string;
  parse(path: string): { dir: string; base: string };
}

type Entry = [path: string, stats: Stats];

/** The files that have had one path. */
export interface Succession {
  /** They are open, the oldest first. A reader takes those that it has finished off the front, but never the last. */
  readonly files: OpenFile[];
  /** Why one could not be opened. */
  failure?: unknown;
  /** It is called whenever there may be more to read. */
  wake: () => void;
}

/** What `work` gives, or `undefined` if its file is missing. */
function ifThere<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
}

/** For what a folder may refuse, though it lets its files be read. */
function ifAllowed<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const statOf = (path: string): Stats | undefined => ifThere(() => fs().statSync(path));

function entriesAt(path: string): Entry[] {
  const stats = statOf(path);
  // Until a new file has something in it, the writer may still be at the old one.
  return stats?.size ? [[path, stats]] : [];
}

/** What the file was renamed to, such as `app.log.1` and `app.log-20261201`, the oldest first, and then the file. */
function listing(path: string, dir: string, base: string): Entry[] {
  return (ifAllowed(() => fs().readdirSync(dir)) ?? [])
    .filter((name) => name.startsWith(base) && /^[-._]\d[-._\d]*$/.test(name.slice(base.length)))
    .flatMap((name) => entriesAt(path + name.slice(base.length)))
    .sort(
      ([a, x], [b, y]) =>
        x.mtimeMs - y.mtimeMs || x.birthtimeMs - y.birthtimeMs || a.length - b.length || (a < b ? -1 : 1),
    )
    .concat(entriesAt(path));
}

/** A new file may have the `ino` of one that was deleted. */
const keyOf = ([, { ino, birthtimeMs }]: Entry): string => `${ino} ${birthtimeMs}`;

/** Opens each new file at once, even while nothing is read, since it may be deleted soon after it is rotated. */
export function watchPath(name: string, pass: Pass): Succession {
  const files: OpenFile[] = [];
  const succession: Succession = { files, wake: ignore };
  const paths: Paths = unsafeCast(builtin("path"));
  const path = paths.resolve(pathOf(name));
  const { dir, base } = paths.parse(path);
  let known = listing(path, dir, base).map(keyOf);

  function look(): void {
    const newest = files.at(-1);
    if (newest && newest.ino === statOf(path)?.ino) return;
    // Whole files may have come and gone since the last look. One that is older than the newest is a copy of it.
    const since = newest?.stat().mtimeMs ?? 0;
    const entries = listing(path, dir, base);
    const count = files.length;
    let isSteady = false;
    try {
      isSteady =
        entries.every((entry) => {
          const [at, { ino, mtimeMs }] = entry;
          if (ino === newest?.ino || (at !== path && (mtimeMs < since || known.includes(keyOf(entry))))) return true;
          const opened = ifThere(() => openFile(at));
          return opened && files.push(opened) && opened.ino === ino;
        }) &&
        (files.length === count || String(entries.map(keyOf)) === String(listing(path, dir, base).map(keyOf)));
    } finally {
      // In the middle of a rotation a file can be overlooked, so that is left for the next look.
      if (isSteady) known = entries.map(keyOf);
      else for (const opened of files.splice(count)) void opened.close();
    }
  }

  function notice(): void {
    try {
      look();
    } catch (error) {
      succession.failure ??= error;
    }
    succession.wake();
  }

  const first = ifThere(() => openFile(path));
  if (first) files.push(first);
  const timer = host.setInterval(notice, POLL);
  const watcher = ifAllowed(() => fs().watch(dir, (_, changed) => changed === base && notice()));
  watcher?.on("error", ignore);
  pass.onClose(() => {
    host.clearInterval(timer);
    watcher?.close();
    return Promise.all(files.map(async (opened) => opened.close()));
  });
  return succession;
}
