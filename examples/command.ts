/* What the examples that read files share. */

export function positive(option: string, text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new Error(`--${option} must be a whole number from 1 up, got "${text}"`);
  return Number(text);
}

/** `parseArgs` keeps only the last value of an option. */
export function checkOnce(tokens: { kind: string; name?: string }[]): void {
  const names = tokens.flatMap(({ name }) => name ?? []);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) throw new Error(`--${repeated} can be given only once`);
}

/** The message of an error. What `lines` advises is for a programmer, so a user gets other advice. */
export function explain(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message
    .replace(/^lines: /, "")
    .replace(/; set the encoding option.*/, "; save it as UTF-8")
    .replace(/; give lines a stream.*/, "; save it in a file first");
}

let [shown, due] = ["", Date.now() + 200];

/** Keeps one line of a terminal up to date, ten times a second at most. An empty text clears it at once. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || text === shown || (text && Date.now() < due)) return;
  process.stderr.write(`\r${text}\x1b[K`);
  [shown, due] = [text, Date.now() + 100];
}

/** Runs a command, and reports its error in one line. */
export async function runCommand(name: string, main: () => Promise<void>): Promise<void> {
  // A reader such as `head` closes the pipe when it has seen enough.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") console.error(`${name}: ${error.message}`);
    process.exit(error.code === "EPIPE" ? 0 : 1);
  });
  try {
    await main();
  } catch (error) {
    showProgress("");
    console.error(`${name}: ${explain(error)}`);
    // A file that is being followed would keep the process alive.
    process.stdout.write("", () => process.exit(process.exitCode ?? 1));
  }
}
