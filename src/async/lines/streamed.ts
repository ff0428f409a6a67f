import { describe, typeError } from "../../core/errors.js";
import { FORWARD, LENGTH } from "../../core/flags.js";
import { mustWait } from "../core/breathe.js";
import type { Pass } from "../core/pass.js";
import { END, FRONT, type NoElement, noElement, type Plan, type Reader, unknownLength, WAIT } from "../core/plan.js";
import { asBytes } from "./bytes.js";
import { type Codec, codecFor, type Line, splitLines, textOf, tooLong, withLineFeeds } from "./codec.js";
import { CR, endsLine, HEAD, LF } from "./encoding.js";
import type { Settings } from "./settings.js";

/** Takes each chunk and then `END`, and gives the lines that are whole. A CR ends a line at once, as no LF may come. */
type Splitter = (chunk: unknown) => Line[];

const NAME = "the stream";

function refuse(chunk: unknown): never {
  throw typeError("lines", `expected a stream of bytes or of strings, got ${describe(chunk)}`);
}

/** With `needsEnd`, a text with no line end is refused. */
function stringSplitter(settings: Settings, needsEnd: unknown): Splitter {
  let pending = "";
  let count = 0;
  /** What to leave out if the next chunk starts with it: first a byte-order mark, and later the LF after a CR. */
  let skip = "\ufeff";
  const overlong = (number: number) => () => tooLong(settings, `line ${number} of ${NAME}`);
  return (chunk) => {
    if (chunk === END) {
      if (needsEnd && pending && !count) throw typeError("lines", "got strings that are lines already");
      return splitLines(withLineFeeds(pending));
    }
    if (typeof chunk !== "string") return refuse(chunk);
    if (!chunk) return [];
    const text = chunk[0] === skip ? chunk.slice(1) : chunk;
    skip = text.endsWith("\r") ? "\n" : "";
    const cut = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
    const whole = cut ? splitLines(withLineFeeds(pending + text.slice(0, cut))) : [];
    pending = cut ? text.slice(cut) : pending + text;
    const lines: Line[] = whole.map((line, at) =>
      line.length > settings.maxLineLength ? overlong(count + at + 1) : line,
    );
    count += lines.length;
    if (pending.length > settings.maxLineLength) lines.push(overlong(count + 1));
    return lines;
  };
}

/** With a `codec`, the chunks start at `offset`, which is between two lines of a text whose head has been checked. */
export function byteSplitter(name: string, settings: Settings, codec?: Codec, offset = 0): Splitter {
  /** Chunks are copied into this, since a stream may write its next chunk over the last. It starts at `offset`. */
  let buffer = new Uint8Array(HEAD);
  let size = 0;
  const head = new Uint8Array(HEAD);
  /** How much of the head has been checked. */
  let checked = codec ? HEAD : 0;
  let afterCr = false;

  function append(bytes: Uint8Array): void {
    const at = offset + size;
    if (at < HEAD) head.set(bytes.subarray(0, HEAD - at), at);
    if (size + bytes.length > buffer.length) {
      const old = buffer.subarray(0, size);
      buffer = new Uint8Array(2 * size + bytes.length);
      buffer.set(old);
    }
    buffer.set(bytes, size);
    size += bytes.length;
  }

  function discard(count: number): void {
    buffer.copyWithin(0, count, size);
    size -= count;
    offset += count;
  }

  return (chunk) => {
    const added = chunk === END ? new Uint8Array() : (asBytes(chunk) ?? refuse(chunk));
    append(added);
    if (!codec) {
      // A mark takes up to four bytes to recognise.
      if (size < 4 && chunk !== END && !added.some(endsLine)) return [];
      codec = codecFor(name, settings, buffer.subarray(0, size));
      discard(codec.mark);
    }
    if (afterCr && size >= codec.width) {
      afterCr = false;
      if (codec.unitAt(buffer, 0) === LF) discard(codec.width);
    }
    const cut =
      chunk === END ? size : codec.afterLastLine(buffer.subarray(0, size), Math.max(0, size - added.length - 1));
    if (!cut) {
      codec.checkUnended(size, offset);
      return [];
    }
    if (checked < HEAD) codec.checkHead(head.subarray(0, (checked = Math.min(HEAD, offset + size))));
    const lines = codec.decode(buffer.subarray(0, cut), offset);
    afterCr = codec.unitAt(buffer, cut - codec.width) === CR;
    discard(cut);
    return lines;
  };
}

/** Gives one by one the lines that `more` gives several at a time. */
export function lineReader(pass: Pass, more: () => Line[] | NoElement): Reader<string> {
  /** The lines in hand, the next one last. */
  let batch: Line[] = [];
  return () => {
    while (!mustWait(pass)) {
      const line = batch.pop();
      if (line !== undefined) return textOf(line);
      const lines = more();
      if (noElement(lines)) return lines;
      batch = lines.reverse();
    }
    return WAIT;
  };
}

/** The lines of a single pass over bytes or strings. */
export function streamedLines(chunks: Plan<unknown>, settings: Settings): Plan<string> {
  // Such strings are lines already. Those of an array may well be the pieces of one line.
  const needsEnd = (chunks.flags & (FORWARD | LENGTH)) === FORWARD || chunks.split;
  return {
    split: true,
    flags: 0,
    length: unknownLength,
    open(pass) {
      const read = chunks.open(pass);
      let split: Splitter | undefined;
      let ended = false;
      return lineReader(pass, () => {
        if (ended) return END;
        const chunk = read(FRONT);
        if (chunk === WAIT) return WAIT;
        ended = chunk === END;
        split ??= typeof chunk === "string" ? stringSplitter(settings, needsEnd) : byteSplitter(NAME, settings);
        return split(chunk);
      });
    },
  };
}
