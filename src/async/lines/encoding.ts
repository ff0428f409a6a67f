import { describe, rangeError } from "../../core/errors.js";
import { type Decoder, host } from "../core/host.js";

/** How much of the start of a text is looked at to learn its encoding. */
export const HEAD = 512;
export const LF = 10;
export const CR = 13;

/** The one encoding in which what a byte means depends on earlier lines. */
export const STATEFUL = "iso-2022-jp";

export const endsLine = (unit: number): boolean => unit === LF || unit === CR;

/** The standard name of the encoding that has this label. */
export function encodingNamed(caller: string, label: string): string {
  try {
    return new host.TextDecoder(label).encoding;
  } catch {
    throw rangeError(caller, `the encoding must be one such as "utf-16le", got ${describe(label)}`);
  }
}

/** It keeps a U+FEFF, since it is given pieces from the middle of a text. */
export function decoderFor(encoding: string, fatal: boolean): Decoder {
  const decoder = new host.TextDecoder(encoding, { fatal, ignoreBOM: encoding.startsWith("utf") });
  if (encoding !== "windows-1252") return decoder;
  // Some versions of Node read it as Latin-1, except in a stream. It has one byte to a character, so none is held back.
  return { encoding, decode: (bytes) => decoder.decode(bytes, { stream: true }) };
}

/** The encoding that a leading byte-order mark selects, and the size of the mark. */
export function markOf(head: Uint8Array): [encoding: string, size: number] | undefined {
  const { 0: a, 1: b, 2: c, 3: d } = head;
  if (a === 0xef && b === 0xbb && c === 0xbf) return ["utf-8", 3];
  if (a === 0xff && b === 0xfe) return [c === 0 && d === 0 ? "utf-32" : "utf-16le", 2];
  return a === 0xfe && b === 0xff ? ["utf-16be", 2] : undefined;
}

/** How the files of each kind start. */
const PACKED = { gzip: "\x1f\x8b\b", zstd: "\\(\xb5/\xfd", xz: "\xfd7zX", zip: "PK\x03\x04", bzip2: "BZh.1AY" };

/** The kind of compressed data that starts so, if any does. */
export function packingOf(head: Uint8Array): string | undefined {
  const text = String.fromCharCode(...Array.from(head.subarray(0, 7)));
  return Object.entries(PACKED).find(([, start]) => text.match(`^${start}`))?.[0];
}

/**
 * The kind of UTF-16 that the start of an unmarked text plainly is: most of its pairs of bytes are letters of the
 * small alphabets, or several are line ends. A stray NUL or a run of them, as a crash leaves in a log, is neither.
 */
export function plainUtf16(head: Uint8Array): string | undefined {
  // With no NUL at all, only Greek, Cyrillic, Hebrew and Arabic are plain enough.
  const [least, most] = head.includes(0) ? [1, 0x8ff] : [0x370, 0x6ff];
  const breaks = head.filter(endsLine).length;
  return ["utf-16le", "utf-16be"].find((_, low) => {
    let letters = 0;
    let lineEnds = 0;
    for (let at = 0; at + 1 < head.length; at += 2) {
      const unit = head[at + low] | (head[at + 1 - low] << 8);
      if (unit >= least && unit <= most) letters++;
      if (endsLine(unit)) lineEnds++;
    }
    return letters > 0 && (letters >= 0.75 * (head.length >> 1) || (lineEnds > 1 && lineEnds * 2 > breaks));
  });
}

/** Where the first character that does not decode starts. */
export function firstFault(encoding: string, bytes: Uint8Array): number {
  const decodes = (end: number, stream: boolean): boolean => {
    try {
      decoderFor(encoding, true).decode(bytes.subarray(0, end), { stream });
      return true;
    } catch {
      return false;
    }
  };
  let good = 0;
  for (let bad = bytes.length + 1; bad - good > 1;) {
    const middle = Math.floor((good + bad) / 2);
    if (decodes(middle, true)) good = middle;
    else bad = middle;
  }
  while (good > 0 && !decodes(good, false)) good--;
  return good;
}
