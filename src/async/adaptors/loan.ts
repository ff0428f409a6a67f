import { unsafeCast } from "../../core/cast.js";
import { FORWARD, INFINITE, LENGTH } from "../../core/flags.js";
import { ignore, Pass } from "../core/pass.js";
import { END, FRONT, LOOK, noElement, type NoElement, type Plan, type Reader, WAIT } from "../core/plan.js";
import { advanced } from "./advanced.js";
import { elementwise } from "./map.js";

/** `source`, where every pass must find these files as they were. */
function boundTo<T>(files: Map<string, unknown>, source: Plan<T>): Plan<T> {
  const within = (parent: Pass): Pass => Object.assign(parent.child(), { files: [files, true] });
  const { bisect } = source;
  const searched: Plan<T> = { ...source, bisect: bisect && ((pass, test) => bisect(within(pass), test)) };
  return elementwise(searched, (part, pass) => part.open(within(pass)));
}

type Opened<T> = [pass: Pass, read: Reader<T>, plan: Plan<T>];

/** One reader of a range, which outlives the passes that borrow it. */
export interface Loan<T> {
  /** The range that borrowers read. With `owns`, it closes the source when its pass ends. */
  lent(owns: boolean): Plan<T>;
  /** What the owner has left. */
  rest(using: boolean): Plan<T>;
  close(): Promise<void> | undefined;
}

export function lend<T>(source: Plan<T>): Loan<T> {
  const forward = source.flags & FORWARD;
  /** A single pass can tell its length only before it is read. */
  const total = source.length();
  const borrowers = new Set<Pass>();
  /** The elements that were given back, the next one last. They do not count as taken. */
  const returned: T[] = [];
  let taken = 0;
  let current: Opened<T> | undefined;
  let failure: [error: unknown] | undefined;
  let ended = false;
  /** Whether the last thing that the reader did was to give an element. */
  let isBetween = false;
  /** What is left of the source after so many elements, the latest first. It may be past those that were given back. */
  let marks: [count: number, left: Plan<T>][] = [[0, source]];
  /** Skipping as many lines of another file would give the wrong ones, so later passes are bound to the same files. */
  const files = new Map<string, unknown>();

  function after(count: number): Plan<T> {
    const [start, left] = marks.filter(([at]) => at <= count)[0];
    return advanced(left, count - start);
  }

  const wake = (): void => Array.from(borrowers).forEach((pass) => pass.notify());

  function open(): Opened<T> {
    if (current) return current;
    const pass: Pass = new Pass(wake, (error) => {
      failure ??= [error];
      void pass.closeQuietly();
      borrowers.forEach((borrower) => borrower.fail(error));
    });
    const plan = after(taken + returned.length);
    pass.files = [files, taken + returned.length > 0];
    return (current = [pass, plan.open(pass), plan]);
  }

  function close(): Promise<void> | undefined {
    const left = isBetween && current?.[2].left?.(current[0]);
    if (left) marks = [[taken + returned.length, left], marks[0], [0, source]];
    isBetween = false;
    // A single pass is opened if need be, since only a pass can close what is under it.
    const closing = (forward ? current : open())?.[0].close();
    if (forward) current = undefined;
    else ended = true;
    wake();
    return closing;
  }

  function read({ root }: Pass): T | NoElement {
    if (failure) throw failure[0];
    if (returned.length) return unsafeCast(returned.pop());
    try {
      if (ended) return END;
      const [pass, next] = open();
      pass.awaitsTurn ??= root.awaitsTurn;
      isBetween = false;
      const element = next(FRONT);
      isBetween = !noElement(element);
      ended = element === END;
      return element;
    } catch (error) {
      // The element that failed is gone, so going on would silently leave it out.
      failure = [error];
      ended = true;
      throw error;
    }
  }

  const lent = (owns: boolean): Plan<T> => ({
    flags: source.flags & (LENGTH | INFINITE),
    length: () => total - taken,
    open(pass) {
      let last: T | NoElement = END;
      let place = 0;
      const giveBack = (): void => {
        // What is left of a forward range has no gap, so there an element cannot go back behind another borrower.
        if (!noElement(last) && (!forward || place === taken)) {
          returned.push(last);
          taken--;
        }
        last = END;
      };
      borrowers.add(pass);
      pass.onClose(() => {
        last = END;
        borrowers.delete(pass);
        if (owns && !forward) open()[0].reason = pass.root.reason;
        return owns || ended ? close() : undefined;
      });
      return (mode) => {
        last = pass.closed ? WAIT : read(pass);
        if (!noElement(last)) place = ++taken;
        if (mode & LOOK) pass.looked?.add(giveBack);
        return last;
      };
    },
  });

  function rest(using: boolean): Plan<T> {
    if (!forward) return lent(true);
    // A forward range can be read again from here, so the reader that was lent is let go.
    if (using && !borrowers.size) close()?.catch(ignore);
    return taken && files.size ? boundTo(files, after(taken)) : after(taken);
  }
  return { lent, rest, close };
}
