import type { ReaderSource } from "./host.js";

type Binary = ArrayBufferView | ArrayBufferLike;

/**
 * A file that `lines` can read, as `file` gives it.
 *
 * @example
 * const log: FileSource = file("app.log");
 * log.path; // => "app.log"
 */
export interface FileSource {
  readonly path: string;
  readonly " file": true;
}

/**
 * Bytes with random access, such as an object in a store that answers range requests.
 *
 * @example
 * const bytes = new TextEncoder().encode("a\nb");
 * const source: ByteSource = { size: 3, read: async (offset, length) => bytes.subarray(offset, offset + length) };
 * await lines(source).last(); // => "b"
 */
export interface ByteSource {
  /** It is read at the start of each pass. */
  readonly size: number;
  /** The `length` bytes from `offset`. If it gives fewer, it is asked for the rest. */
  read(offset: number, length: number): Binary | PromiseLike<Binary>;
}

/** What is used of a `Blob`. */
export interface BlobLike {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): PromiseLike<ArrayBufferLike> };
}

export type SeekableBytes = FileSource | BlobLike | ByteSource;

/** A string is left out, since it is more likely to be a path than the text. */
export type TextStream =
  | AsyncIterable<string | Binary>
  | ReaderSource<string | Binary>
  | (Iterable<string | Binary> & { readonly codePointAt?: undefined });

/**
 * How `lines` decodes.
 *
 * @example
 * const options: LinesOptions = { encoding: "windows-1252" };
 * await lines(new Blob([Uint8Array.of(0x80)]), options).first(); // => "€"
 */
export interface LinesOptions {
  /** A label that `TextDecoder` knows. The default is UTF-8, and a byte-order mark overrides it. */
  readonly encoding?: string | undefined;
  /** `false` puts U+FFFD in the place of bytes that do not decode, which are otherwise a `TypeError`. */
  readonly fatal?: boolean | undefined;
  /** The most bytes in a line, or code units for a stream of strings. The default is 64 MiB. More is a `RangeError`. */
  readonly maxLineLength?: number | undefined;
}
