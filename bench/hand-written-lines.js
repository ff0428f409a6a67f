// The rival of `lines`: as fast a reader of a log as one would write by hand. It knows only UTF-8, LF and short lines.
import { open } from "node:fs/promises";

const BLOCK = 2 ** 20;
const PIECE = 4096;

/** Gives `visit` each line from the byte `start` on. It asks for the next block while it works on this one. */
export async function eachLine(path, visit, start = 0) {
  const handle = await open(path);
  const decoder = new TextDecoder("utf-8", { fatal: true });
  const buffers = [Buffer.allocUnsafe(BLOCK), Buffer.allocUnsafe(BLOCK)];
  let reading = handle.read(buffers[0], 0, BLOCK, start);
  for (let turn = 1, position = start; ; turn++) {
    const { buffer, bytesRead } = await reading;
    if (!bytesRead) break;
    const size = buffer.lastIndexOf(10, bytesRead - 1) + 1;
    reading = handle.read(buffers[turn % 2], 0, BLOCK, (position += size));
    for (let at = 0; at < size;) {
      const cut = buffer.lastIndexOf(10, Math.min(at + PIECE, size) - 1) + 1;
      const text = decoder.decode(buffer.subarray(at, cut));
      for (let from = 0, end; (end = text.indexOf("\n", from)) >= 0; from = end + 1) visit(text.slice(from, end));
      at = cut;
    }
  }
  await handle.close();
}
