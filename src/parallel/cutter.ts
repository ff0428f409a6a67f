import { unsafeCast } from "../core/cast.js";
import { closeAll, type Cursor } from "../core/cursor.js";
import { LENT } from "../core/flags.js";
import { isView, type View } from "../core/view.js";
import { IotaMapping } from "../operations/generate/iota.js";
import { ArrayMapping } from "../sources/array.js";
import { ELEMENT, type Unit } from "./job.js";
import { isShared, Packer } from "./parcel.js";

/** What a worker can read the view's elements from with no copy. Any adaptor that does work has another mapping. */
function uncopied({ mapping }: View<unknown>): Unit["from"] | undefined {
  if (mapping instanceof IotaMapping) return { begin: mapping.begin, step: mapping.step };
  const array: unknown = mapping instanceof ArrayMapping && mapping.array;
  if (ArrayBuffer.isView(array) && isShared(array)) return { values: unsafeCast(array), buffers: [], errors: [] };
  return undefined;
}

/** Cuts units from the front of a source. The source's own adaptors run here, on the calling thread. */
export class Cutter {
  readonly #cursor: Cursor<unknown>;
  #failure: [error: unknown] | undefined;

  constructor(cursor: Cursor<unknown>) {
    this.#cursor = cursor.save();
  }

  /** Up to `size` elements, or `undefined` at the end. If the source throws, the elements before that come first. */
  cut(size: number): Unit | undefined {
    if (this.#failure) throw this.#failure[0];
    const cursor = this.#cursor;
    if (isView(cursor) && !(cursor.flags & LENT)) {
      const from = uncopied(cursor);
      const { start, stride } = cursor;
      if (from) return cursor.empty() ? undefined : { from, start, stride, count: cursor.skip(size) };
    }
    const elements = new Packer(size, isView(cursor) && cursor.mapping instanceof ArrayMapping);
    try {
      for (; elements.count < size && !cursor.empty(); cursor.popFront()) elements.add(cursor.front(), ELEMENT);
    } catch (error) {
      if (!elements.count) throw error;
      this.#failure = [error];
    }
    return elements.count ? { from: elements.finish(), start: 0, stride: 1, count: elements.count } : undefined;
  }

  close(): void {
    closeAll([this.#cursor]);
  }
}
