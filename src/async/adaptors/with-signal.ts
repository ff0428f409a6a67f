import type { SignalLike } from "../../../types/async/host.js";
import { bisect } from "../core/bisect.js";
import { breathing } from "../core/breathe.js";
import type { Pass } from "../core/pass.js";
import { type Halves, leftOver, type Plan, slice } from "../core/plan.js";

/** The passes that each signal would fail. They share one listener, as Node warns of more than ten. */
const watchers = /* @__PURE__ */ new WeakMap<SignalLike, [passes: Set<Pass>, listener: () => void]>();

/** An abort fails the whole pass, so that it also interrupts whatever a later stage, or closing, is waiting for. */
function abort({ root }: Pass, { reason }: SignalLike): void {
  root.reason = reason;
  root.fail(reason);
  root.giveUp?.(reason);
}

function watch(pass: Pass, signal: SignalLike): void {
  if (pass.closed) return;
  if (signal.aborted) return abort(pass, signal);
  const [passes, listener] = watchers.get(signal) ?? [
    new Set<Pass>(),
    (): void => passes.forEach((each) => abort(each, signal)),
  ];
  watchers.set(signal, [passes, listener]);
  if (!passes.size) signal.addEventListener("abort", listener);
  passes.add(pass);
  const unwatch = (): void => {
    passes.delete(pass);
    if (!passes.size) signal.removeEventListener("abort", listener);
  };
  // Closing may never end: a clone of a response is cancelled only when its twin is.
  pass.onClose(() => void ((pass.root.closed ? pass.root : pass).afterwards?.push(unwatch) ?? unwatch()));
}

export function withSignal<T>(source: Plan<T>, signal: SignalLike): Plan<T> {
  return {
    flags: source.flags,
    order: source.order,
    length: () => source.length(),
    slice: (start, count, step) => withSignal(slice(source, start, count, step), signal),
    left: leftOver(source, (part) => withSignal(part, signal)),
    open(pass) {
      const read = source.open(pass);
      watch(pass, signal);
      return breathing(pass, read);
    },
    bisect:
      source.bisect &&
      (async (pass, test): Promise<Halves<T>> => {
        watch(pass, signal);
        const [before, rest] = await bisect(source, pass, test);
        return [withSignal(before, signal), withSignal(rest, signal)];
      }),
  };
}
