import { drop, take, type ForwardRange } from "caprange";
import { ACCESS, PEEK } from "../../src/core/protocol.js";
import type { RedBlackTree } from "caprange/containers";
import type { Tree, TreeNode } from "../../src/containers/tree.js";
import fc from "fast-check";

export const STALE = /removed or moved/;

/** Draws a whole number below its argument. */
export type Draw = (below: number) => number;

/** Thousands of calls of `step`, which draws its choices from a seeded stream. */
export function repeat(steps: number, step: (draw: Draw) => void): void {
  const numbers = fc.sample(fc.noBias(fc.nat()), steps * 8);
  let next = 0;
  for (let done = 0; done < steps; done++) step((below) => numbers[next++ % numbers.length] % below);
}

/** A few consecutive elements of a container that has `length` of them, and where they lie. */
export function somePart(
  container: { toRange(): ForwardRange<number> },
  length: number,
  draw: Draw,
): { part: ForwardRange<number>; start: number; end: number } {
  const start = draw(length + 1);
  const count = draw(4);
  return { part: take(drop(container, start), count), start, end: Math.min(length, start + count) };
}

/** Throws unless the tree is a red-black tree whose nodes are in the order of its ring. */
export function checkTree<T>(container: RedBlackTree<T>): void {
  const { end }: Tree<T> = (container.toRange() as any)[ACCESS](PEEK).ring;
  let previous = end;
  let count = 0;
  const blackHeight = (node: TreeNode<T> | undefined, parent: TreeNode<T>): number => {
    if (!node) return 0;
    if (node.parent !== parent) throw new Error("a node has the wrong parent");
    if (node.red && (parent.red || parent === end)) throw new Error("the root or a red node's child is red");
    const height = blackHeight(node.left, node);
    if (previous.next !== node || node.previous !== previous) throw new Error("the ring is out of order");
    previous = node;
    count++;
    if (blackHeight(node.right, node) !== height) throw new Error("the black heights differ");
    return height + Number(!node.red);
  };
  blackHeight(end.left, end);
  if (end.red || previous.next !== end || end.previous !== previous) throw new Error("the sentinel is wrong");
  if (count !== container.length) throw new Error("the length is wrong");
}
