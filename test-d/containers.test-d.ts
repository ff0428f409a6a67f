import { chain, drop, filter, map, merge, range, retro, setIntersection, sort, take, toArray, zip } from "caprange";
import type { Range, SortedRange } from "caprange";
import { BinaryHeap, DList, RedBlackTree, SList, Vector } from "caprange/containers";
import type {
  ReadonlyBinaryHeap,
  ReadonlyDList,
  ReadonlyRedBlackTree,
  ReadonlySList,
  ReadonlyVector,
} from "caprange/containers";
import { expectType } from "tsd";
import { array, bidirectional, endlessForward, generator, input, readonlyArray, set, typeOf } from "./support.js";
import type { F, FB, FBLRS, FBLRSA } from "./support.js";

interface Task {
  priority: number;
}
declare const tasks: Task[];

const vector = new Vector([1, 2]);
const slist = new SList(set);
const dlist = new DList(generator);
const tree = new RedBlackTree(bidirectional);
const heap = new BinaryHeap(input);

// Constructors infer the element type from any finite source.
expectType<Vector<number>>(vector);
expectType<SList<number>>(slist);
expectType<DList<number>>(dlist);
expectType<RedBlackTree<number>>(tree);
expectType<BinaryHeap<number>>(heap);
expectType<Vector<string>>(new Vector("ab"));
expectType<Vector<number>>(new Vector(Float64Array.of(1)));
expectType<Vector<number>>(new Vector(tree));
expectType<SList<number>>(new SList(heap));
expectType<DList<[string, number]>>(new DList(new Map([["a", 1]])));
expectType<DList<string | number>>(new DList(chain("ab", [1])));
expectType<SList<number[]>>(new SList([[1], [2]]));
expectType<Vector<string>>(new Vector<string>());
// @ts-expect-error: it would never return
new Vector(endlessForward);
// @ts-expect-error: it would never return
dlist.insertBackAll(endlessForward);

// A comparator may be left out only where `<` orders the elements.
expectType<RedBlackTree<Task>>(new RedBlackTree(tasks, (a, b) => a.priority - b.priority));
expectType<BinaryHeap<Task>>(new BinaryHeap([], (a: Task, b: Task) => a.priority - b.priority));
expectType<RedBlackTree<number>>(new RedBlackTree([1, 2], (a, b) => b - a));
expectType<RedBlackTree<string>>(new RedBlackTree(["a"], undefined, { duplicates: true }));
expectType<BinaryHeap<Date>>(new BinaryHeap<Date>());
// @ts-expect-error: no default order
new RedBlackTree(tasks);
// @ts-expect-error: no default order
new RedBlackTree<Task>();
// @ts-expect-error: no default order
new BinaryHeap(tasks, undefined, { capacity: 1 });
// @ts-expect-error: strings and numbers together have no order
new BinaryHeap([1, "a"]);
// @ts-expect-error: a comparator returns a number
new BinaryHeap([1], (a, b) => a < b);

// Each range has exactly its container's capabilities, and they carry through.
typeOf(range(vector)).is<Range<number, FBLRSA>>();
typeOf(range(slist)).is<Range<number, F | "assignable">>();
typeOf(range(dlist)).is<Range<number, FB | "assignable">>();
typeOf(range(tree)).is<Range<number, FB>>();
typeOf(range(heap)).is<Range<number, "length">>();
typeOf(tree.toRange()).is<SortedRange<number, FB>>();
typeOf(tree.lowerBound(1)).is<SortedRange<number, FB>>();
typeOf(retro(chain(dlist, tree))).is<Range<number, FB>>();
expectType<string[]>(toArray(map(heap, String)));
expectType<number[]>(toArray(merge(tree, sort(array))));
expectType<number[]>(toArray(setIntersection(tree, tree.upperBound(1))));
sort(vector);
// @ts-expect-error: no random access
retro(chain(dlist, tree)).opIndex(0);
// @ts-expect-error: not bidirectional
retro(slist);
// @ts-expect-error: not bidirectional
retro(heap);
// @ts-expect-error: no random access
sort(dlist);
// @ts-expect-error: not sorted
merge(tree, dlist);
// @ts-expect-error: a write could break the order
tree.toRange().front = 1;
// @ts-expect-error: a write could break the order
tree.front = 1;
// @ts-expect-error: a write could break the order
heap.front = 1;

// What a container cannot do at the promised cost is absent.
type Costly = "insertFront" | "insertBack" | "removeFront" | "removeBack" | "length" | "back" | "opIndex" | "remove";
declare function offered<C>(container: C): Extract<keyof C, Costly>;
expectType<"insertBack" | "removeBack" | "length" | "back" | "opIndex">(offered(vector));
expectType<"insertFront" | "removeFront">(offered(slist));
expectType<Exclude<Costly, "length" | "opIndex">>(offered(dlist));
expectType<"removeFront" | "removeBack" | "length" | "back" | "remove">(offered(tree));
expectType<"removeFront" | "length">(offered(heap));

// An insert takes one element, and its `All` form a source.
new DList<string>().insertBack("ab");
new DList<string>().insertBackAll("ab");
// @ts-expect-error: one element
vector.insertBack([1]);
// @ts-expect-error: a source
vector.insertBackAll(1);
// @ts-expect-error: the wrong element
tree.insertAll(["a"]);
// @ts-expect-error: widening would let a string in
export const widened: Vector<number | string> = vector;

// Range arguments.
typeOf(dlist.remove(take(drop(dlist, 1), 2))).is<Range<number, FB | "assignable">>();
typeOf(slist.linearRemove(take(slist, 1))).is<Range<number, F | "assignable">>();
typeOf(vector.linearRemove(vector.toRange().opSlice(0, 1))).is<Range<number, FBLRSA>>();
typeOf(tree.remove(tree.equalRange(1))).is<SortedRange<number, FB>>();
// @ts-expect-error: an array is no place in a list
dlist.remove([1]);

// A read-only view stays read-only to the end of a pipeline.
export const views: [
  ReadonlyVector<number>,
  ReadonlySList<number>,
  ReadonlyDList<number>,
  ReadonlyRedBlackTree<number>,
  ReadonlyBinaryHeap<number>,
] = [vector, slist, dlist, tree, heap];
typeOf(range(vector.asReadonly())).is<Range<number, FBLRS>>();
typeOf(range(slist.asReadonly())).is<Range<number, F>>();
typeOf(retro(dlist.asReadonly())).is<Range<number, FB>>();
expectType<Vector<number>>(vector.asReadonly().dup());
take(retro(dlist), 1).front = 1;
// @ts-expect-error: read-only
take(retro(dlist.asReadonly()), 1).front = 1;
// @ts-expect-error: read-only
sort(vector.asReadonly());
// @ts-expect-error: read-only
vector.asReadonly().front = 1;
// @ts-expect-error: read-only
tree.asReadonly().insert(1);

// A heap adopts only what it can write at any index.
expectType<BinaryHeap<number>>(BinaryHeap.adopt(array));
expectType<BinaryHeap<number>>(BinaryHeap.adopt(vector, (a, b) => b - a, { length: 0 }));
expectType<BinaryHeap<[number, Task]>>(BinaryHeap.adopt(zip(array, tasks), (a, b) => a[0] - b[0]));
// @ts-expect-error: not assignable
BinaryHeap.adopt(readonlyArray);
// @ts-expect-error: no random access
BinaryHeap.adopt(filter(array, Boolean));
// @ts-expect-error: no default order
BinaryHeap.adopt(tasks);

// Generic callers compile.
export function lastOf<T>(list: ReadonlyDList<T>): T {
  return retro(list).front;
}
export function sorted<T>(values: T[], compare: (a: T, b: T) => number): T[] {
  return [...new RedBlackTree(values, compare), ...new BinaryHeap(values, compare)];
}
