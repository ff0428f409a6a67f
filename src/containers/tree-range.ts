import type { Comparator } from "../../types/callback.js";
import { unsafeCast } from "../core/cast.js";
import type { Cursor } from "../core/cursor.js";
import { BIDIRECTIONAL, FORWARD } from "../core/flags.js";
import type { Order } from "../core/protocol.js";
import { wrapSorted } from "../shared/sorted/sorted-handle.js";
import { type RingCursor, stopOf } from "./ring.js";
import type { Tree, TreeNode } from "./tree.js";

/** The order of a tree. Its ranges search through the tree, so narrowing one to an interval costs O(log n). */
export function treeOrder(compare: Comparator<never> | undefined): Order {
  return { compare, trisect: unsafeCast(trisect) };
}

function trisect<T>(name: string, cursor: RingCursor<T, TreeNode<T>>, value: T): Cursor<T>[] {
  const tree: Tree<T> = unsafeCast(cursor.ring);
  const stop = stopOf({ name, cursor, limit: Infinity });
  const equal = tree.boundWithin(value, true, cursor.first, stop);
  const after = tree.boundWithin(value, false, equal, stop);
  const { flags, first } = cursor;
  return [tree.cursor(flags, first, equal), tree.cursor(flags, equal, after), tree.cursor(flags, after, stop)];
}

/** The nodes from `first` up to `stop`, as whichever `SortedRange` the caller returns. */
export function treeRange<T, R>(tree: Tree<T>, order: Order, first?: TreeNode<T>, stop?: TreeNode<T>): R {
  return wrapSorted("RedBlackTree", tree.cursor(FORWARD | BIDIRECTIONAL, first, stop), order);
}
