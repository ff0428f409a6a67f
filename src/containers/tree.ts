import { unsafeCast, UNSET } from "../core/cast.js";
import type { Comparator } from "../index.js";
import { link, type Link, Ring, unlink } from "./ring.js";

/** A node is in the tree for searches and in the ring for ranges, which therefore step in O(1) and outlive rotations. */
export class TreeNode<T> implements Link<T> {
  value: T;
  left: TreeNode<T> | undefined;
  right: TreeNode<T> | undefined;
  previous: this;
  next: this;
  parent: TreeNode<T>;
  red: boolean;

  constructor(value: T, parent: TreeNode<T>, previous: TreeNode<T>, next: TreeNode<T>, red: boolean) {
    this.value = value;
    this.left = this.right = undefined;
    this.previous = unsafeCast(previous);
    this.next = unsafeCast(next);
    this.parent = parent;
    this.red = red;
  }
}

/**
 * A red-black tree without argument checks. The ring's sentinel is black, and the root is its left child. Each change
 * makes all its comparisons first, so a comparator sees a whole tree, and leaves one if it throws.
 */
export class Tree<T> extends Ring<T, TreeNode<T>> {
  readonly compare: Comparator<T>;
  duplicates: boolean;
  /** The user's comparator, from which `compare` was made. */
  private readonly given: Comparator<T> | undefined;
  length = 0;
  /** How many searches are under way. A comparator may start another. */
  searches = 0;

  constructor(compare: Comparator<T>, duplicates: boolean, given?: Comparator<T>) {
    super("RedBlackTree", new TreeNode<T>(UNSET, UNSET, UNSET, UNSET, false));
    this.compare = compare;
    this.duplicates = duplicates;
    this.given = given;
  }

  override clear(): void {
    super.clear();
    this.end.left = undefined;
    this.length = 0;
  }

  /** A tree of the same shape, made without comparing. */
  copy(): Tree<T> {
    const tree = new Tree(this.compare, this.duplicates, this.given);
    const { end } = tree;
    const copy = (original: TreeNode<T> | undefined, parent: TreeNode<T>): TreeNode<T> | undefined => {
      if (!original) return undefined;
      const node = new TreeNode(original.value, parent, end, end, original.red);
      node.left = copy(original.left, node);
      node.previous = end.previous;
      link(node);
      node.right = copy(original.right, node);
      return node;
    };
    end.left = copy(this.end.left, end);
    tree.length = this.length;
    return tree;
  }

  /** The highest node that is equal to `key`. Every other equal one is below it. */
  find(key: T): TreeNode<T> | undefined {
    const { compare } = this;
    let node = this.end.left;
    this.searches++;
    try {
      while (node !== undefined) {
        const order = compare(key, node.value);
        if (order < 0) node = node.left;
        else if (order > 0) node = node.right;
        else break;
      }
      return node;
    } finally {
      this.searches--;
    }
  }

  /**
   * The first node in the subtree `top` that is after `key`, or also equal to it if `orEqual`. If there is none it
   * is the node that follows the subtree.
   */
  bound(key: T, orEqual: boolean, top = this.end.left): TreeNode<T> {
    const { compare } = this;
    let bound = this.end;
    this.searches++;
    try {
      for (let node = top; node !== undefined;) {
        const goesLeft = isBound(compare(key, node.value), orEqual);
        bound = goesLeft ? node : node.next;
        node = goesLeft ? node.left : node.right;
      }
      return bound;
    } finally {
      this.searches--;
    }
  }

  /** As `bound`, but among the nodes from `first` up to `stop`. */
  boundWithin(key: T, orEqual: boolean, first: TreeNode<T>, stop: TreeNode<T>): TreeNode<T> {
    const { compare } = this;
    this.searches++;
    try {
      if (first === stop || isBound(compare(key, first.value), orEqual)) return first;
      return isBound(compare(key, stop.previous.value), orEqual) ? this.bound(key, orEqual) : stop;
    } finally {
      this.searches--;
    }
  }

  /** The first of the nodes that are equal to `key`, given the highest. */
  firstEqual(key: T, highest: TreeNode<T>): TreeNode<T> {
    return this.duplicates && highest.left ? this.bound(key, true, highest.left) : highest;
  }

  /** The first node that is equal to `key` and the node after the last: in that order, whatever the comparator says. */
  equal(key: T): [first: TreeNode<T>, stop: TreeNode<T>] {
    const highest = this.find(key);
    if (!highest) {
      const place = this.bound(key, false);
      return [place, place];
    }
    const stop = this.duplicates && highest.right ? this.bound(key, false, highest.right) : highest.next;
    return [this.firstEqual(key, highest), stop];
  }

  /** Adds `value` after those that are equal to it, unless this is a set that has one. Returns how many it added. */
  insert(value: T): number {
    const next = this.placeFor(value);
    if (next === undefined) return 0;
    // Of two neighbours, exactly one has room for a child between them.
    const { previous } = next;
    const isLeft = next.left === undefined;
    const node = new TreeNode(value, isLeft ? next : previous, previous, next, true);
    if (isLeft) next.left = node;
    else previous.right = node;
    link(node);
    this.length++;
    this.mendRed(node);
    return 1;
  }

  /** Relinks nodes and never moves a value between them, as ranges hold on to nodes. */
  remove(node: TreeNode<T>): T {
    const { left, right } = node;
    const leaving = left && right ? node.next : node;
    const child = leaving.left ?? leaving.right;
    const wasRed = leaving.red;
    const parent = leaving.parent === node ? leaving : leaving.parent;
    replace(leaving, child);
    if (leaving !== node) {
      replace(node, leaving);
      leaving.red = node.red;
      leaving.left = node.left;
      leaving.right = node.right;
      if (node.left) node.left.parent = leaving;
      if (node.right) node.right.parent = leaving;
    }
    if (!wasRed) this.mendBlack(child, parent);
    node.left = node.right = undefined;
    node.parent = UNSET;
    this.length--;
    return unlink(node);
  }

  /** To a comparator such as `a < b ? -1 : 1` no element is a duplicate, so none is dropped as one. */
  private takesAgain(value: T): boolean {
    const { given } = this;
    return (this.duplicates ||= !!given?.(value, value));
  }

  /** The node that `value` would come before, or `undefined` if a set has it already. */
  private placeFor(value: T): TreeNode<T> | undefined {
    const { compare, end } = this;
    if (this.length === 0) return end;
    this.searches++;
    try {
      // Input that is sorted either way is common, and needs no descent.
      if (compare(value, end.previous.value) > 0) return end;
      if (compare(value, end.next.value) < 0) return end.next;
      for (let node: TreeNode<T> = unsafeCast(end.left); ;) {
        const order = compare(value, node.value);
        if (order < 0) {
          if (node.left === undefined) return node;
          node = node.left;
        } else if (order > 0 || this.takesAgain(value)) {
          if (node.right === undefined) return node.next;
          node = node.right;
        } else return undefined;
      }
    } finally {
      this.searches--;
    }
  }

  /** Restores the rule that a red node has no red child, which only `node` and its parent may break. */
  private mendRed(node: TreeNode<T>): void {
    for (let { parent } = node; parent.red; { parent } = node) {
      const grandparent = parent.parent;
      const isLeft = grandparent.left === parent;
      const uncle = isLeft ? grandparent.right : grandparent.left;
      grandparent.red = true;
      if (!uncle?.red) {
        const middle = (parent.left === node) === isLeft ? parent : raise(node);
        raise(middle).red = false;
        return;
      }
      parent.red = uncle.red = false;
      node = grandparent;
    }
    if (node.parent === this.end) node.red = false;
  }

  /** Makes up for the black node that paths through `node`, a child of `parent`, have lost. */
  private mendBlack(node: TreeNode<T> | undefined, parent: TreeNode<T>): void {
    while (parent !== this.end && !node?.red) {
      const isLeft = parent.left === node;
      // The other side has one black node more, so it is not empty.
      const sibling: TreeNode<T> = unsafeCast(isLeft ? parent.right : parent.left);
      const near = isLeft ? sibling.left : sibling.right;
      const far = isLeft ? sibling.right : sibling.left;
      if (sibling.red) {
        raise(sibling).red = false;
        parent.red = true;
      } else if (far?.red) {
        raise(sibling).red = parent.red;
        parent.red = far.red = false;
        return;
      } else if (near?.red) {
        raise(raise(near)).red = parent.red;
        parent.red = false;
        return;
      } else {
        sibling.red = true;
        node = parent;
        parent = parent.parent;
      }
    }
    if (node) node.red = false;
  }
}

/** Whether a key that compares as `order` with a node is before it, or also equal if `orEqual`. `NaN` means equal. */
function isBound(order: number, orEqual: boolean): boolean {
  return orEqual ? !(order > 0) : order < 0;
}

/** Hangs `substitute` where `node` hangs. */
function replace<T>(node: TreeNode<T>, substitute: TreeNode<T> | undefined): void {
  const { parent } = node;
  if (parent.left === node) parent.left = substitute;
  else parent.right = substitute;
  if (substitute) substitute.parent = parent;
}

/** Rotates `node` above its parent, and returns it. */
function raise<T>(node: TreeNode<T>): TreeNode<T> {
  const { parent } = node;
  const isLeft = parent.left === node;
  const inner = isLeft ? node.right : node.left;
  replace(node, inner);
  replace(parent, node);
  if (isLeft) node.right = parent;
  else node.left = parent;
  parent.parent = node;
  return node;
}
