import { chunks, type FiniteSource, iota, map, type Range, repeat } from "caprange";
import { fromAsync } from "caprange/async";
import { Vector } from "caprange/containers";
import { type Parallel, parallel, type Task, task } from "caprange/parallel";
import * as $ from "./support.js";
import { type FBLRS, typeOf } from "./support.js";

const url = "file:///tasks.js";
const show = task(url, (n: number) => String(n));
const later = task(url, async (n: number) => n > 1);
const scale = task(url, (n: number, by: { factor: number }) => n * by.factor);
const shift = task(url, (n: number, by = 1) => n + by);
const add = task(url, (a: number, b: number) => a + b);
const isText = task(url, (x: unknown): x is string => typeof x === "string");
const numbers = parallel($.array);

// A task is still its function.
typeOf(show(1)).is<string>();
typeOf(map($.array, show)).is<Range<string, FBLRS>>();
const named: Task<(n: number) => string> = show;

// Elements and capabilities.
typeOf(numbers).is<Parallel<number, "length">>();
typeOf(parallel("ab")).is<Parallel<string>>();
typeOf(parallel($.generator)).is<Parallel<number>>();
typeOf(parallel(new Vector([1]))).is<Parallel<number, "length">>();
typeOf(parallel([[1, 2], [3]])).is<Parallel<number[], "length">>();
typeOf(numbers.map(named)).is<Parallel<string, "length">>();
typeOf(numbers.map(later)).is<Parallel<boolean, "length">>();
typeOf(numbers.map(scale, { factor: 2 })).is<Parallel<number, "length">>();
typeOf(numbers.map(shift).map(shift, 2).length).is<number>();
typeOf(numbers.filter(later)).is<Parallel<number>>();
typeOf(numbers.filter(scale, { factor: 2 })).is<Parallel<number>>();
typeOf(parallel([1, "a"]).filter(isText)).is<Parallel<string>>();
typeOf(parallel(repeat(1)).filter(later).map(show)).is<Parallel<string, "infinite">>();
const iterable: AsyncIterable<string> = parallel(repeat(1)).map(show);
typeOf(fromAsync(numbers.map(show)).toArray()).is<Promise<string[]>>();
const wider: Parallel<number> = numbers;
// @ts-expect-error a filter loses the length
numbers.filter(later).length;
// @ts-expect-error a single pass has none
parallel($.generator).length;
// @ts-expect-error an async source
parallel(iterable);

// Consumers.
typeOf(wider.toArray()).is<Promise<number[]>>();
typeOf(numbers.count()).is<Promise<number>>();
typeOf(numbers.sum()).is<Promise<number>>();
typeOf(parallel(iota(3n)).sum(0n)).is<Promise<bigint>>();
typeOf(numbers.reduce(add)).is<Promise<number>>();
typeOf(numbers.reduce(task(url, async (a: number, b: number) => a + b))).is<Promise<number>>();
// @ts-expect-error it would never return
parallel(repeat(1)).map(show).toArray();
// @ts-expect-error nor would this
parallel(repeat(1)).filter(later).count();
// @ts-expect-error strings have no sum
numbers.map(show).sum();
// @ts-expect-error the seed is not like the elements
numbers.sum(0n);
// @ts-expect-error the results of units are combined by the same task, so it must give an element
numbers.reduce(show);

// Tasks and contexts.
// @ts-expect-error a plain function
numbers.map((n: number) => n);
// @ts-expect-error a plain function
numbers.filter((n: number) => n > 0);
// @ts-expect-error a plain function
numbers.reduce((a: number, b: number) => a + b);
// @ts-expect-error the task takes numbers
parallel("ab").map(show);
// @ts-expect-error the context is missing
numbers.map(scale);
// @ts-expect-error the context is missing
numbers.filter(scale);
// @ts-expect-error the context is of another type
numbers.map(scale, { factor: "2" });

// Options.
declare const maybe: number | undefined;
parallel($.array, { unitSize: maybe, threads: maybe, onProgress: (_, total) => typeOf(total).is<number>() });
parallel($.generator, { onProgress: (_, total) => typeOf(total).is<number | undefined>() });
// @ts-expect-error a single pass may have no total
parallel($.generator, { onProgress: (done: number, total: number) => done / total });

// What can cross threads.
interface Tree {
  label?: string;
  children: Tree[];
  parent: Tree | null;
}
type Json = string | number | null | Json[] | { [key: string]: Json };
declare function of<T>(): T[];
declare class Point {
  x: number;
  norm(): number;
}

parallel(of<Tree>());
parallel(of<Json>());
parallel(of<unknown>());
parallel(of<any>());
parallel(of<object>());
parallel(of<never>());
parallel(of<string & { brand: "id" }>());
parallel(of<[Date, RegExp, Error, Uint8Array, DataView, SharedArrayBuffer, Map<string, Set<bigint>>]>());
// @ts-expect-error functions
parallel(of<() => void>());
// @ts-expect-error symbols
parallel(of<number | symbol>());
// @ts-expect-error a function deep inside
parallel(of<{ handlers: Map<string, { run?: () => void }[]> }>());
// @ts-expect-error the methods would be lost
parallel(of<Point>());
// @ts-expect-error promises
parallel(of<Promise<number>>());
// @ts-expect-error ranges
parallel(chunks($.array, 2));
// @ts-expect-error a result that is a function
numbers.map(task(url, (n: number) => () => n));
// @ts-expect-error an async result that holds a symbol
numbers.map(task(url, async () => [Symbol()]));
const apply = task(url, (n: number, fn: (n: number) => number) => fn(n));
// @ts-expect-error a context that is a function
numbers.map(apply, Math.abs);
// @ts-expect-error the same for a filter
numbers.filter(apply, Math.abs);

const anyRows = task(url, (n: number, rows: Iterable<number>) => n + Math.max(...rows));
numbers.map(anyRows, [1, 2]);
// @ts-expect-error what counts is the context that is given
numbers.map(anyRows, iota(2));

// Generic callers compile, since nothing is known against them.
export const mapAll = <T, U>(source: T[], fn: Task<(element: T) => U>) => parallel(source).map(fn).toArray();
export const scaled = (source: FiniteSource<number>) => parallel(source).map(scale, { factor: 2 }).sum();
export const lifted = <S extends FiniteSource<number>>(source: S) => parallel(source);
