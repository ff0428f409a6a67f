import type { HostSignal } from "../../../types/async/host.js";
import { unsafeCast } from "../../core/cast.js";
import { INFINITE, LENGTH } from "../../core/flags.js";
import { type Controller, host } from "../core/host.js";
import { type Pass, promised } from "../core/pass.js";
import { BACK, END, LOOK, type Plan, type Reader, SKIP, WAIT } from "../core/plan.js";
import { Queue } from "../core/queue.js";
import { elementwise } from "./map.js";

export type Task<T, U> = (element: T, signal: HostSignal) => U | PromiseLike<U>;

/** The calls that have started and not been read are at most this many times the limit. */
const AHEAD = 4;

/** The outcome, which is `WAIT` until there is one. */
type Call = [outcome: unknown, failed?: boolean];

function open<T, U>(source: Plan<T>, pass: Pass, fn: Task<T, U>, limit: number, ordered: boolean): Reader<U> {
  /** For each end, the calls in the order in which they will be read. Unordered ones join when they finish. */
  const queues = [new Queue<Call>(), new Queue<Call>()];
  /** Each call has a signal of its own, so that listeners do not pile up and finished work is not aborted. */
  const running = new Set<Controller>();
  /** The mode of the latest read, once there has been one. */
  let wanted: number | undefined;
  /** The mode in which the source has answered `WAIT`. */
  let asked: number | undefined;
  let ended = false;
  let failure: [error: unknown] | undefined;

  pass.onClose(() => running.forEach((controller) => controller.abort()));
  const read = source.open(pass.child(advance));

  function advance(): void {
    fill();
    pass.notify();
  }

  function start(element: T, queue: Queue<Call>): void {
    const controller = new host.AbortController();
    const call: Call = [WAIT];
    const settle = (outcome: unknown): void => {
      call[0] = outcome;
      running.delete(controller);
      if (!ordered) queue.push(call);
      advance();
    };
    running.add(controller);
    if (ordered) queue.push(call);
    promised(() => fn(element, controller.signal)).then(settle, (error: unknown) => {
      call[1] = true;
      failure ??= [error];
      settle(error);
    });
  }

  function fill(): void {
    try {
      while (wanted !== undefined && !ended && !failure && !pass.closed && running.size < limit) {
        if (queues[wanted & BACK].size + (ordered ? 0 : running.size) >= limit * AHEAD) return;
        const mode = asked ?? wanted;
        const element = read(mode);
        asked = element === WAIT ? mode : undefined;
        if (element === WAIT || pass.closed) return;
        if (element === END) ended = true;
        else start(element, queues[mode & BACK]);
      }
    } catch (error) {
      failure = [error];
    }
  }

  return (mode) => {
    if (mode & SKIP && wanted === undefined && ordered) return unsafeCast(read(mode));
    wanted = mode & ~(SKIP | LOOK);
    fill();
    const queue = queues[mode & BACK];
    // The last elements may have been read ahead from the other end.
    const last = ended && !queue.size && queues[(mode & BACK) ^ BACK].pop();
    if (last) queue.push(last);
    const call = queue.first;
    if (!call) {
      if (!ordered && running.size) return WAIT;
      if (failure) throw failure[0];
      return ended ? END : WAIT;
    }
    const [outcome, failed] = call;
    if (failed) throw outcome;
    if (outcome === WAIT) return WAIT;
    queue.shift();
    fill();
    return unsafeCast(outcome);
  };
}

export function mapConcurrent<T, U>(source: Plan<T>, fn: Task<T, U>, limit: number): Plan<U> {
  return elementwise(source, (part, pass) => open(part, pass, fn, limit, true));
}

export function mapUnordered<T, U>(source: Plan<T>, fn: Task<T, U>, limit: number): Plan<U> {
  return {
    flags: source.flags & (LENGTH | INFINITE),
    length: () => source.length(),
    open: (pass) => open(source, pass, fn, limit, false),
  };
}
