import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { type AsyncRange, file, fromAsync, lines, paged } from "caprange/async";
import { gunzip, isGzip } from "./bytes.js";
import { explain } from "./command.js";

type Indexed<T> = AsyncRange<T, "bidirectional" | "length" | "randomAccess">;

function checkText(line: string): string {
  if (!line.includes("\0")) return line;
  throw new Error("it holds NUL bytes, so it is binary or in another encoding; save it as UTF-8");
}

/** The lines of a text file, with random access. They are counted now, and read again only a page at a time. */
export async function readLines(path: string, pageSize: number): Promise<Indexed<string>> {
  try {
    const found = await stat(path);
    // What has no size, such as a pipe, can be read only once.
    if (!found.isFile() || !found.size) return fromAsync(await lines(createReadStream(path)).map(checkText).toArray());
    const all = lines(isGzip(path) ? await gunzip(path) : file(path));
    const length = await all.map(checkText).count();
    return paged({ length, pageSize, read: (offset, count) => all.drop(offset).take(count).toArray() });
  } catch (error) {
    throw new Error(`cannot read ${path}: ${explain(error)}`, { cause: error });
  }
}
