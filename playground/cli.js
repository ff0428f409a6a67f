import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildPage } from "./build.js";
import { serve } from "./server.js";

/** A browser keeps drafts for each port apart, so the port stays the same from one day to the next. */
const PORT = "7357";
const USAGE = `usage: npm run playground -- [--port N] [--picture FILE]

Serves the playground to this machine, after building caprange if that is out of date. It needs no network.

  --port N        listen on this port, not ${PORT}; 0 picks a free one
  --picture FILE  save a PNG of the page and exit; this needs Chromium, on PATH or at $CHROMIUM`;

async function main() {
  const { values } = parseArgs({
    options: {
      port: { type: "string", default: PORT },
      picture: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(USAGE);
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) {
    throw new Error(`--port must be a whole number from 0 to 65535, got "${values.port}"`);
  }
  if (values.picture !== undefined && !values.picture.endsWith(".png")) {
    throw new Error(`--picture must name a .png file, got "${values.picture}"`);
  }

  const { url, close } = await serve(await buildPage(), values.picture ? 0 : Number(values.port));
  if (!values.picture) return console.log(`The playground is at ${url} (Ctrl+C stops it)`);
  const { takePicture } = await import("./picture.js");
  // npm starts scripts in the package's folder, but file names are relative to where the user typed them.
  await takePicture(url, resolve(process.env.INIT_CWD ?? "", values.picture)).finally(close);
}

main().catch((error) => {
  const cause = error.code === "EADDRINUSE" ? `port ${error.port} is in use; pick another with --port` : error.message;
  console.error(`playground: ${cause}`);
  process.exitCode = 1;
});
