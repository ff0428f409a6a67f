import type { BlobLike, ByteSource } from "../../../types/async/lines.js";
import { unsafeCast } from "../../core/cast.js";
import { checkCount, describe, rangeError, typeError } from "../../core/errors.js";
import type { Pass } from "../core/pass.js";
import { isStream } from "../sources/stream.js";
import { NO_SIZE } from "./disk.js";

/** Bytes with random access, as one pass sees them. */
export interface Bytes extends ByteSource {
  /** Says where they come from, in a message. */
  readonly name: string;
  /** Differs for two files that have had the same path. */
  readonly identity?: unknown;
  /** Whether each read gives a new buffer. */
  readonly fresh?: boolean;
}

export interface OpenBytes {
  /** With `seen`, an earlier pass has read the bytes, so a file that is missing was moved away. */
  (pass: Pass, seen?: unknown): Bytes | Promise<Bytes>;
  /** Notes which file a path names as `pass` starts, and gives what opens just that file. */
  settle?(pass: Pass): OpenBytes;
}

/** The key under which the result of `file` keeps its `OpenBytes`. It is registered, for other copies of the package. */
export const OPEN: unique symbol = /* @__PURE__ */ Symbol.for("caprange.file.1");

/** A view of any kind of binary data, from any realm. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const isBuffer = Object.prototype.toString.call(value).endsWith("ArrayBuffer]");
  return isBuffer ? new Uint8Array(unsafeCast<ArrayBuffer>(value)) : undefined;
}

/** How to open a file, a blob or a `{ size, read }`, or `undefined` for anything else. */
export function openerOf(value: unknown): OpenBytes | undefined {
  const source: Partial<{ [OPEN]: OpenBytes; name: unknown } & ReturnType<BlobLike["slice"]>> & BlobLike & ByteSource =
    unsafeCast(Object(value));
  if (source[OPEN] || !("size" in source)) return source[OPEN];
  const name = (typeof source.name === "string" && source.name) || "the source";
  const isBlob = typeof source.read !== "function";
  // A stream may have a `size` and a `read` of its own, but that `read` takes no offset.
  if (isBlob ? typeof source.slice !== "function" : isStream(value) && source.read.length < 2) return undefined;
  if (!isBlob) checkCount("lines", "the size", source.size);
  return async () => {
    const { size } = source;
    // Bun's blob of a missing file says that it is empty until it is read, and that of a pipe has no end.
    if (!size) await source.arrayBuffer?.();
    if (size === Infinity) throw typeError("lines", `cannot read ${name}: ${NO_SIZE}`);
    return {
      name,
      size,
      read: (at, length) => (isBlob ? source.slice(at, at + length).arrayBuffer() : source.read(at, length)),
    };
  };
}

export function cutShort({ name }: Bytes, at: number): RangeError {
  return rangeError("lines", `${name} was cut short at byte ${at}`);
}

/** The bytes from `lo` up to `hi`, in as many reads as that takes. They are a copy, if the source may reuse its buffer. */
export async function readFully(bytes: Bytes, pass: Pass, lo: number, hi: number): Promise<Uint8Array> {
  let whole: Uint8Array | undefined;
  for (let at = lo; at < hi;) {
    // Nothing waits for the result any more.
    if (pass.closed) throw new Error("closed");
    const result = await bytes.read(at, hi - at);
    const part = asBytes(result);
    if (!part || part.length > hi - at) {
      const got = part ? `${part.length} bytes` : describe(result);
      throw typeError("lines", `read(${at}, ${hi - at}) must give at most that many bytes, got ${got}`);
    }
    if (!part.length) throw cutShort(bytes, at);
    if (bytes.fresh && part.length === hi - lo) return part;
    (whole ??= new Uint8Array(hi - lo)).set(part, at - lo);
    at += part.length;
  }
  return whole ?? new Uint8Array();
}
