import { copyOf } from "../../core/cast.js";
import { Cursor, lineage } from "../../core/cursor.js";

/** The base for a stepping cursor that moves several sources side by side. */
export abstract class Several<T, In> extends Cursor<T> {
  sources: readonly Cursor<In>[];

  constructor(capabilities: number, sources: readonly Cursor<In>[]) {
    super(capabilities, lineage(sources));
    this.sources = sources;
  }

  save(): this {
    const copy = copyOf(this);
    copy.sources = this.sources.map((source) => source.save());
    return copy;
  }

  override inputs(): readonly Cursor<unknown>[] {
    return this.sources;
  }
}
