import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";

function read(fd: number, offset: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  return bytes.subarray(0, fs.readSync(fd, bytes, 0, length, offset));
}

/** Two bytes of a regular file, in hexadecimal. */
function pairAt(path: string, offset: number): string {
  if (!fs.existsSync(path) || !fs.statSync(path).isFile()) return "";
  const fd = fs.openSync(path, "r");
  const pair = read(fd, Math.max(0, offset), 2);
  fs.closeSync(fd);
  return pair.toString("hex");
}

export const isGzip = (path: string): boolean => pairAt(path, 0) === "1f8b";

/** Whether the last line has no end yet, in UTF-8 or UTF-16. */
export const endsInLine = (path: string): boolean => !/0[ad](00)?$/.test(pairAt(path, fs.statSync(path).size - 2));

/** What a gzip file holds, with random access. It is kept in a file with no name, which goes when the process does. */
export async function gunzip(path: string) {
  const name = join(tmpdir(), randomUUID());
  const fd = fs.openSync(name, "wx+", 0o600);
  fs.rmSync(name);
  const copy = fs.createWriteStream("", { fd, autoClose: false });
  await pipeline(fs.createReadStream(path), createGunzip(), copy).catch((cause: Error) => {
    throw new Error(`${path} cannot be unpacked: ${cause.message}`, { cause });
  });
  return { size: copy.bytesWritten, read: (offset: number, length: number) => read(fd, offset, length) };
}
