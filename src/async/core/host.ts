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

/** The globals that runtimes add to the language. The package is compiled without their types. */
interface Host {
  AbortController: new () => Controller;
  TextDecoder: new (label: string, options?: { fatal: boolean; ignoreBOM: boolean }) => Decoder;
  setImmediate?(action: () => void): unknown;
  process?: { getBuiltinModule?(name: string): unknown };
}

export const host: Host = unsafeCast(globalThis);
