import { readFileSync } from "node:fs";

/** The encoding that a byte-order mark declares, or else UTF-8. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8";
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`it is not valid ${encoding.toUpperCase()}; save it as UTF-8`);
  }
  if (text.includes("\0"))
    throw new Error("it holds NUL bytes, so it is binary or in another encoding; save it as UTF-8");
  return text;
}

/** The lines of a text file, whichever line endings it uses. */
export function readLines(file: string): string[] {
  try {
    const lines = decode(readFileSync(file)).split(/\r\n|\r|\n/);
    if (lines.at(-1) === "") lines.pop();
    return lines;
  } catch (error) {
    throw new Error(`cannot read ${file}: ${error instanceof Error ? error.message : String(error)}`, { cause: error });
  }
}
