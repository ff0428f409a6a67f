import type { SignalLike } from "../../../types/async/host.js";
import { bisect } from "../core/bisect.js";
import { breathing } from "../core/breathe.js";
import type { Pass } from "../core/pass.js";
import { type Halves, type Plan, slice } from "../core/plan.js";

/** The passes that each signal would fail. They share one listener, as Node warns of more than ten. */
const watchers = /* @__PURE__ */ new WeakMap<SignalLike, [passes: Set<Pass>, listener: () => void]>();

/** An abort fails the whole pass, so that it also interrupts whatever a later stage is waiting for. */
function watch(pass: Pass, signal: SignalLike): void {
  if (signal.aborted) return pass.fail(signal.reason);
  const [passes, listener] = watchers.get(signal) ?? [
    new Set<Pass>(),
    (): void => passes.forEach((each) => each.fail(signal.reason)),
  ];
  watchers.set(signal, [passes, listener]);
  if (!passes.size) signal.addEventListener("abort", listener);
  passes.add(pass);
  pass.onClose(() => {
    passes.delete(pass);
    if (!passes.size) signal.removeEventListener("abort", listener);
  });
}

export function withSignal<T>(source: Plan<T>, signal: SignalLike): Plan<T> {
  return {
    flags: source.flags,
    order: source.order,
    length: () => source.length(),
    slice: (start, count, step) => withSignal(slice(source, start, count, step), signal),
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
