import type { FileSource } from "../../../types/async/lines.js";
import { unsafeCast } from "../../core/cast.js";
import { describe, typeError } from "../../core/errors.js";
import { host } from "../core/host.js";
import { ignore, type Pass } from "../core/pass.js";
import { type Bytes, OPEN } from "./bytes.js";

interface Stats {
  readonly size: number;
  readonly ino: number;
  isFile(): boolean;
  isDirectory(): boolean;
}

/** What is used of `node:fs/promises`. */
interface FileSystem {
  stat(path: unknown): Promise<Stats>;
  open(path: unknown): Promise<{
    stat(): Promise<Stats>;
    read(into: Uint8Array, start: number, length: number, position: number): Promise<{ bytesRead: number }>;
    close(): Promise<void>;
  }>;
}

const NO_SIZE = "it is a pipe or has no size; use a stream";

async function open(fs: FileSystem, path: unknown, name: string, pass: Pass): Promise<Bytes> {
  // Opening a pipe would wait for a writer.
  const found = await fs.stat(path);
  if (!found.isFile()) throw new Error(found.isDirectory() ? "it is a folder (EISDIR)" : NO_SIZE);
  const opening = fs.open(path);
  pass.onClose(() => opening.then((handle) => handle.close(), ignore));
  const handle = await opening;
  const { size, ino } = await handle.stat();
  const read = async (at: number, length: number): Promise<Uint8Array> => {
    const block = new Uint8Array(length);
    return block.subarray(0, (await handle.read(block, 0, length, at)).bytesRead);
  };
  // The files of /proc have text, and say that they are empty.
  if (!size && (await read(0, 1)).length && !(await handle.stat()).size) throw new Error(NO_SIZE);
  return { name, size, identity: ino, read: (at, length) => naming(name, read(at, length)) };
}

/** The error names the file, and keeps the system's `code`. */
function naming<T>(name: string, work: Promise<T>): Promise<T> {
  return work.catch((cause: Error & { code?: string }) => {
    throw Object.assign(new Error(`lines: cannot read ${name}: ${cause.message}`, { cause }), { code: cause.code });
  });
}

/**
 * A file for `lines` to read. It is opened for each pass, and closed when that ends. This is the one function of
 * `caprange/async` that needs Node, Bun or Deno.
 *
 * @example
 * const manifest = lines(file("package.json"));
 * (await manifest.last())?.endsWith("}"); // => true
 *
 * @needs The path or `file:` URL of a regular file.
 * @cost O(1). It does not touch the file.
 */
export function file(path: string | { readonly href: string }): FileSource;
export function file(path: string | { readonly href: string }, options?: unknown): FileSource {
  // A number is the index from `paths.map(file)`.
  if (options && typeof options !== "number")
    throw typeError("file", `got ${describe(options)}; set the encoding option of lines`);
  const name = typeof path === "string" ? path : path?.href;
  if (typeof name !== "string") throw typeError("file", `expected a path or a URL, got ${describe(path)}`);
  // An import, even a dynamic one, would draw a bundler's warning.
  const fs: FileSystem | undefined = unsafeCast(host.process?.getBuiltinModule?.("node:fs/promises"));
  if (!fs) throw typeError("file", "it needs Node, Bun or Deno");
  return unsafeCast({ path: name, [OPEN]: (pass: Pass) => naming(name, open(fs, path, name, pass)) });
}
