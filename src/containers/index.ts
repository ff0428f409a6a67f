export { BinaryHeap, type ReadonlyBinaryHeap } from "./binary-heap.js";
export { DList, type ReadonlyDList } from "./dlist.js";
export { type ReadonlyRedBlackTree, RedBlackTree } from "./red-black-tree.js";
export { type ReadonlySList, SList } from "./slist.js";
export { type ReadonlyVector, Vector } from "./vector.js";
