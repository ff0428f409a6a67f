import { host } from "./host.js";
import type { Pass } from "./pass.js";
import { type Reader, WAIT } from "./plan.js";

const READS_PER_TURN = 256;

/**
 * Lets the event loop turn now and then, which a source that is always ready would never do. A browser has only
 * timers for that, and may hold each back for a second, so there it does not.
 */
export function breathing<T>(pass: Pass, read: Reader<T>): Reader<T> {
  let reads = 0;
  return (mode) => {
    if (++reads < READS_PER_TURN || !host.setImmediate) return read(mode);
    if (reads === READS_PER_TURN) {
      host.setImmediate(() => {
        reads = 0;
        pass.notify();
      });
    }
    return WAIT;
  };
}
