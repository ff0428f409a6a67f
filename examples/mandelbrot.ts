// Draws the Mandelbrot set into a PNG file on every core, with a progress bar.
import { existsSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { crc32, deflateSync } from "node:zlib";
import { iota } from "caprange";
import { parallel } from "caprange/parallel";
import { drawRow } from "./mandelbrot-row.js";

const USAGE = `usage: npm run mandelbrot -- [--width N] [--iterations N] [--threads N] [--force] [FILE]

Draws the Mandelbrot set into FILE, by default mandelbrot.png.

  --width N       in pixels (1600); the height is three quarters of it
  --iterations N  the most steps for one point (2000)
  --threads N     how many draw at once (one for each core)
  --force         replace FILE if it exists`;

function whole(option: string, text: string, most: number): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
  throw new Error(`--${option} must be a whole number from 1 to ${most}, got "${text}"`);
}

function showProgress(done: number, total: number): void {
  const bar = "█".repeat(Math.floor((40 * done) / total)).padEnd(40, "░");
  process.stderr.write(`\r${bar} ${done} of ${total} rows${done < total ? "" : "\n"}`);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function png(width: number, rows: Uint8Array[]): Buffer {
  const section = (name: string, ...data: Uint8Array[]) => {
    const body = Buffer.concat([Buffer.from(name), ...data]);
    return [uint32(body.length - 4), body, uint32(crc32(body))];
  };
  const [eightBitColour, unfiltered] = [Uint8Array.of(8, 2, 0, 0, 0), Uint8Array.of(0)];
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    ...section("IHDR", uint32(width), uint32(rows.length), eightBitColour),
    ...section("IDAT", deflateSync(Buffer.concat(rows.flatMap((row) => [unfiltered, row])))),
    ...section("IEND"),
  ]);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      width: { type: "string", default: "1600" },
      iterations: { type: "string", default: "2000" },
      threads: { type: "string" },
      force: { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(USAGE);
  if (positionals.length > 1) throw new Error(USAGE);
  const [file = "mandelbrot.png"] = positionals;
  if (!values.force && existsSync(file)) throw new Error(`${file} exists; --force replaces it`);
  const width = whole("width", values.width, 16_000);
  const height = Math.ceil(0.75 * width);
  const iterations = whole("iterations", values.iterations, 1e9);
  const threads = values.threads === undefined ? undefined : whole("threads", values.threads, 256);

  const began = performance.now();
  // Rows through the set take far longer than the rest, so small units share the work evenly.
  const options = { unitSize: 8, threads, onProgress: process.stderr.isTTY ? showProgress : undefined };
  const rows = await parallel(iota(height), options).map(drawRow, { width, height, iterations }).toArray();

  writeFileSync(file, png(width, rows));
  console.log(`wrote ${file}, ${width} by ${height}, in ${((performance.now() - began) / 1000).toFixed(1)} s`);
}

main().catch((error: unknown) => {
  console.error(`mandelbrot: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
});
