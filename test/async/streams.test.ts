// Real streams, read once by `for await` and once through a range: the elements and the state afterwards are the same.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { createServer, get, type IncomingMessage, request, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { createGunzip, gzipSync } from "node:zlib";
import { fromAsync, lines } from "caprange/async";
import { globIterate } from "glob";
import * as tar from "tar";
import { afterAll, describe, expect, test, vi } from "vitest";
import { never, outcome, probe, sleep, tick, upTo } from "./support.js";

const boom = new Error("boom");
const ROWS = upTo(30_000).map((n) => `row ${n}`);
/** Several chunks of any stream. */
const TEXT = `${ROWS.join("\n")}\n`;

const folder = fs.mkdtempSync(join(tmpdir(), "caprange-streams-"));
fs.writeFileSync(join(folder, "rows.txt"), TEXT);
for (const name of "abc") fs.writeFileSync(join(folder, `${name}.js`), "");
tar.create({ cwd: folder, file: join(folder, "rows.tar"), sync: true }, ["rows.txt"]);

let onUpload: (upload: IncomingMessage, reply: ServerResponse) => void;
const server = createServer((incoming, reply) => {
  if (incoming.method === "POST") return onUpload(incoming, reply);
  reply.write(TEXT);
  if (incoming.url === "/ends") reply.end();
}).listen(0, "127.0.0.1");
await once(server, "listening");
const url = (ends: boolean) => `http://127.0.0.1:${(server.address() as AddressInfo).port}/${ends ? "ends" : "stalls"}`;

afterAll(() => {
  server.closeAllConnections();
  server.close();
  fs.rmSync(folder, { recursive: true });
});

/** A stream, and what can be seen of it once it has been read. */
type Made = [stream: any, state: () => unknown];

const nodeState = (stream: Readable) => ({ destroyed: stream.destroyed, ended: stream.readableEnded });
const node = (stream: Readable): Made => [stream, () => ({ ...nodeState(stream), error: stream.errored?.name })];
const minipass = (stream: any): Made => [stream, () => ({ destroyed: stream.destroyed, flowing: stream.flowing })];
const web = (stream: ReadableStream): Made => [
  stream,
  async () => ({ locked: stream.locked, next: await stream.getReader().read() }),
];

function written<S extends PassThrough>(stream: S, data: string | Buffer, ends: boolean) {
  stream.write(data);
  return ends ? stream.end() : stream;
}

/** Starts an upload, and gives the server's request, its reply, and the status that the client gets. */
async function upload(text: string, ends: boolean) {
  const client = request(url(ends), { method: "POST", agent: false });
  const status = new Promise((resolve) => {
    client.on("response", (response) => resolve(response.resume().statusCode));
    client.on("error", (error) => resolve(error.message));
  });
  written(client as any, text, ends);
  const [incoming, reply] = await new Promise<Parameters<typeof onUpload>>((resolve) => {
    onUpload = (...both) => resolve(both);
  });
  return { incoming, refuse: () => (reply.writeHead(400, { connection: "keep-alive" }).end(), status) };
}

/** Each gives `TEXT`. Without `ends`, those that can then stall. */
const TEXTS: Record<string, (ends: boolean) => Made | Promise<Made>> = {
  "a file": () => node(fs.createReadStream(join(folder, "rows.txt"))),
  "a Transform with a size": (ends) => node(written(Object.assign(new PassThrough(), { size: 0 }), TEXT, ends)),
  zlib: (ends) => node(written(createGunzip(), gzipSync(TEXT), ends)),
  "a child's stdout"(ends) {
    const script = `process.stdout.on("error", () => {}); process.stdin.pipe(process.stdout)`;
    const child = spawn(process.execPath, ["-e", script]);
    written(child.stdin.on("error", () => {}) as any, TEXT, ends);
    const [, state] = node(child.stdout);
    return [child.stdout, () => (child.kill(), state())];
  },
  async "an HTTP response"(ends) {
    const [response] = await once(get(url(ends), { agent: false }), "response");
    return [response, () => nodeState(response)];
  },
  async "an HTTP request"(ends) {
    const { incoming, refuse } = await upload(TEXT, ends);
    return [incoming, async () => ({ ...nodeState(incoming), status: await refuse() })];
  },
  async "an entry of tar"() {
    const parser = new tar.Parser();
    fs.createReadStream(join(folder, "rows.tar"), { highWaterMark: 16384 }).pipe(parser as any);
    return minipass((await once(parser, "entry"))[0]);
  },
  "a fetch body": async (ends) => web((await fetch(url(ends))).body!),
  async "a clone of a fetch body"() {
    const response = await fetch(url(true));
    const [body, state] = web(response.clone().body!);
    const twin = response.text();
    return [body, async () => [await state(), (await twin) === TEXT]];
  },
};
const archive = () => tar.create({ cwd: folder, maxReadSize: 16384 }, ["rows.txt"]);
const KINDS: typeof TEXTS = {
  ...TEXTS,
  // As the streams of glob did up to version 13, this Minipass has nothing until its iterator resumes it.
  "an archive that tar makes": () => minipass(archive()),
  glob() {
    const found = globIterate("*.js", { cwd: folder });
    return [found, () => found.next()];
  },
};

/** Each is given the stream or the range, and reads it in the way that is natural to that. */
const ENDINGS: Record<string, [plain: (stream: any) => Promise<unknown>, ours: (range: any) => Promise<unknown>]> = {
  "stopping early": [
    async (stream) => {
      for await (const chunk of stream) return Boolean(chunk);
    },
    async (range) => Boolean(await range.first()),
  ],
  throwing: [
    async (stream) => {
      for await (const chunk of stream) if (chunk) throw boom;
    },
    (range) => range.each(() => Promise.reject(boom)),
  ],
  aborting: [
    async (stream) => {
      for await (const chunk of stream) if (chunk) AbortSignal.abort(boom).throwIfAborted();
    },
    (range) => {
      const controller = new AbortController();
      return range.withSignal(controller.signal).each(() => (controller.abort(boom), never()));
    },
  ],
};

describe.each(Object.entries(KINDS))("%s", (name, make) => {
  async function read(ends: boolean, how: (stream: any) => Promise<unknown>) {
    const [stream, state] = await make(ends);
    const result = await how(stream).catch((error) => ({ error }));
    await tick();
    return { result, state: await state() };
  }

  test("to the end", async () => {
    // Chunks are cut by chance, and glob finds files in any order.
    const whole = (chunks: any[]) =>
      name === "glob"
        ? chunks.sort().join()
        : String(Buffer.concat(chunks)).includes(TEXT) && Buffer.concat(chunks).length;
    const plain = await read(true, async (stream) => whole((await outcome(stream)).seen));
    expect(plain.result).toEqual(name === "glob" ? "a.js,b.js,c.js" : name in TEXTS ? TEXT.length : expect.any(Number));
    expect(await read(true, async (stream) => whole(await fromAsync(stream).toArray()))).toEqual(plain);
    if (!(name in TEXTS)) return;
    const text = async (stream: any) => whole([Buffer.from(`${(await lines(stream).toArray()).join("\n")}\n`)]);
    expect(await read(true, text)).toEqual(plain);
  });

  test.each(Object.entries(ENDINGS))("%s", async (_, [plain, ours]) => {
    expect(await read(false, (stream) => ours(fromAsync(stream)))).toEqual(await read(false, plain));
  });
});

test.each([
  "a Transform with a size",
  "zlib",
  "a child's stdout",
  "an HTTP response",
  "an HTTP request",
  "a fetch body",
])("an abort while %s stalls leaves it as a break does", async (name) => {
  const [[plain, plainState], [stream, state]] = await Promise.all([await TEXTS[name](false), TEXTS[name](false)]);
  await ENDINGS["stopping early"][0](plain);
  const controller = new AbortController();
  const reading = lines(stream)
    .withSignal(controller.signal)
    .each((line) => line === ROWS.at(-1) && setImmediate(() => controller.abort(boom)));
  await expect(reading).rejects.toBe(boom);
  await tick();
  expect(await state()).toEqual(await plainState());
});

test("piped standard input is read as by for await, also after something else has read from it", async () => {
  const script = `
    import { once } from "node:events";
    import { fromAsync } from "caprange/async";
    const [, way, ending] = process.argv;
    await once(process.stdin, "data");
    await new Promise((resolve) => setTimeout(resolve, 20));
    const controller = new AbortController();
    let text = "";
    console.log("ready");
    try {
      for await (const chunk of way === "ours" ? fromAsync(process.stdin).withSignal(controller.signal) : process.stdin) {
        text += chunk;
        if (ending === "break") break;
        if (ending === "abort") controller.abort();
        if (ending === "throw" || (ending === "abort" && way !== "ours")) throw new Error();
      }
    } catch {
      text += "!";
    }
    console.log(text, process.stdin.destroyed);`;
  async function run(way: string, ending: string) {
    const child = spawn(process.execPath, ["--input-type=module", "-e", script, way, ending]);
    const exit = once(child, "exit");
    child.stdin.write("first");
    const output = lines(child.stdout);
    await output.refRange().first();
    // Unless the input ends, the child exits only if it has let go of it.
    written(child.stdin as any, "rest", ending === "end");
    return [await output.toArray(), (await exit)[0]];
  }
  for (const [ending, text] of Object.entries({ end: "rest", break: "rest", throw: "rest!", abort: "rest!" })) {
    const expected = [[`${text} true`], 0];
    expect(await Promise.all([run("plain", ending), run("ours", ending)])).toEqual([expected, expected]);
  }
});

test.each<[string, (incoming: IncomingMessage) => Promise<unknown>]>([
  [
    "a callback that fails while more is awaited",
    (r) =>
      lines(r)
        .mapConcurrent(() => sleep(5).then(() => Promise.reject(boom)), 4)
        .count(),
  ],
  ["a timeout", (r) => lines(r).withSignal(AbortSignal.timeout(5)).count()],
  [
    "a pass that never reaches it",
    (r) =>
      fromAsync([Promise.reject(boom)])
        .chain(r)
        .count(),
  ],
])("a server can refuse an upload after %s", async (_, read) => {
  const { incoming, refuse } = await upload("a\n", false);
  await expect(read(incoming)).rejects.toThrow();
  expect([incoming.destroyed, await refuse()]).toEqual([true, 400]);
});

test("an error that a Minipass emits between two reads is not lost", async () => {
  const stream = archive();
  await expect(fromAsync(stream).each(() => void stream.emit("error", boom))).rejects.toBe(boom);
});

test("bytes with random access stay so, though they can be iterated", async () => {
  const read = (offset: number, length: number) => Buffer.from("a\nb").subarray(offset, offset + length);
  expect(
    await lines({ ...probe([]), size: 3, read })
      .retro()
      .toArray(),
  ).toEqual(["b", "a"]);
});

describe("closing that never ends", () => {
  test("is given up at a timeout, for a clone whose twin is not read", async () => {
    const response = await fetch(url(false));
    const reading = lines(response.clone().body!).withSignal(AbortSignal.timeout(50)).first();
    await expect(reading).rejects.toMatchObject({ name: "TimeoutError" });
    await response.body!.cancel();
  });

  test.each<[string, (stuck: any, signal: AbortSignal) => Promise<unknown>]>([
    ["after a result", (r, signal) => r.withSignal(signal).first()],
    ["after the abort", (r, signal) => r.withSignal(signal).each(never)],
    ["before the pass", (r, signal) => sleep(10).then(() => r.withSignal(signal).first())],
    ["in a loop", (r, signal) => outcome(r.withSignal(signal).take(1)).then(({ error }) => Promise.reject(error))],
    ["in a part of a chain", (r, signal) => r.take(1).withSignal(signal).chain([1]).count()],
    [
      "in flatMap",
      (r, signal) =>
        fromAsync([r.take(1)])
          .flatMap((inner) => inner)
          .withSignal(signal)
          .count(),
    ],
    ["beside the signal", (r, signal) => fromAsync([1]).withSignal(signal).zip(r).first()],
    [
      "under a loan",
      (r, signal) =>
        r
          .refRange()
          .first()
          .then(() => r.withSignal(signal).first()),
    ],
  ])("is given up %s", async (_, read) => {
    const stuck = fromAsync(Object.assign(probe(upTo(9)), { return: never }));
    await expect(read(stuck, AbortSignal.timeout(5))).rejects.toMatchObject({ name: "TimeoutError" });
  });
});

describe("the iterator", () => {
  test("passes on what is thrown into a generator that delegates to it, and closes the source", async () => {
    const source = probe([1, 2]);
    const outer = (async function* () {
      yield* fromAsync(source);
    })();
    await outer.next();
    await expect(outer.throw(boom)).rejects.toBe(boom);
    expect(source.returns).toBe(1);
  });

  test("can be disposed of", async () => {
    const source = probe([1, 2]);
    const iterator: any = fromAsync(source)[Symbol.asyncIterator]();
    await iterator.next();
    expect([await iterator[Symbol.asyncDispose](), source.returns]).toEqual([undefined, 1]);
  });

  test.each<[string, (range: any) => Promise<unknown>, unknown]>([
    ["an abort", (r) => r.withSignal(AbortSignal.abort(boom)).first(), boom],
    ["an abort of a range that was lent", (r) => (r.refRange(), r.withSignal(AbortSignal.abort(boom)).first()), boom],
    ["return", (r) => r[Symbol.asyncIterator]().return("why"), "why"],
    ["a plain stop", (r) => r.take(0).count(), undefined],
  ])("gives a web stream the reason for %s", async (_, stop, reason) => {
    const cancel = vi.fn();
    await stop(fromAsync(new ReadableStream({ cancel }))).catch(String);
    expect(cancel.mock.calls).toEqual([[reason]]);
  });
});

describe("a timeout fires", () => {
  const block = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  async function* ready() {
    for (;;) yield 1;
  }

  test("between a few slow elements", async () => {
    const write = vi.fn(() => block(5));
    const batches = fromAsync(upTo(400)).chunks(2).withSignal(AbortSignal.timeout(20));
    await expect(batches.each(write)).rejects.toMatchObject({ name: "TimeoutError" });
    // A busy machine makes each write longer, and so their number smaller.
    expect(write.mock.calls.length).toBeLessThan(20);
  });

  test.each<[string, (signal: AbortSignal) => any]>([
    [
      "a generator",
      (signal) =>
        fromAsync(ready())
          .filter(() => false)
          .withSignal(signal),
    ],
    [
      "a sync source",
      (signal) =>
        fromAsync(new Set(upTo(400)))
          .filter(() => !block(5))
          .withSignal(signal),
    ],
    [
      "lines",
      (signal) =>
        lines(["a\n".repeat(400)])
          .filter(() => !block(5))
          .withSignal(signal),
    ],
    [
      "a loan",
      (signal) =>
        fromAsync(ready())
          .filter(() => false)
          .refRange()
          .withSignal(signal),
    ],
    [
      "a later flatMap",
      (signal) =>
        fromAsync([0])
          .withSignal(signal)
          .flatMap(ready)
          .filter(() => false),
    ],
  ])("while a filter passes nothing of %s", (_, make) =>
    expect(make(AbortSignal.timeout(10)).first()).rejects.toMatchObject({ name: "TimeoutError" }),
  );

  test("without setImmediate, as in a browser", () => {
    const script = `
      import { repeat } from "caprange";
      import { fromAsync } from "caprange/async";
      delete globalThis.setImmediate;
      await fromAsync(repeat(0)).withSignal(AbortSignal.timeout(10)).find(Boolean).catch(({ name }) => console.log(name));`;
    const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], { timeout: 60_000 });
    expect(String(stdout)).toBe("TimeoutError\n");
  });

  test("and interleave still takes turns across the pauses", async () => {
    const slow = fromAsync([0, 0, 0, 0]).interleave([1, 1, 1, 1], [2, 2, 2, 2]);
    expect((await slow.map((x) => (block(4), x)).toArray()).join("")).toBe("012012012012");
  });
});

describe("a range that is built in a loop", () => {
  test("by chain takes 30,000 parts, at either end", async () => {
    let range: any = fromAsync([0]);
    for (let i = 1; i <= 15_000; i++) range = fromAsync([-i]).chain(range.chain([i]));
    expect([range.length, await range.opIndex(15_001), await range.last()]).toEqual([30_001, 1, 15_000]);
  });

  test.each(["interleave", "merge"])("by %s is right as deep as a sync range, and then refused", async (name) => {
    let range: any = fromAsync([0]);
    for (let i = 1; i <= 1200; i++) range = range[name]([i]);
    expect((await range.toArray()).sort((a: number, b: number) => a - b)).toEqual(upTo(1201));
    range = fromAsync([0]);
    expect(() => upTo(2000).forEach(() => (range = range[name]([1])))).toThrow(
      new RangeError(`${name}: the pipeline is over 1200 adaptors deep; give all the sources to one call`),
    );
  });
});
