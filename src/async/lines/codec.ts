import { rangeError, typeError } from "../../core/errors.js";
import { CR, decoderFor, endsLine, firstFault, LF, markOf, packingOf, plainUtf16, STATEFUL } from "./encoding.js";
import type { Settings } from "./settings.js";

/** About how many bytes are decoded into one string. A line is a slice of that string, and keeps all of it alive. */
export const PIECE = 4096;

/** A line, or what makes the error to throw when a pass reaches it. The lines before a bad one still come out. */
export type Line = string | (() => Error);

export function textOf(line: Line): string {
  if (typeof line === "string") return line;
  throw line();
}

/** A text that ends at a line end, or at the end of everything, with one LF after each line. */
export function withLineFeeds(text: string): string {
  if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
  return !text || text.endsWith("\n") ? text : `${text}\n`;
}

/** Adds the lines of a text that has an LF after each. This is faster than `split`. */
export function splitLines<L = never>(text: string, lines: (string | L)[] = []): (string | L)[] {
  for (let from = 0, end; (end = text.indexOf("\n", from)) >= 0; from = end + 1) lines.push(text.slice(from, end));
  return lines;
}

export function tooLong({ caller, maxLineLength }: Settings, place: string): RangeError {
  return rangeError(caller, `the line at ${place} is over the maxLineLength, ${maxLineLength}`);
}

/** Finds the line ends in the bytes of one text, and decodes whole lines. */
export interface Codec {
  /** The size of the byte-order mark, or 0. */
  readonly mark: number;
  /** The size of a code unit. Every piece that is given to a method starts at a whole unit. */
  readonly width: number;
  /** Whether what a byte means depends on earlier lines. */
  readonly stateful: boolean;
  readonly unitAt: (bytes: Uint8Array, at: number) => number;
  /** Where the line that holds `from` stops, and where the next starts. */
  readonly lineEnd: (bytes: Uint8Array, from: number) => [stop: number, next: number];
  /** The place after the last line end that is at or after `from`, or 0 if there is none. */
  afterLastLine(bytes: Uint8Array, from?: number): number;
  /** Unmarked UTF-16 is often valid UTF-8, which would give lines full of NULs. */
  checkHead(head: Uint8Array): void;
  /** Throws if `size` bytes, in which no line is whole, must hold part of one that is too long. */
  checkUnended(size: number, offset: number): void;
  /** The whole lines in `bytes` as one text with an LF after each, or `""` if they must be decoded one by one. */
  wholeText(bytes: Uint8Array): string;
  /** The whole lines in `bytes`, which start at `offset` in the text. */
  decode(bytes: Uint8Array, offset: number): Line[];
}

/** `start` is the start of the text, and `name` says where it comes from. */
export function codecFor(name: string, settings: Settings, start: Uint8Array): Codec {
  const { caller, stated, fatal, maxLineLength } = settings;
  const [encoding, mark] = markOf(start) ?? [settings.encoding, 0];
  const place = (offset: number): string => `byte ${offset} of ${name}`;
  const fault = (offset: number, cause: string): Error => typeError(caller, `the text at ${place(offset)} ${cause}`);
  if (encoding === "utf-32") throw fault(0, "is UTF-32, which no encoding option reads");
  const packing = packingOf(start);
  if (packing) {
    const remedy = packing === "gzip" ? "pipe its stream through zlib.createGunzip()" : "unpack it first";
    throw typeError(caller, `${name} is ${packing} data, not text; ${remedy}`);
  }
  const width = encoding.startsWith("utf-16") ? 2 : 1;
  const stateful = encoding === STATEFUL;
  const strict = decoderFor(encoding, true);
  const chosen = decoderFor(encoding, fatal);

  function unitAt(bytes: Uint8Array, at: number): number {
    if (at + width > bytes.length) return -1;
    if (width === 1) return bytes[at];
    return encoding === "utf-16le" ? bytes[at] | (bytes[at + 1] << 8) : (bytes[at] << 8) | bytes[at + 1];
  }

  function lineEnd(bytes: Uint8Array, from: number): [stop: number, next: number] {
    for (let at = from; at < bytes.length; at += width) {
      const unit = unitAt(bytes, at);
      if (endsLine(unit)) return [at, at + (unit === CR && unitAt(bytes, at + width) === LF ? 2 * width : width)];
    }
    return [bytes.length, bytes.length];
  }

  /** `bytes` are a line of `size` bytes and its line end. */
  function decodeLine(bytes: Uint8Array, size: number, offset: number): Line {
    if (size > maxLineLength) return () => tooLong(settings, place(offset));
    try {
      if (!stateful) return chosen.decode(bytes.subarray(0, size));
      return chosen.decode(bytes, { stream: size < bytes.length }).replace(/\r?\n$|\r$/, "");
    } catch {
      return () =>
        fault(
          offset + (stateful ? 0 : firstFault(encoding, bytes.subarray(0, size))),
          `is not valid ${encoding.toUpperCase()}; ${stated ? "change" : "set"} the encoding option, or fatal: false`,
        );
    }
  }

  function wholeText(bytes: Uint8Array): string {
    try {
      return bytes.length > maxLineLength || stateful ? "" : withLineFeeds(strict.decode(bytes));
    } catch {
      // One line at a time finds which is at fault, and replaces the same bytes wherever the block was cut.
      return "";
    }
  }

  return {
    mark,
    width,
    stateful,
    unitAt,
    lineEnd,
    wholeText,
    afterLastLine(bytes, from = 0) {
      for (let at = bytes.length - (bytes.length % width) - width; at >= from; at -= width) {
        if (endsLine(unitAt(bytes, at))) return at + width;
      }
      return 0;
    },
    checkHead(head) {
      const found = fatal && !stated && !mark && width === 1 && plainUtf16(head);
      if (found) throw fault(0, `looks like UTF-16; set the encoding option to "${found}", or to "utf-8"`);
    },
    checkUnended(size, offset) {
      if (size > maxLineLength + 4 * width) throw tooLong(settings, place(offset));
    },
    decode(bytes, offset) {
      const lines: Line[] = [];
      for (let at = 0, end; at < bytes.length; at = end) {
        end = lineEnd(bytes, at + PIECE)[1];
        const text = wholeText(bytes.subarray(at, end));
        splitLines(text, lines);
        while (!text && at < end) {
          const [stop, next] = lineEnd(bytes, at);
          lines.push(decodeLine(bytes.subarray(at, next), stop - at, offset + at));
          at = next;
        }
      }
      return lines;
    },
  };
}
