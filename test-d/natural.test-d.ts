// Programs that an array or a `Set` would accept.
import {
  ascending,
  type Capability,
  descending,
  type FiniteSource,
  from,
  isSorted,
  maxBy,
  maxElement,
  sort,
  sortBy,
  topN,
  toSorted,
} from "caprange";
import { type AsyncCapability, type AsyncRange, fromAsync } from "caprange/async";
import { BinaryHeap, DList, RedBlackTree, SList, Vector } from "caprange/containers";
import type {
  ReadonlyBinaryHeap,
  ReadonlyDList,
  ReadonlyRedBlackTree,
  ReadonlySList,
  ReadonlyVector,
} from "caprange/containers";
import { typeOf } from "./support.js";

interface Animal {
  age: number;
}
interface Dog extends Animal {
  breed: string;
}
declare const dogs: Dog[];
declare const animals: Animal[];
const byAge = (a: Animal, b: Animal) => a.age - b.age;

// The expected type reaches a container's constructor.
export const empty: [Vector<string>, SList<string>, DList<string | number>, BinaryHeap<string>, RedBlackTree<string>] =
  [new Vector([]), new SList([]), new DList([]), new BinaryHeap([]), new RedBlackTree([])];
type Grade = "a" | "b";
export const literals: [Vector<Grade>, SList<Grade>, DList<Grade | null>, BinaryHeap<Grade>, RedBlackTree<Grade>] = [
  new Vector(["a"]),
  new SList(["a"]),
  new DList(["a"]),
  new BinaryHeap(["a"]),
  new RedBlackTree(["a"]),
];
export const widened: Vector<Animal> = new Vector(dogs);
export const pairs: DList<[Grade, number]> = new DList([["a", 1]]);
export const waiting: BinaryHeap<Animal> = new BinaryHeap([], (a, b) => a.age - b.age);
export const ranked: RedBlackTree<Animal> = new RedBlackTree([], (a, b) => a.age - b.age, { duplicates: true });
export class Stack<T> {
  items: Vector<T> = new Vector([]);
}
// @ts-expect-error no such grade
export const wrong: Vector<Grade> = new Vector(["c"]);
// @ts-expect-error no default order
export const unordered: BinaryHeap<Animal> = new BinaryHeap(animals);

// Where no one type is expected, the source still decides.
typeOf(new Vector([])).is<Vector<never>>();
typeOf(new Vector(["a"])).is<Vector<string>>();
typeOf(new BinaryHeap(dogs, byAge)).is<BinaryHeap<Dog>>();
export const column: Vector<number> | Vector<string> = new Vector([1]);
export const copied = <T>(items: T[]): Vector<T> => new Vector(items);
export class Sheet<T> extends Vector<T> {
  constructor(...source: ConstructorParameters<typeof Vector<T>>) {
    super(...source);
  }
}

// A readonly container of dogs is one of animals.
export const views: [
  ReadonlyVector<Animal>,
  ReadonlyVector<Animal>,
  ReadonlySList<Animal>,
  ReadonlyDList<Animal>,
  ReadonlyBinaryHeap<Animal>,
  ReadonlyRedBlackTree<Animal>,
] = [
  new Vector<Dog>(dogs),
  new Vector(dogs).asReadonly(),
  new SList(dogs).asReadonly(),
  new DList(dogs).asReadonly(),
  new BinaryHeap(dogs, byAge).asReadonly(),
  new RedBlackTree(dogs, byAge).asReadonly(),
];
typeOf(views[0].dup()).is<Vector<Animal>>();
typeOf(views[3].dup()).is<DList<Animal>>();
export const copy: ReturnType<ReadonlySList<Dog>["dup"]> = new SList(dogs);
export const own = (view: ReadonlyVector<Dog>): Pick<ReadonlyVector<Dog>, "dup"> => ({ dup: () => new Vector(view) });
// @ts-expect-error not every animal is a dog
export const narrowed: ReadonlyVector<Dog> = views[0];
// @ts-expect-error nor is every animal in its copy
export const narrowedCopy: Vector<Dog> = views[0].dup();

// A column that is chosen at run time.
interface Row {
  name: string;
  total: number;
}
declare const rows: Row[];
export function byColumn(key: keyof Row) {
  sortBy(rows, (row) => row[key]);
  maxBy(rows, (row) => row[key]);
  from(rows).minBy((row) => row[key]);
  void fromAsync(rows).maxBy((row) => row[key]);
  toSorted(
    rows,
    descending((row) => row[key]),
  );
  return ascending((row: Row) => row[key]);
}
// @ts-expect-error a cell that may be missing has no order
export const byPartial = (key: keyof Row) => ascending((row: Partial<Row>) => row[key]);

// A union of arrays, each of which has an order.
declare const cells: number[] | string[];
sort(cells);
topN(cells, 1);
toSorted(cells);
isSorted(cells);
typeOf(maxElement(cells)).is<number | string>();
// @ts-expect-error one array of both has no order
sort([1, "a"]);
// @ts-expect-error nor has one of these
sort(cells as number[] | Row[]);

// Generic async functions.
export const rest = <T, C extends Capability>(r: AsyncRange<T, C>): AsyncRange<T, C> => r.drop(1);
export const restOfAny = <T, C extends AsyncCapability>(r: AsyncRange<T, C>): AsyncRange<T, Exclude<C, "seekable">> =>
  r.drop(1);
export const present = <T, C extends AsyncCapability>(r: AsyncRange<T, C>): AsyncRange<T, Extract<C, "forward">> =>
  r.filter(Boolean);
// @ts-expect-error a file's lines cannot be searched once some are dropped
export const searchable = <T, C extends AsyncCapability>(r: AsyncRange<T, C>): AsyncRange<T, C> => r.drop(1);
// @ts-expect-error a filter has no length
export const sized = <T, C extends Capability>(r: AsyncRange<T, C>): AsyncRange<T, C> => r.filter(Boolean);
export function narrowing<T, C extends AsyncCapability>(r: AsyncRange<T, C>) {
  let left = r.filter(Boolean);
  left = left.filter(Boolean);
  return left;
}
const incremented = <S extends FiniteSource<number>>(source: S) => fromAsync(source).map((x) => x + 1);
export const fixed = <S extends AsyncIterable<number>>(source: S) => fromAsync(source).map((x) => x.toFixed());
typeOf(incremented(new Set([1])).length).is<number>();
