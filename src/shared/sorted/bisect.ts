/**
 * The first index from `lo` up to `hi` that fails `before`, or else `hi`. Those that pass must all come first. Indexes go
 * up to 2^53, so nothing here may use a 32-bit operator.
 */
export function bisect(lo: number, hi: number, before: (index: number) => boolean): number {
  while (lo < hi) {
    const middle = lo + Math.floor((hi - lo) / 2);
    if (before(middle)) lo = middle + 1;
    else hi = middle;
  }
  return lo;
}
