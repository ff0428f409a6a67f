// Counts the work that a program, or caprange on its behalf, hands to the browser.
import type { Pending } from "./pending.js";

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Replaces `owner[key]`, if this browser has such a method, with one that calls it through `around`. */
function wrap(owner: object, key: PropertyKey, around: (call: Method, args: unknown[]) => unknown): void {
  const method: unknown = Object.getOwnPropertyDescriptor(owner, key)?.value;
  if (typeof method !== "function" || key === "constructor") return;
  const apply: ProxyHandler<typeof method>["apply"] = (_, self, args: unknown[]) =>
    around((...given) => Reflect.apply(method, self, given), args);
  Reflect.set(owner, key, new Proxy(method, { apply }));
}

/** A global function belongs to the global object or to one of its prototypes. */
function wrapGlobal(key: string, around: Parameters<typeof wrap>[2]): void {
  for (let owner: object | null = self; owner; owner = Reflect.getPrototypeOf(owner)) wrap(owner, key, around);
}

export function watchTimers(pending: Pending): void {
  const [timers, frames] = [new Set<unknown>(), new Set<unknown>()];
  for (const [set, clear, waiting] of [
    ["setTimeout", "clearTimeout", timers],
    ["setInterval", "clearInterval", timers],
    ["requestAnimationFrame", "cancelAnimationFrame", frames],
  ] as const) {
    const forget = (id: unknown): void => void (waiting.delete(id) && pending.end());
    wrapGlobal(set, (call, [callback, ...rest]) => {
      if (typeof callback !== "function") throw new TypeError(`${set}: the first argument must be a function`);
      const fire: Method = (...args) => {
        if (set !== "setInterval") forget(id);
        return Reflect.apply(callback, undefined, args);
      };
      const id = call(fire, ...rest);
      waiting.add(id);
      pending.begin();
      return id;
    });
    wrapGlobal(clear, (call, [id]) => (forget(id), call(id)));
  }
}

/** The classes whose methods answer later, by a promise or, for the last two, by an event. */
const CLASSES = [
  "Blob",
  "Request",
  "Response",
  "ReadableStream",
  "ReadableStreamDefaultReader",
  "ReadableStreamBYOBReader",
  "WritableStreamDefaultWriter",
  "SubtleCrypto",
  "Scheduler",
  "OffscreenCanvas",
  "MessagePort",
  "FileReader",
];

export function watchPromises(pending: Pending): void {
  const counted = (call: Method, args: unknown[]): unknown => {
    const result = call(...args);
    pending.begin();
    if (result instanceof Promise) return result.finally(() => pending.end());
    pending.end();
    return result;
  };
  const prototypes = [
    ...CLASSES.map((name) => (Reflect.get(self, name) as { prototype: object } | undefined)?.prototype),
    Symbol.asyncIterator in ReadableStream.prototype ? Reflect.getPrototypeOf(new ReadableStream().values()) : null,
  ];
  for (const prototype of prototypes) {
    if (prototype) for (const key of Reflect.ownKeys(prototype)) wrap(prototype, key, counted);
  }
  for (const name of ["fetch", "createImageBitmap"]) wrapGlobal(name, counted);
}
