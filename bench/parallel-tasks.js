// What bench/parallel.js runs on threads.
import { task } from "caprange/parallel";

function collatzSteps(start) {
  let steps = 0;
  for (let n = start; n > 1; steps++) n = n % 2 ? 3 * n + 1 : n / 2;
  return steps;
}

/** Work in proportion to `rounds`. */
function churn(seed, rounds) {
  let x = seed | 0;
  for (let i = 0; i < rounds; i++) x = (Math.imul(x ^ (x >>> 15), 0x2c1b3c6d) + i) | 0;
  return x & 0xff;
}

export const steps = task(import.meta.url, collatzSteps);
export const ofNumber = task(import.meta.url, churn);
export const ofRecord = task(import.meta.url, ({ id }, rounds) => churn(id, rounds));

/** The same job as one would write it for piscina alone. */
export function stepsBetween({ lo, hi }) {
  let total = 0;
  for (let n = lo; n < hi; n++) total += collatzSteps(n);
  return total;
}
