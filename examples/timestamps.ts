/* Finds the time of a log line. A time that names no zone is local. */

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const MONTH = `(?<month>${MONTHS.join("|")})`;
const CLOCK = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d(?:[.,]\d+)?))?(?: ?(?<half>[ap])m\b)?`;
const DATE = String.raw`(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)`;
/** Seconds or milliseconds since 1970. */
const EPOCH = String.raw`(?<epoch>1\d{9})(?:(?<millis>\d{3})|\.(?<fraction>\d+))?\b`;

/** Hours ahead of UTC. CST and IST are left out, as each is the name of several zones. */
const ZONES: Record<string, number | undefined> = {
  ...{ Z: 0, z: 0, UTC: 0, utc: 0, GMT: 0, gmt: 0, WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3 },
  ...{ EST: -5, EDT: -4, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, AKST: -9, AKDT: -8, HST: -10 },
  ...{ HKT: 8, SGT: 8, AWST: 8, JST: 9, KST: 9, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
};
const NAMED = String.raw`(?: ?(?<zone>${Object.keys(ZONES).join("|")})(?![a-z]))?`;
/** After a space, "+25" is more likely to start the message, so an offset needs its minutes or a bracket after it. */
const SPACED = String.raw` (?=[+-](?:0\d|1[0-4])(?::?(?:00|30|45)| ?[[\]]))`;
const OFFSET = String.raw`(?:(?:${SPACED})?(?<sign>[+-])(?<hours>\d\d|(?<=(?:UTC|GMT).)\d)(?::?(?<minutes>\d\d))?(?!\d))?`;
const ZONE = NAMED + OFFSET;

/** What may stand before the time: a bracket, and one word such as a level. An indented line continues an entry. */
const LEAD = String.raw`^(?:<\d+>\d? ?|(?<word>[a-z][\w.-]{0,31}:?) +|\[\w+ *\] ?)??[\["]?`;
const LEVEL = /^(?:trace|debug|info|notice|warn|warning|error|severe|critical|fatal):?$/i;

const pattern = (source: string): RegExp => new RegExp(source, "i");

const LEADING = [
  // ISO 8601, and its relatives with a space or slashes.
  `${LEAD}${DATE}(?:T| +)${CLOCK}${ZONE}`,
  // syslog, which leaves out the year, and Apache's error log.
  String.raw`${LEAD}(?:(?:mon|tue|wed|thu|fri|sat|sun) )?${MONTH} +(?<day>\d\d?) ${CLOCK}${NAMED}` +
    String.raw`(?: (?<year>(?:19|20)\d\d)(?=[\]"]|[:,]?(?:\s|$)))?`,
  String.raw`^\[?${EPOCH}`,
].map(pattern);

/** The access logs of web servers. */
const ACCESS = pattern(String.raw` \[(?<day>\d\d)/${MONTH}/(?<year>\d{4}):${CLOCK}${ZONE}\]`);

/** The start of a field of JSON or logfmt that may hold the time; or else a string or a brace, which hide fields. */
const TOKEN = /(?<=^|[{, ])"?(time|@?timestamp|ts|date)"?(=|: ?)(?="?\d)|"(?:[^"\\]|\\.)*"|[{}]/gi;
const VALUE = pattern(`^"?(?:${DATE}[T ]${CLOCK}${ZONE}|${EPOCH})`);

/** Colours, and the NULs that truncating a log leaves. */
const NOISE = new RegExp(`^\0+|${String.fromCharCode(27)}\\[[\\d;]*m`, "g");
/** Tabs, no-break spaces and the like. */
const SPACES = /[^\S ]/g;
const ARGUMENT = pattern(`^${DATE}(?:[T ]${CLOCK})?${ZONE}$`);
const DAY = 86_400_000;

type Parts = Record<string, string | undefined>;

export interface Stamp {
  time: number;
  /** How the time is written, if a line within an entry could well look the same. */
  doubtful?: string | undefined;
}

/** Milliseconds since 1970, or `undefined` if there is no such date. */
function toTime(parts: Parts, year: number): number | undefined {
  const { month: name = "", half, zone = "", sign, second = "0" } = parts;
  const month = name.length === 3 ? MONTHS.indexOf(name.toLowerCase()) : Number(name) - 1;
  const [day, hour, minute] = [Number(parts.day), Number(parts.hour ?? 0), Number(parts.minute ?? 0)];
  const days = (Date.UTC(year, month + 1) - Date.UTC(year, month)) / DAY;
  if (month < 0 || month > 11 || day < 1 || day > days || hour > 24 || minute > 59) return undefined;
  const hour24 = half ? (hour % 12) + (half.toLowerCase() === "p" ? 12 : 0) : hour;
  const offset = sign ? Number(`${sign}1`) * (Number(parts.hours) * 60 + Number(parts.minutes ?? 0)) : 0;
  const start =
    sign || zone in ZONES
      ? Date.UTC(year, month, day, hour24, minute - (offset || 60 * (ZONES[zone] ?? 0)))
      : new Date(year, month, day, hour24, minute).getTime();
  return start + Number(second.replace(",", ".")) * 1000;
}

/** A time with no year is from the twelve months up to `modified`. */
function stamp(parts: Parts, modified: Date, doubtful?: string): Stamp | undefined {
  const { epoch, millis, fraction, year } = parts;
  let time = epoch
    ? Number(`${epoch}.${millis ?? fraction ?? 0}`) * 1000
    : toTime(parts, year ? Number(year) : modified.getFullYear());
  if (!epoch && !year && (time ?? Infinity) >= modified.getTime() + DAY)
    time = toTime(parts, modified.getFullYear() - 1);
  return time === undefined ? undefined : { time, doubtful };
}

/** The line's own field for its time: not one in a string or in a nested object, and `date` only if there is no other. */
function fieldOf(line: string): Parts | undefined {
  let depth = 0;
  let date: Parts | undefined;
  TOKEN.lastIndex = 0;
  for (let token; (token = TOKEN.exec(line));) {
    const [text, name, separator] = token;
    if (text === "{") depth++;
    if (text === "}") depth--;
    if (!name || depth > (separator === "=" ? 0 : 1)) continue;
    const parts = VALUE.exec(line.slice(TOKEN.lastIndex))?.groups;
    if (parts && name.toLowerCase() !== "date") return parts;
    date ??= parts;
  }
  return date;
}

/** The time that a line has for itself, which comes before any that its message holds. */
export function stampOf(raw: string, modified: Date): Stamp | undefined {
  const line = raw.replace(NOISE, "").replace(SPACES, " ");
  if (!/^\S/.test(line)) return undefined;
  for (const format of LEADING) {
    const parts = format.exec(line)?.groups;
    if (!parts) continue;
    const { word, epoch } = parts;
    if (word && !LEVEL.test(word)) return stamp(parts, modified, word.endsWith(":") ? "label" : "word");
    return stamp(parts, modified, epoch && "epoch");
  }
  const isJson = line.startsWith("{");
  const access = isJson ? null : ACCESS.exec(line);
  const field = fieldOf(line.slice(0, access?.index));
  if (field) return stamp(field, modified, isJson ? "JSON" : "field");
  return access?.groups && stamp(access.groups, modified);
}

/** The value of `--since` or `--until`. */
export function parseTime(option: string, text: string): number {
  const parts = ARGUMENT.exec(text.replace(SPACES, " "))?.groups;
  const time = parts && toTime({ ...parts, zone: parts.zone?.toUpperCase() }, Number(parts.year));
  if (time !== undefined) return time;
  throw new Error(`--${option} must be a time such as 2026-12-01 or 2026-12-01T09:30Z, got "${text}"`);
}
