import { unsafeCast } from "../../core/cast.js";
import { builtin } from "../core/host.js";
import { HEAD } from "./encoding.js";

export interface Stats {
  readonly size: number;
  readonly ino: number;
  readonly mtimeMs: number;
  readonly birthtimeMs: number;
  isFile(): boolean;
  isDirectory(): boolean;
}

type Read = [fd: number, into: Uint8Array, start: number, length: number, position: number];

/** What is used of `node:fs`. */
interface FileSystem {
  statSync(path: string): Stats;
  fstatSync(fd: number): Stats;
  openSync(path: string, flags: "r"): number;
  readSync(...read: Read): number;
  read(...read: [...Read, done: (error: Error | null, count: number) => void]): void;
  readonly closeSync: (fd: number) => void;
  readdirSync(path: string): string[];
  watch(
    path: string,
    listener: (event: string, name: string | null) => void,
  ): { on(event: "error", listener: () => void): unknown; close(): void };
}

/** `file` has checked that the runtime has these modules. */
export const fs = (): FileSystem => unsafeCast(builtin("fs"));

export function pathOf(name: string): string {
  const url: { fileURLToPath(url: string): string } = unsafeCast(builtin("url"));
  return /^file:\//.test(name) ? url.fileURLToPath(name) : name;
}

export const codeOf = (error: unknown): unknown => unsafeCast<{ code?: unknown }>(error).code;

/** An error of the function `caller` that names the file, and keeps the system's `code`. */
export function unreadable(caller: string, name: string, cause: unknown): Error {
  const message = `${caller}: cannot read ${name}: ${unsafeCast<Error>(cause).message}`;
  return Object.assign(new Error(message, { cause }), { code: codeOf(cause) });
}

/** What tells a file from another that had its path, or from itself written anew. A new file may reuse an `ino`. */
export interface Stamp {
  readonly ino: number;
  readonly size: number;
  readonly head: Uint8Array;
}

export interface OpenFile extends Stamp {
  stat(): Stats;
  /** Whether it now starts with these bytes. */
  startsWith(head: Uint8Array): boolean;
  /** Up to `length` bytes. One read may be under way at a time. */
  read(at: number, length: number): Promise<Uint8Array>;
  close(): Promise<void> | undefined;
}

export const NO_SIZE = "it is a pipe or has no size; use a stream";

export const startsWith = (bytes: Uint8Array, head: Uint8Array): boolean =>
  head.every((byte, at) => byte === bytes[at]);

/** Closes the file of an iterator or a loan that was dropped. */
let dropped: FinalizationRegistry<number> | undefined;

/** This is synchronous, so that no rotation by this process comes between the files of one pass. */
export function openFile(path: string): OpenFile {
  const disk = fs();
  // Opening a pipe would wait for a writer.
  const found = disk.statSync(path);
  if (found.isDirectory()) throw Object.assign(new Error("it is a folder (EISDIR)"), { code: "EISDIR" });
  if (!found.isFile()) throw new Error(NO_SIZE);
  const fd = disk.openSync(path, "r");
  let reading: Promise<unknown> | undefined;
  const readHead = (): Uint8Array => {
    const head = new Uint8Array(HEAD);
    return head.subarray(0, disk.readSync(fd, head, 0, HEAD, 0));
  };
  const close = (): undefined => {
    dropped?.unregister(readHead);
    disk.closeSync(fd);
  };
  try {
    const head = readHead();
    const { ino, size } = disk.fstatSync(fd);
    // The files of /proc have text, and say that they are empty.
    if (head.length && !size && readHead().length && !disk.fstatSync(fd).size) throw new Error(NO_SIZE);
    (dropped ??= new FinalizationRegistry(disk.closeSync)).register(readHead, fd, readHead);
    return {
      ino,
      size,
      head,
      stat: () => disk.fstatSync(fd),
      startsWith: (start) => startsWith(readHead(), start),
      read: (at, length) =>
        (reading = new Promise<Uint8Array>((resolve, reject) => {
          const block = new Uint8Array(length);
          disk.read(fd, block, 0, length, at, (error, count) =>
            error ? reject(error) : resolve(block.subarray(0, count)),
          );
        })),
      // The number of a closed descriptor may go to another file at once.
      close: () => reading?.then(close, close) ?? close(),
    };
  } catch (error) {
    close();
    throw error;
  }
}
