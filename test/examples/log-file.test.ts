import { mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { between, openLog } from "../../examples/log-file.js";
import { stampOf } from "../../examples/timestamps.js";

const folder = mkdtempSync(join(tmpdir(), "caprange-logs-"));
afterAll(() => rmSync(folder, { recursive: true }));

const UTC = Date.UTC(2026, 11, 1, 9, 30, 5);
const LOCAL = new Date(2026, 11, 1, 9, 30, 5).getTime();

test.each([
  ["2026-12-01T09:30:05.250Z started", UTC + 250],
  ["2026-12-01T15:00:05+05:30 host sshd[1]: accepted", UTC],
  ["2026-12-01 04:30:05 -0500 started", UTC],
  ["2026-12-01 09:30:05 UTC [12] LOG: checkpoint", UTC],
  ["2026-12-01 09:30:05,250 - app - INFO", LOCAL + 250],
  ["[2026-12-01 09:30:05] local.ERROR", LOCAL],
  ["2026/12/01 09:30:05 [error] 12#0", LOCAL],
  ["\x1b[32mINFO\x1b[0m 2026-12-01 09:30:05 started", LOCAL],
  ["update-alternatives 2026-12-01 09:30:05: run", LOCAL],
  ["Dec  1 09:30:05 host cron[1]: started", LOCAL],
  ["[Tue Dec 01 09:30:05.000000 2026] [core:error]", LOCAL],
  ['::1 - ann [01/Dec/2026:10:30:05 +0100] "GET /"', UTC],
  ['{"level":"info","time":"2026-12-01T09:30:05Z"}', UTC],
  ["level=info ts=2026-12-01T09:30:05Z msg=started", UTC],
  [`{"level":30,"time":${UTC + 250}}`, UTC + 250],
  [`${UTC / 1000}.5 TCP_MISS`, UTC + 500],
  [`{"time":${UTC},"order":{"date":"2019-01-01T00:00:00Z"}}`, UTC],
  ['{"order":{"time":"2019-01-01T00:00:00Z"},"date":"2019-01-01T00:00:00Z","ts":"2026-12-01T09:30:05Z"}', UTC],
  ['{"log":"} ::1 [01/Jan/2020:00:00:00 +0000] time=2020-01-01T00:00:00Z","time":"2026-12-01T09:30:05Z"}', UTC],
  ['msg="retry at time=2020-01-01T00:00:00Z" ts=2026-12-01T09:30:05Z', UTC],
  ["Dec  1 09:30:05 host app: retry scheduled time=2020-01-01T00:00:00Z", LOCAL],
  ["Dec  1 09:30:05 host web: ::1 - - [01/Jan/2020:00:00:00 +0000]", LOCAL],
  ['::1 - - [01/Dec/2026:10:30:05 +0100] "GET /" time=2020-01-01T00:00:00Z', UTC],
  ["Dec  1 09:30:05 2001:db8::1 sshd a", LOCAL],
  ["2026-12-01 09:30:05 +25 points", LOCAL],
  ["2026-12-01 09:30:05 -12 degrees", LOCAL],
  ["2026-12-01 09:30:05 +1234 points", LOCAL],
  ["2026-12-01 09:30:05 west wing", LOCAL],
  ["2026-12-01 12:30:05 +03 [12] LOG: checkpoint", UTC],
  ["2026-12-01 12:30:05+03 started", UTC],
  ["2026-12-01 10:30:05 UTC+1 started", UTC],
  ["2026-12-01 04:30:05 EST started", UTC],
  ["2026-12-01 10:30:05 CET started", UTC],
  ["Tue Dec  1 10:30:05 CET 2026 started", UTC],
  ["2026-12-01\u00a009:30:05 started", LOCAL],
  ["2026-12-01\t9:30:05\u202fAM started", LOCAL],
  ["\0\0\0Dec\u00a0 1 09:30:05 started", LOCAL],
  ["    at main (app.js:1)", undefined],
  ["Caused by: the token expired at 2020-01-01 00:00:00", undefined],
  ["2026-13-01 09:30:05 no such month", undefined],
])("the time of %j", (line, time) => expect(stampOf(line, new Date(2027, 0, 3))?.time).toBe(time));

test("a file that is newest first is refused", async () => {
  const path = join(folder, "reversed.log");
  writeFileSync(path, [3, 2, 1].map((day) => `2026-12-0${day} 09:30 entry\n`).join(""));
  await expect(openLog(path)).rejects.toThrow(/not in order of time/);
});

test("--since finds its place from either end, however many lines have no time", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(1), fc.nat(9)), { minLength: 1, maxLength: 30, size: "max" }),
      fc.nat(15),
      async (shapes, second) => {
        let time = UTC;
        const entries = shapes.map(([gap, depth]) => ({
          time: (time += gap * 1000),
          text: `${new Date(time).toISOString()} failed${"\n    at frame".repeat(depth)}`,
        }));
        const path = join(folder, "traces.log");
        writeFileSync(path, `title\n${entries.map(({ text }) => text).join("\n")}`);
        const since = UTC + second * 1000;
        const expected = entries.filter((entry) => entry.time >= since);
        const found = await between(await openLog(path), since, Infinity);
        expect(await found.toArray()).toEqual(expected);
        expect(await found.retro().toArray()).toEqual(expected.reverse());
      },
    ),
    { numRuns: 40 },
  ));

/** What `--since` gives, once it is seen to be the same from either end. */
async function textsSince(content: string[], since: number, until = Infinity, modified = new Date(2027, 0, 21)) {
  const path = join(folder, "since.log");
  writeFileSync(path, content.join("\n"));
  utimesSync(path, modified, modified);
  const found = await between(await openLog(path), since, until);
  const entries = await found.toArray();
  expect((await found.retro().toArray()).reverse()).toEqual(entries);
  return entries.map(({ text }) => text);
}

const at = (second: number) => new Date(UTC + second * 1000).toISOString();

test.each([
  "Expires: 2020-01-01 00:00:00",
  "Expires: 2090-01-01 00:00:00",
  "1234567890,Ada",
  '{"date":"2019-01-01T00:00Z"}',
])("%j stays in its entry", async (line) => {
  for (const lead of ["", "INFO ", "app "]) {
    const entries = [0, 100, 200].map((second) => `${lead}${at(second)} got\n${line}`);
    expect(await textsSince(entries, UTC + 1)).toEqual(entries.slice(1));
  }
});

test("an entry is whole, however many lines it has", async () => {
  const entries = [998, 0, 2500, 498].map((depth, n) => `${at(n)} a${"\n  at frame".repeat(depth)}`);
  expect(await textsSince(entries, -Infinity)).toEqual(entries);
});

test("a log may change its format", async () => {
  const entries = Array.from({ length: 2500 }, (_, n) => (n < 1200 ? `${at(n)} a` : `{"time":"${at(n)}"}`));
  expect(await textsSince(entries, UTC + 2498_000)).toEqual(entries.slice(-2));
});

test("--since loses no entry to a step back in time, or to a stray old one", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(0, 0, 0, 15, 50, 1e8), { minLength: 1, maxLength: 40, size: "max" }),
      fc.nat(400),
      async (lags, second) => {
        // The first entries show that the log runs forwards.
        const seconds = [...Array<number>(40).fill(0), ...lags].map((lag, n) => (n - 40) * 10 - lag);
        const entries = seconds.map((each) => `${at(each)} a\n  at frame`);
        expect(await textsSince(entries, UTC + second * 1000)).toEqual(entries.filter((_, n) => seconds[n] >= second));
      },
    ),
    { numRuns: 60 },
  ));

test("neither end of a span loses an entry to steps back of a minute, in a log too long to look through", async () => {
  const lags = fc.sample(fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 1, 30, 60), { seed: 1, numRuns: 9000 });
  const seconds = lags.map((lag, n) => Math.floor(n / 40) - (n < 1000 ? 0 : lag));
  const entries = seconds.map((each, n) => `${at(each)} ${n}`);
  for (const from of [70, 100, 130]) {
    const expected = entries.filter((_, n) => seconds[n] >= from && seconds[n] < from + 5);
    expect(await textsSince(entries, UTC + from * 1000, UTC + (from + 5) * 1000)).toEqual(expected);
  }
});

test("a stray time far ahead does not end --until early", async () => {
  for (let stray = 3; stray < 9; stray++) {
    const entries = Array.from({ length: 10 }, (_, n) => `${at(n === stray ? 1e8 : n)} a`);
    expect(await textsSince(entries, -Infinity, UTC + 99_000)).toEqual(entries.filter((_, n) => n !== stray));
  }
});

test("the NULs that copytruncate leaves are no part of the first entry", async () => {
  expect(await textsSince([`${"\0".repeat(9000)}${at(0)} a`, `${at(1)} b`], UTC)).toEqual([`${at(0)} a`, `${at(1)} b`]);
});

test("a replacement character that the log really holds is printed", async () => {
  expect(await textsSince([`${at(0)} \ufffd`], UTC)).toEqual([`${at(0)} \ufffd`]);
});

describe("times with no year", () => {
  const NEW_YEAR = new Date(2027, 0, 1).getTime();
  const syslog = (...days: string[]) => days.map((day, n) => `${day} 09:00:00 host app: ${n}`);

  test("a log of over a year has its first January in the year before", async () => {
    const entries = syslog("Jan 10", "Jun 10", "Nov 10", "Jan 20");
    expect(await textsSince(entries, NEW_YEAR)).toEqual(entries.slice(3));
    expect(await textsSince(entries, -Infinity, NEW_YEAR)).toEqual(entries.slice(0, 3));
  });

  test.each([370, 800])("also when it has %i days, and its ends show no sign of that", async (length) => {
    const dates = Array.from({ length: 4 * length }, (_, n) => new Date(2027, 0, 21 - length + (n >> 2), 9));
    const entries = syslog(...dates.map((date) => date.toDateString().slice(4, 10)));
    expect(await textsSince(entries, NEW_YEAR)).toEqual(entries.slice(-80));
  });

  test("a clock that was wrong at a boot does not put what came before into another year", async () => {
    const entries = syslog("Jun 10", "Jun 11", "Jan  1", "Jan  1", "Jun 11", "Jun 12");
    const found = await textsSince(entries, new Date(2027, 5, 1).getTime(), Infinity, new Date(2027, 5, 13));
    expect(found).toEqual(entries.filter((entry) => entry.startsWith("Jun")));
  });
});
