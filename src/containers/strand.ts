import { unsafeCast, UNSET } from "../core/cast.js";
import { Cursor } from "../core/cursor.js";
import type { Sink } from "../core/sink.js";
import { staleError } from "./arguments.js";
import { ContainerIterator, result } from "./iterator.js";

/** A node of a strand. One that was removed points to itself. It is a class for the reason that `Link` gives. */
export class Bead<T> {
  value: T;
  next: Bead<T> | undefined;

  constructor(value: T, next: Bead<T> | undefined) {
    this.value = value;
    this.next = next;
  }
}

/** The singly linked nodes of an `SList`. */
export class Strand<T> {
  /** The sentinel before the first node. */
  readonly head: Bead<T> = new Bead<T>(UNSET, undefined);
  /** Counts the changes that end every range. */
  epoch = 0;
}

/** The nodes from `node` to the end of the strand. */
export class StrandCursor<T> extends Cursor<T> {
  readonly strand: Strand<T>;
  readonly epoch: number;
  node: Bead<T> | undefined;

  constructor(capabilities: number, strand: Strand<T>, node: Bead<T> | undefined, epoch = strand.epoch) {
    super(capabilities);
    this.strand = strand;
    this.epoch = epoch;
    this.node = node;
  }

  /** The first node of a cursor that is not empty. Throws unless it is still in the strand. */
  first(name = "SList"): Bead<T> {
    const node: Bead<T> = unsafeCast(this.node);
    if (this.epoch !== this.strand.epoch || node.next === node) throw staleError(name);
    return node;
  }

  empty(): boolean {
    return !(this.node && this.first());
  }
  front(): T {
    return this.first().value;
  }
  popFront(): void {
    this.node = this.first().next;
  }
  override setFront(value: T): void {
    this.first().value = value;
  }
  save(): StrandCursor<T> {
    return new StrandCursor(this.flags, this.strand, this.node, this.epoch);
  }

  override loop(sink: Sink<T>): boolean {
    if (this.empty()) return false;
    for (const cursor = this.save(); cursor.node; cursor.popFront()) if (sink.put(cursor.node.value)) return true;
    return false;
  }
}

/** Moves past each node before giving its value, so that the body of a loop may remove it. */
export class StrandIterator<T> extends ContainerIterator<T> {
  readonly #cursor: StrandCursor<T>;

  constructor(strand: Strand<T>) {
    super();
    this.#cursor = new StrandCursor(0, strand, strand.head.next);
  }

  next(): IteratorResult<T, undefined> {
    const { node } = this.#cursor;
    if (node) this.#cursor.popFront();
    return result(node?.value, !node);
  }
}
