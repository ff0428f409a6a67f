import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/**
 * The path that the environment gives in `variable`, or else the first of `names` that is on PATH.
 *
 * @param {string} variable
 * @param {string[]} names
 */
export function executable(variable, ...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env[variable] || onPath.find(existsSync);
  if (!path) throw new Error(`${names[0]} is not on PATH: install it, or set ${variable} to its path`);
  return path;
}
