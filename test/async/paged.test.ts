import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { paged } from "caprange/async";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { outcome, sleep, upTo } from "./support.js";

const ROWS = upTo(95);
let requests: [offset: number, count: number][];
/** The most rows that the server gives, how many it has, and how it fails at which offset. */
let behaviour: { cap: number; rows: number; faults: Record<number, "500" | "reset" | "hang"> };

const server = createServer(async (request, response) => {
  const query = new URLSearchParams(request.url!.slice(2));
  const [offset, count] = [Number(query.get("offset")), Number(query.get("count"))];
  requests.push([offset, count]);
  const fault = behaviour.faults[offset];
  await sleep(offset % 4);
  if (fault === "reset") request.socket.destroy();
  else if (fault === "500") response.writeHead(500).end();
  else if (!fault)
    response.end(JSON.stringify(ROWS.slice(offset, Math.min(offset + Math.min(count, behaviour.cap), behaviour.rows))));
});

beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => server.close().closeAllConnections());
beforeEach(() => {
  requests = [];
  behaviour = { cap: Infinity, rows: ROWS.length, faults: {} };
});

const rows = paged({
  length: ROWS.length,
  pageSize: 10,
  async read(offset, count) {
    const response = await fetch(
      `http://127.0.0.1:${(server.address() as AddressInfo).port}/?offset=${offset}&count=${count}`,
    );
    if (!response.ok) throw new Error(`status ${response.status}`);
    return (await response.json()) as number[];
  },
});
const offsets = () => requests.map(([offset]) => offset);
const ALL = upTo(10).map((page) => page * 10);

describe("asks only for the pages that are needed, once each", () => {
  test.each<[string, () => unknown, unknown, number[]]>([
    ["length", () => rows.retro().chunks(7).length, 14, []],
    ["forwards", () => rows.toArray(), ROWS, ALL],
    ["backwards", () => rows.retro().toArray(), [...ROWS].reverse(), [...ALL].reverse()],
    ["take", () => rows.take(10).toArray(), upTo(10), [0]],
    ["opIndex", () => rows.map(String).opIndex(42), "42", [40]],
    ["opSlice", () => rows.opSlice(19, 21).toArray(), [19, 20], [10, 20]],
    ["stride", () => rows.stride(45).toArray(), [0, 45, 90], [0, 40, 90]],
    ["a page of the reverse", () => rows.retro().chunks(3).opIndex(1), [91, 90, 89], [90, 80]],
    ["chunks", () => rows.chunks(3).stride(2).count(), 16, ALL],
    [
      "both ends",
      () =>
        rows
          .filter(() => true)
          .drop(1)
          .retro()
          .count(),
      94,
      [0, ...ALL.slice(1).reverse()],
    ],
    ["neighbours", () => rows.zip(rows.drop(1)).count(), 94, ALL],
    ["mapConcurrent", () => rows.mapConcurrent(String, 8).count(), 95, ALL],
    ["bisect", async () => (await rows.bisect((x) => x < 49))[1].length, 46, [40, 70, 50]],
  ])("%s", async (_, read, result, pages) => {
    expect(await read()).toEqual(result);
    expect(offsets()).toEqual(pages);
  });

  test("and again in the next pass, never past the length", async () => {
    await rows.last();
    await rows.last();
    expect(requests).toEqual([
      [90, 5],
      [90, 5],
    ]);
  });
});

test("asks for the rest of a page that the server caps, in either direction", async () => {
  behaviour.cap = 4;
  expect(await rows.opIndex(10)).toBe(10);
  expect(requests).toEqual([
    [10, 10],
    [14, 6],
    [18, 2],
  ]);
  expect(await rows.drop(70).retro().toArray()).toEqual(ROWS.slice(70).reverse());
});

test.each(["500", "reset"] as const)(
  "gives the rows before a %s, then its error, and works once the server does",
  async (fault) => {
    behaviour.faults[20] = fault;
    expect(await outcome(rows)).toEqual({ seen: upTo(20), error: expect.any(Error) });
    expect(Math.max(...offsets())).toBe(20);
    behaviour.faults = {};
    expect(await rows.opIndex(20)).toBe(20);
  },
);

test("a page that one reader gives up is still whole for the next", async () => {
  behaviour.cap = 4;
  const abandoned = rows
    .filter(() => true)
    .mapConcurrent(Number, 2)
    .take(10);
  expect(await abandoned.chain(rows.opSlice(10, 20)).toArray()).toEqual(upTo(20));
});

test("a server that has fewer rows than it said is an error", async () => {
  behaviour.rows = 92;
  await expect(rows.toArray()).rejects.toThrow(/^paged: read\(92, 3\) gave no rows/);
});

test("an abort does not wait for a server that hangs", async () => {
  behaviour.faults[0] = "hang";
  await expect(rows.withSignal(AbortSignal.timeout(20)).toArray()).rejects.toMatchObject({ name: "TimeoutError" });
});

test.each([
  [{ items: [1] }, /^paged: read\(0, 2\) must give an array of rows, got an object/],
  [[1, 2, 3], /^paged: read\(0, 2\) gave 3 rows, too many/],
])("refuses the page %j", async (page: any, message) => {
  await expect(paged({ length: 4, pageSize: 2, read: () => page }).first()).rejects.toThrow(message);
});

test.each([{ length: "3" }, { length: Infinity }, { pageSize: 0 }, { read: undefined }])("refuses %j", (fault: any) => {
  expect(() => paged({ length: 3, pageSize: 2, read: () => [], ...fault })).toThrow(/^paged: /);
});
