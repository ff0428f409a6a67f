// A link holds the code in its fragment, which no server sees. It is gzipped, so a checksum shows if it was cut short.

const PREFIX = "#code=";
const MOST_BYTES = 200_000;

export async function fragmentFor(code: string): Promise<string> {
  const text = new Blob([code]);
  if (text.size > MOST_BYTES) throw new Error(`A link holds at most ${MOST_BYTES / 1000} kB of code.`);
  const packed = await new Response(text.stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The code that `fragment` holds, or `undefined` if it is damaged, or unpacks to more than a link may hold. */
export async function codeIn(fragment: string): Promise<string | undefined> {
  if (!fragment.startsWith(PREFIX)) return undefined;
  try {
    const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
    const reader = packed.stream().pipeThrough(new DecompressionStream("gzip")).getReader();
    const chunks: BlobPart[] = [];
    for (let size = 0; size <= MOST_BYTES;) {
      const { done, value } = await reader.read();
      if (done) return await new Blob(chunks).text();
      chunks.push(value);
      size += value.length;
    }
    await reader.cancel();
    return undefined;
  } catch {
    return undefined;
  }
}
