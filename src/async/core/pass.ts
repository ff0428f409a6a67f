import { host } from "./host.js";

/** The milliseconds that closing has left after an abort: enough for a `finally` that waits for nothing slow. */
const GRACE = 10;

export function ignore(): void {}

/** A promise that is read later must not end the process if it rejects before its turn. */
export function defuse(value: unknown): void {
  if (value instanceof Promise) value.catch(ignore);
}

/**
 * One reading of a range, or of a part of one. Its readers wake it, and it closes what they opened. A reader may be
 * given a pass from an older copy of the package, which lacks the optional members.
 */
export class Pass {
  /** Once this is set, sources answer `WAIT`, which unwinds a read in progress with no further callback. */
  closed = false;
  /** Called when a reader that answered `WAIT` may have more to say. It must not throw. */
  wake: () => void;
  /** Ends the whole reading with an error, whatever it is waiting for. */
  readonly fail: (error: unknown) => void;
  /** The pass that this one is a part of, or itself. */
  readonly root: Pass;
  /** Whether this is a binary search, which reads little and comes back to it. */
  seeking = false;
  /** How many readers `retro` has opened. The root keeps the count. */
  retros = 0;
  /** What gives back the lent elements that the nearest `lookahead` holds. */
  looked: Set<() => void> | undefined;
  /** On the root, once it has a signal: whether a part of it must wait for the event loop, which will then wake it. */
  awaitsTurn?: ((pass: Pass) => boolean) | undefined;
  /** On the root: why it was stopped, for a web stream's `cancel`. */
  reason?: unknown;
  /** While closing waits: makes it reject with `reason`, unless it is over in a moment. */
  giveUp?: ((reason: unknown) => void) | undefined;
  /** What to do once closing is over. */
  readonly afterwards?: (() => void)[] = [];
  /** The files that a loan or a search has seen, by path, and whether this pass must find them as they were. */
  files?: [seen: Map<string, unknown>, binding: boolean] | undefined;
  /** What the source that was opened in this pass has left. See `Plan.left`. */
  left?: () => unknown;
  readonly #parent: Pass | undefined;
  private readonly closers = new Set<() => unknown>();
  #closing: Promise<void> | undefined;

  constructor(wake: () => void, fail: (error: unknown) => void, parent?: Pass) {
    this.wake = wake;
    this.fail = fail;
    this.#parent = parent;
    this.root = parent?.root ?? this;
    this.looked = parent?.looked;
    this.files = parent?.files;
    parent?.onClose(this.close);
  }

  /** A pass that can be closed before this one, or that wakes something else. */
  child(wake = (): void => this.wake()): Pass {
    return new Pass(wake, this.fail, this);
  }

  /** Wakes the pass, unless it has closed. */
  notify(): void {
    if (!this.closed) this.wake();
  }

  /** `closer` may return a promise, which closing waits for. */
  onClose(closer: () => unknown): void {
    if (this.closed) attempt(closer)?.catch(ignore);
    else this.closers.add(closer);
  }

  /** Runs every closer, whichever fail. It gives a promise only if there is something to wait for or to report. */
  readonly close = (): Promise<void> | undefined => {
    if (this.closed) return this.#closing;
    this.closed = true;
    const pending = Array.from(this.closers, attempt).filter((closing) => closing !== undefined);
    let timer: unknown;
    const leave = (): void => {
      this.giveUp = undefined;
      this.#parent?.closers.delete(this.close);
      this.afterwards?.forEach((action) => action());
    };
    if (!pending.length) return void leave();
    const settled = new Promise<PromiseSettledResult<unknown>[]>((resolve) => {
      this.giveUp = (reason) => (timer ??= host.setTimeout(() => resolve([{ status: "rejected", reason }]), GRACE));
      void Promise.allSettled(pending).then(resolve);
    });
    return (this.#closing = settled.then((results) => {
      host.clearTimeout(timer);
      leave();
      for (const result of results) if (result.status === "rejected") throw result.reason;
    }));
  };

  /** Closes when there is already an error to report, which wins over any from closing. */
  async closeQuietly(): Promise<void> {
    await this.close()?.catch(ignore);
  }
}

function attempt(closer: () => unknown): Promise<unknown> | undefined {
  try {
    const result = closer();
    return result === undefined ? result : Promise.resolve(result);
  } catch (error) {
    return rejection(error);
  }
}

export function rejection(error: unknown): Promise<never> {
  // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- whatever was thrown is passed on
  return Promise.reject(error);
}

/** The outcome of `work` as a promise. One that it returns is not wrapped, which would delay it behind later ones. */
export function promised<T>(work: () => T | PromiseLike<T>): Promise<T> {
  try {
    return Promise.resolve(work());
  } catch (error) {
    return rejection(error);
  }
}
