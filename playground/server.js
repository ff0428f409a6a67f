import { once } from "node:events";
import { createServer } from "node:http";
import { extname } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/**
 * Serves `files`, and nothing from the disk, to this machine alone.
 *
 * @param {Map<string, Uint8Array>} files
 * @param {number} port 0 picks a free one.
 */
export async function serve(files, port) {
  const server = createServer(({ url = "/" }, response) => {
    const path = url.split("?")[0].slice(1) || "index.html";
    const file = files.get(path);
    if (!file) return void response.writeHead(404).end("Not found");
    const headers = {
      "Content-Type": TYPES[extname(path)],
      "Cache-Control": "no-cache",
      // A program runs in a sandbox, which has an origin of its own and imports caprange from here.
      "Access-Control-Allow-Origin": "*",
    };
    response.writeHead(200, headers).end(file);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${address.port}/`, close: () => void server.close() };
}
