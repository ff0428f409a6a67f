import { host } from "./host.js";
import type { Pass } from "./pass.js";
import { type Reader, WAIT } from "./plan.js";

/** The most milliseconds for which a pass keeps the event loop from turning. */
const SLICE = 5;
/** The same in reads, for where the clock stands still while code runs, as on workerd. */
const MOST_READS = 65536;

function onNextTurn(action: () => void): void {
  if (host.setImmediate || !host.MessageChannel) return void (host.setImmediate ?? host.setTimeout)(action);
  // A browser may hold a timer back for a second, but not a message.
  const { port1, port2 } = new host.MessageChannel();
  port1.onmessage = () => {
    port1.close();
    action();
  };
  port2.postMessage(0);
}

function turnTaker(): (pass: Pass) => boolean {
  const waiting = new Set<Pass>();
  let isAsked = false;
  let reads = 0;
  let since = 0;
  function startSlice(): void {
    reads = 0;
    since = Date.now();
  }
  function turned(): void {
    const woken = Array.from(waiting);
    waiting.clear();
    isAsked = false;
    for (const pass of woken) {
      // Each has a slice of its own, or the first could starve the others.
      startSlice();
      pass.notify();
    }
  }
  return (pass) => {
    if (!isAsked) {
      isAsked = true;
      startSlice();
      onNextTurn(turned);
    }
    const isDue = ++reads > MOST_READS || Date.now() - since > SLICE;
    if (isDue) waiting.add(pass);
    return isDue;
  };
}

/** Whether a source must answer `WAIT`, whatever it has in hand: its pass has closed, or the event loop is due a turn. */
export function mustWait(pass: Pass): boolean | undefined {
  return pass.closed || pass.root.awaitsTurn?.(pass);
}

/**
 * Lets the event loop turn now and then, which a source that is always ready would never do. It holds for every source
 * of the pass, so `filter(() => false).withSignal(timeout)` ends too. Other passes are spared the cost of the clock.
 */
export function breathing<T>(pass: Pass, read: Reader<T>): Reader<T> {
  pass.root.awaitsTurn ??= turnTaker();
  return (mode) => (mustWait(pass) ? WAIT : read(mode));
}
