/// <reference types="vite/types/importMeta.d.ts" />
import type { Entry } from "./entry.js";

/** An entry, with what its key and its call say about it. */
export interface Operation extends Entry {
  title: string;
  /** The export. */
  name: string;
  /** For each source, the words of its needs. */
  wants: string[][];
}

const files = import.meta.glob<Record<string, Entry>>(["./*.ts", "!./entry.ts", "!./index.ts"], {
  eager: true,
  import: "default",
});

export function operationsOf(entries: Record<string, Entry>): Operation[] {
  return Object.entries(entries).map(([title, entry]) => ({
    ...entry,
    title,
    name: title.split(" ")[0],
    wants: Array.from({ length: Math.max(0, entry.call.length - 1) }, (_, slot) => {
      const needs = Array.isArray(entry.needs) ? entry.needs[slot] : entry.needs;
      return needs ? needs.split(" ") : [];
    }),
  }));
}

export const operations: Operation[] = Object.values(files).flatMap(operationsOf);
