import { task } from "caprange/parallel";

/** Counts itself in `flags[0]`, and keeps its thread until `flags[1]` is set. */
export const hold = task(import.meta.url, (_, flags) => {
  Atomics.add(flags, 0, 1);
  while (!Atomics.load(flags, 1)) Atomics.wait(flags, 1, 0, 5);
});

export const throwInMicrotask = task(import.meta.url, () => {
  return new Promise(() =>
    queueMicrotask(() => {
      throw new Error("in a microtask");
    }),
  );
});
