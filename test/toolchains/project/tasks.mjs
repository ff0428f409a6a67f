import { iota, map, sum } from "caprange";
import { task } from "caprange/parallel";

export const squaresBelow = task(import.meta.url, (n) => {
  const square = (x) => x * x;
  return sum(map(iota(n), square));
});
