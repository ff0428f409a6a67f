import { rangeError } from "../../core/errors.js";
import type { Pass } from "../core/pass.js";
import { type Bytes, cutShort, type OpenBytes, readFully } from "./bytes.js";
import { type Codec, codecFor } from "./codec.js";
import { CR, HEAD } from "./encoding.js";
import type { Settings } from "./settings.js";

/** A part of a text that starts and stops between lines. */
export interface Bounds {
  readonly lo: number;
  /** Without this, it goes on to the end. */
  readonly hi: number | undefined;
  /** The bytes of the latest read, which need not be read again. */
  readonly latest?: Block;
  /** Which text it is: the file, and its first bytes. More of those may follow as it grows. */
  readonly identity: readonly unknown[];
}

/** Whole lines, not yet decoded. */
export type Block = [bytes: Uint8Array, offset: number];

/** The part of an open text that has not been read. It gives blocks of whole lines from either end. */
export interface Window extends Bounds {
  lo: number;
  hi: number;
  latest: Block;
  readonly codec: Codec;
  readonly source: Bytes;
  /** The lines from `from`: those in `reach` bytes, or in more if it takes more to end a line. */
  readonly after: (from: number, reach: number) => Promise<Block>;
  /** The lines up to `to`, in the same way. */
  readonly before: (to: number, reach: number) => Promise<Block>;
  /** One line that has bytes near the middle, so that the lines on either side of it are at most about half. */
  middle(size: number): Promise<Block>;
}

export async function openWindow(pass: Pass, open: OpenBytes, settings: Settings, bounds?: Bounds): Promise<Window> {
  const source = await open(pass, bounds);
  const head = await readFully(source, pass, 0, Math.min(HEAD, source.size));
  const identity = [source.identity, ...Array.from(head)];
  if (bounds?.identity.some((mark, at) => mark !== identity[at])) {
    throw rangeError("lines", `${source.name} was replaced after ${bounds.latest ? "refRange" : "bisect"}`);
  }
  const codec = codecFor(source.name, settings, head);
  const { lo = codec.mark, hi = source.size, latest = [new Uint8Array(), 0] }: Partial<Bounds> = bounds ?? {};
  if (Math.max(lo, hi) > source.size) throw cutShort(source, source.size);
  const { width, lineEnd } = codec;
  codec.checkHead(head);

  async function read(from: number, to: number): Promise<Uint8Array> {
    let [bytes, offset] = unread.latest;
    if (from < offset || to > offset + bytes.length) {
      [bytes, offset] = unread.latest = [await readFully(source, pass, from, to), from];
    }
    return bytes.subarray(from - offset, to - offset);
  }

  /** The start of the code unit at `offset`, for a read that does not go on from the front. */
  function seek(offset: number): number {
    if (codec.stateful)
      throw rangeError(settings.caller, `the encoding ${settings.encoding} cannot be read from the back`);
    return offset - ((offset - unread.lo) % width);
  }

  async function after(from: number, reach: number): Promise<Block> {
    const { hi } = unread;
    for (let size = reach; ; size *= 2) {
      const bytes = await read(from, Math.min(from + size, hi));
      if (from + size >= hi) return [bytes, from];
      // A CR at the end may be the first half of a CRLF.
      const sure = codec.unitAt(bytes, size - width) === CR ? size - width : size;
      const cut = codec.afterLastLine(bytes.subarray(0, sure));
      if (cut) return [bytes.subarray(0, cut), from];
      codec.checkUnended(size, from);
    }
  }

  async function before(hi: number, reach: number): Promise<Block> {
    const { lo } = unread;
    for (let size = reach; ; size *= 2) {
      const from = seek(Math.max(lo, hi - size));
      const bytes = await read(from, hi);
      const cut = from > lo ? lineEnd(bytes, 0)[1] : 0;
      if (cut < bytes.length) return [bytes.subarray(cut), from + cut];
      codec.checkUnended(bytes.length, from);
    }
  }

  async function middle(size: number): Promise<Block> {
    const { lo, hi } = unread;
    let [bytes, offset] = await after(seek(Math.floor((lo + hi) / 2)), size);
    // The block starts within a line, so the line to take is the next, or else that one, which is then the last.
    let start = lineEnd(bytes, 0)[1];
    if (offset + start === hi) {
      [bytes, offset] = await before(hi, size);
      for (let next = (start = 0); next < bytes.length; next = lineEnd(bytes, next)[1]) start = next;
    } else if (start === bytes.length) {
      [bytes, offset] = await after(offset + start, size);
      start = 0;
    }
    return [bytes.subarray(start, lineEnd(bytes, start)[1]), offset + start];
  }

  const unread: Window = { lo, hi, latest, identity, codec, source, after, before, middle };
  return unread;
}
