import { Adaptor } from "../../core/adaptor.js";
import type { Cursor, Lineage } from "../../core/cursor.js";
import { calling, type Sink } from "../../core/sink.js";

/** The front of each cursor in the source, to read or to write. None of those cursors is moved. */
export class Fronts<T> extends Adaptor<T, Cursor<T>> {
  /** It has the traits and the depth that it would have over `inputs`, from which the cursors were made. */
  constructor(capabilities: number, cursors: Cursor<Cursor<T>>, inputs: readonly Lineage[]) {
    super(capabilities, undefined, inputs);
    this.source = cursors;
  }

  override front(): T {
    return this.source.front().front();
  }
  override back(): T {
    return this.source.back().front();
  }
  override setFront(value: T): void {
    this.source.front().setFront(value);
  }
  override setBack(value: T): void {
    this.source.back().setFront(value);
  }
  override loop(sink: Sink<T>): boolean {
    return this.source.loop(calling((cursor) => sink.put(cursor.front())));
  }
}
