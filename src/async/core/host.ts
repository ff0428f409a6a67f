import type { HostSignal } from "../../../types/async/host.js";
import { unsafeCast } from "../../core/cast.js";

export interface Decoder {
  readonly encoding: string;
  decode(bytes: Uint8Array, options?: { stream: boolean }): string;
}

export interface Controller {
  readonly signal: HostSignal;
  abort(): void;
}

interface Port {
  onmessage: () => void;
  postMessage(message: unknown): void;
  close(): void;
}

/** The globals that runtimes add to the language. The package is compiled without their types. */
interface Host {
  AbortController: new () => Controller;
  TextDecoder: new (label: string, options?: { fatal: boolean; ignoreBOM: boolean }) => Decoder;
  MessageChannel?: new () => Record<"port1" | "port2", Port>;
  setImmediate?: (action: () => void) => unknown;
  setTimeout: (action: () => void, ms?: number) => unknown;
  clearTimeout(timer: unknown): void;
  setInterval(action: () => void, ms: number): unknown;
  clearInterval(timer: unknown): void;
  process?: { getBuiltinModule?(name: string): unknown };
}

export const host: Host = unsafeCast(globalThis);

/** A module of Node, where there is one. An import, even a dynamic one, would draw a bundler's warning. */
export function builtin<Module>(name: string): Module | undefined {
  return unsafeCast(host.process?.getBuiltinModule?.(`node:${name}`));
}

/** `Symbol.asyncDispose`, or the key that compilers fall back on where the runtime lacks it. */
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose = /* @__PURE__ */ unsafeCast(
  /* @__PURE__ */ Reflect.get(Symbol, "asyncDispose") ?? /* @__PURE__ */ Symbol.for("Symbol.asyncDispose"),
);
