import type { FileSource } from "../../../types/async/lines.js";
import { unsafeCast } from "../../core/cast.js";
import { describe, rangeError, typeError } from "../../core/errors.js";
import { builtin } from "../core/host.js";
import type { Pass } from "../core/pass.js";
import { type Bytes, OPEN, type OpenBytes } from "./bytes.js";
import { codeOf, type OpenFile, openFile, pathOf, type Stamp, unreadable } from "./disk.js";

/** With a `stamp`, it must be that file, and is read to that size. */
function open(name: string, pass: Pass, seen: unknown, stamp?: Stamp): Bytes {
  const replaced = (): Error => rangeError("lines", `${name} was replaced while it was being read`);
  let opened: OpenFile;
  try {
    opened = openFile(pathOf(name));
  } catch (error) {
    const code = codeOf(error);
    throw seen && code === "ENOENT" ? Object.assign(replaced(), { code }) : unreadable("lines", name, error);
  }
  pass.onClose(() => opened.close());
  const { ino, size, head } = stamp ?? opened;
  if (ino !== opened.ino) throw replaced();
  return {
    name,
    size,
    identity: ino,
    fresh: true,
    async read(at, length) {
      const bytes = await opened.read(at, length).catch((error: unknown) => {
        throw unreadable("lines", name, error);
      });
      // A file that is truncated keeps its `ino`, and may soon be as long as it was.
      if (bytes.length && !pass.closed && !opened.startsWith(head)) throw replaced();
      return bytes;
    },
  };
}

/** It holds no descriptor, as a chain may have thousands of files. A failure waits until the pass reaches this one. */
function settleNow(name: string): OpenBytes {
  try {
    const opened = openFile(pathOf(name));
    void opened.close();
    return (pass) => open(name, pass, true, opened);
  } catch (error) {
    return () => {
      throw unreadable("lines", name, error);
    };
  }
}

function settle(name: string, pass: Pass): OpenBytes {
  const { root } = pass;
  // The many small passes of a search count as one.
  const [seen, binding] = pass.files ?? (root.seeking ? (root.files ??= [new Map(), true]) : []);
  const settled: OpenBytes = unsafeCast((binding && seen?.get(name)) || settleNow(name));
  seen?.set(name, settled);
  return settled;
}

/**
 * A file for `lines` or `follow` to read. It is opened for each pass, and closed when that ends. Nothing else in
 * `caprange/async` needs Node, Bun or Deno.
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
  if (!builtin("fs")) throw typeError("file", "it needs Node, Bun or Deno");
  if (name !== path && !name.startsWith("file:"))
    throw typeError("file", `expected a file: URL, got ${describe(name)}`);
  const opener = Object.assign((pass: Pass, seen: unknown) => open(name, pass, seen), {
    settle: (pass: Pass) => settle(name, pass),
  });
  return unsafeCast({ path: name, [OPEN]: opener });
}
