import type { Memo } from "../core/memo.js";
import type { Sink } from "../core/sink.js";
import type { Mapping } from "../core/view.js";
import { staleError } from "./arguments.js";
import { ContainerIterator, result } from "./iterator.js";

/**
 * The elements of a `Vector`, and enough history to tell a range which of its indexes still hold what they did.
 * A cut at an index means that the elements from there on were removed or moved.
 */
export class Slots<T> {
  readonly items: T[];
  /** Counts the cuts that a range could notice. */
  time = 0;
  /** No range can reach this index, so a cut here or later needs no record. */
  reach = 0;
  /** The cuts that no later one undercuts. Times and indexes both rise, so they never outnumber the slots. */
  private readonly cuts: { readonly time: number; readonly index: number }[] = [];

  constructor(items: T[]) {
    this.items = items;
  }

  cut(index: number): void {
    if (index >= this.reach) return;
    const { cuts } = this;
    while (cuts.length > 0 && cuts[cuts.length - 1].index >= index) cuts.pop();
    cuts.push({ time: ++this.time, index });
    this.reach = index;
  }

  /** The lowest index cut after `time`, which must be in the past. */
  lowestCutAfter(time: number): number {
    const { cuts } = this;
    let low = 0;
    for (let high = cuts.length - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (cuts[middle].time > time) high = middle;
      else low = middle + 1;
    }
    return cuts[low].index;
  }
}

/** The slots as one range sees them: only those that have not been cut since it was made. */
export class SlotMapping<T> implements Mapping<T> {
  readonly slots: Slots<T>;
  private time: number;
  private intact: number;

  constructor(slots: Slots<T>) {
    this.slots = slots;
    this.time = slots.time;
    this.intact = slots.reach = slots.items.length;
  }

  /** Throws unless the slots before `end` are intact. */
  check(name: string, end: number): void {
    if (this.time !== this.slots.time) {
      this.intact = Math.min(this.intact, this.slots.lowestCutAfter(this.time));
      this.time = this.slots.time;
    }
    if (end > this.intact) throw staleError(name);
  }

  get(index: number, memo?: Memo): T {
    this.check("Vector", index + 1);
    const element = this.slots.items[index];
    memo?.note(element);
    return element;
  }

  set(index: number, value: T): void {
    this.check("Vector", index + 1);
    this.slots.items[index] = value;
  }

  scan(start: number, stride: number, count: number, sink: Sink<T>): boolean {
    for (let index = start; count > 0; count--, index += stride) if (sink.put(this.get(index))) return true;
    return false;
  }
}

export class SlotIterator<T> extends ContainerIterator<T> {
  readonly #mapping: SlotMapping<T>;
  readonly #end: number;
  #index = 0;

  constructor(slots: Slots<T>) {
    super();
    this.#mapping = new SlotMapping(slots);
    this.#end = slots.items.length;
  }

  next(): IteratorResult<T, undefined> {
    const done = this.#index === this.#end;
    return result(done ? undefined : this.#mapping.get(this.#index++), done);
  }
}
