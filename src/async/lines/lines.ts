import type { LinesOptions, SeekableBytes, TextStream } from "../../../types/async/lines.js";
import type { AsyncNeverHad } from "../../../types/async/notes.js";
import type { AsyncRange } from "../../../types/async/range.js";
import { checkOptions, describe, typeError } from "../../core/errors.js";
import { wrap } from "../handle.js";
import { planOf } from "../sources/open.js";
import { isReadline } from "../sources/stream.js";
import { openerOf } from "./bytes.js";
import { seekableLines } from "./seekable.js";
import { settingsOf } from "./settings.js";
import { streamedLines } from "./streamed.js";

/**
 * The lines of a text, without their ends: LF, CRLF or CR. They are the same from either end. A leading byte-order
 * mark selects UTF-8 or UTF-16, and is dropped. Bytes that do not decode are a `TypeError` when their line is reached.
 * A file that grows is read to the size that it had when the pass began. Strings are pieces of one text; for strings
 * that are lines already, use `fromAsync`.
 *
 * @example
 * const log = lines(new Blob(["one\r\ntwo\nthree"]));
 * await log.retro().take(2).toArray(); // => ["three", "two"]
 *
 * @needs `file(path)`, a `Blob` or a `{ size, read(offset, length) }`; or else a stream of bytes or of strings.
 * @keeps It has `forward`, `bidirectional` and `seekable`, except over a stream, where it is a single pass.
 * @cost O(1) to build. A pass holds one block, or one line if that is longer.
 */
export function lines(
  source: SeekableBytes,
  options?: LinesOptions,
): AsyncRange<
  string,
  "forward" | "bidirectional" | "seekable",
  AsyncNeverHad<"lines", "forward" | "bidirectional" | "seekable">
>;
export function lines(
  source: SeekableBytes | TextStream,
  options?: LinesOptions,
): AsyncRange<string, never, AsyncNeverHad<"stream">>;
export function lines(source: unknown, options?: LinesOptions): AsyncRange<string> {
  const settings = settingsOf("lines", checkOptions("lines", options));
  const open = openerOf(source);
  if (open) return wrap("lines", seekableLines(open, settings));
  // A string is iterable, so a path would be taken for the text.
  if (typeof source === "string" || ArrayBuffer.isView(source)) {
    throw typeError("lines", `got ${describe(source)}; use file(path) or a Blob`);
  }
  // Its lines have no ends, so they would be joined into one.
  if (isReadline(source)) throw typeError("lines", "got readline; use fromAsync");
  return wrap("lines", streamedLines(planOf("lines", source), settings));
}
