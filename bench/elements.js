// The kinds of element that every job runs on. Each is measured in a process of its own, so that `value` is as
// cheap to a hand-written loop as if it had been written in place.

/** A fixed pseudo-random sequence of whole numbers below 1,000. */
function numbers(size) {
  let state = 12345;
  return Array.from({ length: size }, () => (state = (state * 48271) % 2147483647) % 1000);
}

export const kinds = {
  integers: { make: (size) => numbers(size).map((n) => n | 0), value: (x) => x },
  // Quarters add exactly, so that sums are equal in whatever order a library adds them.
  doubles: { make: (size) => numbers(size).map((n) => n + 0.25), value: (x) => x },
  records: { make: (size) => numbers(size).map((n, id) => ({ id, amount: n | 0 })), value: (x) => x.amount },
};
