import { C, fuse } from "./libraries.js";

function* count(size) {
  for (let i = 0; i < size; i++) yield i;
}

/** Each pipeline calls `probe` on every element. */
const pipelines = [
  (size, probe) => C.sum(C.filter(C.map(count(size), probe), (x) => x % 2)),
  (size, probe) => C.sum(C.map(C.chunks(C.map(count(size), probe), 8), C.sum)),
  (size, probe) => C.sum(C.flatMap(C.map(C.iota(size), probe), (x) => [x, x])),
  (size, probe) => C.sum(fuse(C.map(C.iota(size), probe))),
];

/** The most bytes that any of the pipelines still holds on reaching the last of `size` elements. */
export function bytesHeld(size) {
  const used = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  let most = 0;
  for (const pipeline of pipelines) {
    const before = used();
    pipeline(size, (x) => {
      if (x === size - 1) most = Math.max(most, used() - before);
      return x;
    });
  }
  return most;
}
