import type { LinesOptions } from "../../../types/async/lines.js";
import { checkCount, describe, typeError } from "../../core/errors.js";
import { encodingNamed } from "./encoding.js";

/** The options of `lines`, checked and with their defaults. */
export interface Settings {
  /** The function that was given them, for messages. */
  readonly caller: string;
  readonly encoding: string;
  /** Whether the encoding was given, and so is not to be doubted. */
  readonly stated: boolean;
  readonly fatal: boolean;
  readonly maxLineLength: number;
}

export function settingsOf(caller: string, options: LinesOptions): Settings {
  const { encoding = "utf-8", fatal = true, maxLineLength = 64 * 2 ** 20, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw typeError(caller, `it has no option ${describe(unknown)}`);
  if (typeof fatal !== "boolean") throw typeError(caller, `fatal must be a boolean, got ${describe(fatal)}`);
  if (maxLineLength !== Infinity) checkCount(caller, "the maxLineLength", maxLineLength, 1);
  return { caller, encoding: encodingNamed(caller, encoding), stated: Boolean(options.encoding), fatal, maxLineLength };
}
