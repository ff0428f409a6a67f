import type { FileSource, LinesOptions } from "../../../types/async/lines.js";
import type { AsyncNeverHad } from "../../../types/async/notes.js";
import type { AsyncRange } from "../../../types/async/range.js";
import { checkLimit, checkOptions, describe, typeError } from "../../core/errors.js";
import { INFINITE } from "../../core/flags.js";
import { type Pass, rejection } from "../core/pass.js";
import { END } from "../core/plan.js";
import { Slot } from "../core/slot.js";
import { wrap } from "../handle.js";
import { OPEN } from "./bytes.js";
import type { Codec, Line } from "./codec.js";
import { type OpenFile, startsWith, unreadable } from "./disk.js";
import { HEAD } from "./encoding.js";
import { watchPath } from "./rotation.js";
import { type Settings, settingsOf } from "./settings.js";
import { byteSplitter, lineReader } from "./streamed.js";
import { openWindow } from "./window.js";

const BLOCK = 65536;

/** A place between lines at or before the last `count` that have ended, and how many others come first. */
async function tailOf(
  name: string,
  file: OpenFile,
  pass: Pass,
  settings: Settings,
  count: number,
): Promise<[offset: number, surplus: number, codec: Codec]> {
  const unread = await openWindow(pass, () => ({ ...file, name }), settings);
  const { codec } = unread;
  let found = 0;
  while (found <= count && unread.lo < unread.hi) {
    const [bytes, offset] = await unread.before(unread.hi, BLOCK);
    found += codec.decode(bytes.subarray(0, codec.afterLastLine(bytes)), offset).length;
    unread.hi = offset;
  }
  return [unread.hi, Math.max(0, found - count), codec];
}

/** Gives a function that takes one step: it reads, or waits. A step gives the lines that it has found, if any. */
function follower(name: string, pass: Pass, settings: Settings, last: number): () => Promise<Line[]> {
  const succession = watchPath(name, pass);
  const { files } = succession;
  /** The file that was there at the start, until all that it had then has been read. */
  let first = last < Infinity && files[0]?.size ? files[0] : undefined;
  let isPlaced = !first;
  let offset = 0;
  let surplus = 0;
  /** The bytes just before `offset`. They are read again each time, which shows a file that was truncated and has grown. */
  let recent: Uint8Array = new Uint8Array();
  let split = byteSplitter(name, settings);

  const wasTruncated = (): unknown => first && !(first.startsWith(first.head) && first.stat().size >= first.size);

  function restart(): void {
    first = undefined;
    offset = surplus = 0;
    recent = new Uint8Array();
    split = byteSplitter(name, settings);
  }

  async function place(file: OpenFile): Promise<void> {
    isPlaced = true;
    try {
      let codec;
      [offset, surplus, codec] = await tailOf(name, file, pass, settings, last);
      split = byteSplitter(name, settings, codec, offset);
    } catch (error) {
      if (pass.closed || !wasTruncated()) throw error;
      restart();
    }
  }

  async function step(): Promise<Line[]> {
    // Both are settled before the read, so that nothing that is written after it is overlooked.
    const woken = new Promise<void>((resolve) => (succession.wake = resolve));
    const [file, next]: (OpenFile | undefined)[] = files;
    const bytes = file
      ? await file
          .read(offset - recent.length, BLOCK)
          .catch((error: unknown) => rejection(unreadable("follow", name, error)))
      : recent;
    if (pass.closed) return [];
    let lines: Line[] = [];
    if (!startsWith(bytes, recent) || wasTruncated()) restart();
    else if (bytes.length > recent.length) {
      lines = split(bytes.subarray(recent.length));
      offset += bytes.length - recent.length;
      recent = bytes.slice(-HEAD);
      surplus -= lines.splice(0, surplus).length;
      if (first && offset >= first.size) first = undefined;
    } else if (next) {
      lines = split(END);
      restart();
      await files.shift()?.close();
    } else if (succession.failure) throw unreadable("follow", name, succession.failure);
    else await woken;
    return lines;
  }

  return () => (isPlaced ? step() : place(files[0]).then(() => []));
}

/**
 * The lines of a growing file as they are written, as from `tail -F`. It starts with the `last` lines that the file has
 * when the pass begins, and gives each line once it has ended. After a rename it reads the old file to its end and then
 * the new one, after a truncation it starts again, and while there is no file it waits.
 *
 * @example
 * async function watchErrors(signal: AbortSignal) {
 *   const log = follow(file("app.log"), { last: 10 }).withSignal(signal);
 *   for await (const line of log) if (line.includes("ERROR")) console.log(line);
 * }
 *
 * @needs `file(path)`. `last` is 0 by default, and `Infinity` is the whole file. The other options are those of `lines`.
 * @keeps It is an `infinite` single pass, which keeps the process alive until it is stopped.
 * @cost O(1) to build. A pass holds one block, and while idle it looks at the file five times a second.
 */
export function follow(
  source: FileSource,
  options?: LinesOptions & { readonly last?: number | undefined },
): AsyncRange<string, "infinite", AsyncNeverHad<"follow", "infinite">> {
  if (!(OPEN in Object(source))) throw typeError("follow", `expected file(path), got ${describe(source)}`);
  const { last = 0, ...others } = checkOptions("follow", options);
  checkLimit("follow", "last", last);
  const settings = settingsOf("follow", others);
  return wrap("follow", {
    split: true,
    flags: INFINITE,
    length: () => Infinity,
    open(pass) {
      const slot = new Slot<Line[]>(pass);
      let step: () => Promise<Line[]>;
      try {
        step = follower(source.path, pass, settings, last);
      } catch (error) {
        step = () => rejection(unreadable("follow", source.path, error));
      }
      return lineReader(pass, () => (slot.busy ? slot.resume() : slot.start(step())));
    },
  });
}
