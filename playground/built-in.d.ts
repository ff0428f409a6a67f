// build.js writes these into the bundles, so that the page has nothing to fetch.

/** The text of each declaration file, by its path in the language service. */
declare const DECLARATIONS: Record<string, string>;
/** The names that a program can import, such as `caprange/async`. Each is a folder with an index.js and an index.d.ts. */
declare const ENTRY_POINTS: string[];
/** The files in examples/, in which the first line is the title and a comment marks where the caret starts. */
declare const EXAMPLES: { id: string; title: string; code: string; caret: number }[];

// These come from the doc tags of caprange's `Capability`.

declare const CAPABILITIES: { name: string; meaning: string }[];
/** What to put a source through, by the capabilities that are in the way. */
declare const REMEDIES: Remedy[];
/** What to call in place of a missing member, by its name. */
declare const SUBSTITUTES: Remedy[];

interface Remedy {
  names: string[];
  calls: { name: string; argument: string }[];
  purpose: string;
}
