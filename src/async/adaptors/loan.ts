import { unsafeCast } from "../../core/cast.js";
import { rangeError } from "../../core/errors.js";
import { FORWARD, INDEXED, INFINITE, LENGTH } from "../../core/flags.js";
import { bisect, startsPassing } from "../core/bisect.js";
import { ignore, Pass } from "../core/pass.js";
import {
  END,
  FRONT,
  type Halves,
  LOOK,
  noElement,
  type NoElement,
  type Plan,
  type Reader,
  WAIT,
} from "../core/plan.js";
import { run } from "../core/run.js";
import { drop } from "./drop.js";
import { take } from "./take.js";

/** `source` without its first `count` elements. Unlike `drop`, it stays seekable, as its type has promised. */
function advanced<T>(source: Plan<T>, count: number): Plan<T> {
  if (!count) return source;
  if (!source.bisect || source.flags & INDEXED) return drop(source, count);
  return {
    ...drop(source, count),
    async bisect(pass, test): Promise<Halves<T>> {
      const [before, after] = await bisect(source, pass, test);
      let early = 0;
      await run(take(before, count), FRONT, () => early++, pass);
      const rest = advanced(after, count - early);
      if (await startsPassing(rest, pass, test)) {
        throw rangeError("bisect", "the test must hold for what refRange took");
      }
      return [advanced(before, early), rest];
    },
  };
}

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
  let current: [pass: Pass, read: Reader<T>] | undefined;
  let failure: [error: unknown] | undefined;
  let ended = false;

  const wake = (): void => Array.from(borrowers).forEach((pass) => pass.notify());

  function open(): [pass: Pass, read: Reader<T>] {
    if (current) return current;
    const pass: Pass = new Pass(wake, (error) => {
      failure ??= [error];
      void pass.closeQuietly();
      borrowers.forEach((borrower) => borrower.fail(error));
    });
    return (current = [pass, advanced(source, taken + returned.length).open(pass)]);
  }

  function close(): Promise<void> | undefined {
    // A single pass is opened if need be, since only a pass can close what is under it.
    const closing = (forward ? current : open())?.[0].close();
    if (forward) current = undefined;
    else ended = true;
    wake();
    return closing;
  }

  function read(): T | NoElement {
    if (failure) throw failure[0];
    if (returned.length) return unsafeCast(returned.pop());
    try {
      const element = ended ? END : open()[1](FRONT);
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
        return owns || ended ? close() : undefined;
      });
      return (mode) => {
        last = pass.closed ? WAIT : read();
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
    return advanced(source, taken);
  }
  return { lent, rest, close };
}
