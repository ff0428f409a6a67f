// Amounts are in calls of a callback that the engine has not inlined, each of a few nanoseconds.

/** Writing out a loop and finding it in the cache. */
const LOOKUP = 1500;
/** Compiling a loop, and running it until the engine has optimised it. */
const COMPILATION = 1_000_000;
/** How many of either can be saved up for. */
const RESERVE = 32;
/** The share of all work that may go on trying. */
const SHARE = 1 / 32;
const MOST_COMPILATIONS = 256;

/** Keeps what `fuseAll` spends on fusing below what that has saved, plus a small share of all the work. */
export class Budget {
  private lookups = RESERVE;
  private compilations = RESERVE;
  private compiled = 0;

  /** Accounts for a pass that is known to have read `elements`. */
  worked(elements: number): void {
    // Building a pipeline is work too, so even passes that read nothing lead to another try in the end.
    this.saved(1 + elements * SHARE);
  }

  saved(amount: number): void {
    this.lookups = Math.min(RESERVE, this.lookups + amount / LOOKUP);
    this.compilations = Math.min(RESERVE, this.compilations + amount / COMPILATION);
  }

  /** Pays for a look-up, if it can. */
  lookUp(): boolean {
    if (this.lookups < 1) return false;
    this.lookups--;
    return true;
  }

  /** Pays for a compilation, if it can. */
  compile(): boolean {
    if (this.compilations < 1 || this.compiled === MOST_COMPILATIONS) return false;
    this.compilations--;
    this.compiled++;
    return true;
  }
}
