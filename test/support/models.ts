// What the functions must give, worked out on plain arrays.

export function runs<T>(a: T[], together = (x: T, y: T): boolean => [x].includes(y)): T[][] {
  const starts = [...a.keys()].filter((i) => i === 0 || !together(a[i - 1], a[i]));
  return starts.map((start, i) => a.slice(start, starts[i + 1]));
}

export function windows<T>(a: T[], size: number, step: number, partial = true): T[][] {
  const result: T[][] = [];
  for (let start = 0; start < a.length; start += step) {
    result.push(a.slice(start, start + size));
    if (start + size >= a.length) break;
  }
  return result.filter((window) => partial || window.length === size);
}

export function evenParts<T>(a: T[], count: number): T[][] {
  const rest = [...a];
  // Dealing the elements out like cards gives the sizes.
  return Array.from({ length: count }, (_, hand) => rest.splice(0, a.filter((_, i) => i % count === hand).length));
}

/** `widthAt` gives the length of the separator that starts at an index, or 0. */
export function fields<T>(a: T[], widthAt: (index: number) => number): T[][] {
  const result: T[][] = a.length ? [[]] : [];
  for (let i = 0; i < a.length; i += widthAt(i) || 1) {
    if (widthAt(i)) result.push([]);
    else result[result.length - 1].push(a[i]);
  }
  return result;
}

export function columns<T>(rows: T[][]): T[][] {
  const length = Math.max(0, ...rows.map((row) => row.length));
  return Array.from({ length }, (_, i) => rows.filter((row) => i < row.length).map((row) => row[i]));
}

export function times<T>(count: number, element: (index: number) => T): T[] {
  return Array.from({ length: Math.max(0, count) }, (_, index) => element(index));
}

export const ascending = (numbers: number[]) => [...numbers].sort((x, y) => x - y);
