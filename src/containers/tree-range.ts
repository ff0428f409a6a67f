import { unsafeCast } from "../core/cast.js";
import type { Cursor } from "../core/cursor.js";
import { BIDIRECTIONAL, FORWARD } from "../core/flags.js";
import { ACCESS, ORDER, type Order, PEEK } from "../core/protocol.js";
import { checkPolicy } from "../shared/sorted-search.js";
import { SortedHandle } from "../operations/sort/assume-sorted.js";
import { type RingCursor, stopOf } from "./ring.js";
import type { Tree, TreeNode } from "./tree.js";

/** The nodes from `first` up to `stop`, as whichever `SortedRange` the caller returns. */
export function treeRange<T, R>(tree: Tree<T>, order: Order, first?: TreeNode<T>, stop?: TreeNode<T>): R {
  return unsafeCast(new TreeHandle("RedBlackTree", tree.cursor(FORWARD | BIDIRECTIONAL, first, stop), order));
}

/** A sorted range that searches through its tree, so that narrowing one to an interval costs O(log n). */
class TreeHandle<T> extends SortedHandle<T> {
  override lowerBound(value: T, policy?: string): SortedHandle<T> {
    return this.#trisect("lowerBound", value, policy)[0];
  }

  override equalRange(value: T, policy?: string): SortedHandle<T> {
    return this.#trisect("equalRange", value, policy)[1];
  }

  override upperBound(value: T, policy?: string): SortedHandle<T> {
    return this.#trisect("upperBound", value, policy)[2];
  }

  override trisect(value: T, policy?: string): SortedHandle<T>[] {
    return this.#trisect("trisect", value, policy);
  }

  override contains(value: T, policy?: string): boolean {
    return !this.#trisect("contains", value, policy)[1].empty;
  }

  override derive(name: string, cursor: Cursor<T>): SortedHandle<T> {
    return new TreeHandle(name, cursor, this[ORDER]);
  }

  #trisect(name: string, value: T, policy: string | undefined): SortedHandle<T>[] {
    const cursor: RingCursor<T, TreeNode<T>> = unsafeCast(this[ACCESS](PEEK, name));
    checkPolicy(name, cursor.flags, policy);
    const tree: Tree<T> = unsafeCast(cursor.ring);
    const stop = stopOf({ name, cursor, limit: Infinity });
    const equal = tree.boundWithin(value, true, cursor.first, stop);
    const after = tree.boundWithin(value, false, equal, stop);
    const part = (from: TreeNode<T>, to: TreeNode<T>): SortedHandle<T> => treeRange(tree, this[ORDER], from, to);
    return [part(cursor.first, equal), part(equal, after), part(after, stop)];
  }
}
