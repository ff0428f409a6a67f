import type { Comparator, ComparatorArgument } from "../../../types/callback.js";
import type { CapabilitiesOf } from "../../../types/capabilities-of.js";
import type { ElementType } from "../../../types/element-type.js";
import type { Range } from "../../../types/range.js";
import type { SortedRange } from "../../../types/sorted-range.js";
import type { Source } from "../../../types/source.js";
import { Adaptor } from "../../core/adaptor.js";
import { unsafeCast } from "../../core/cast.js";
import { checkDepth, type Cursor, run } from "../../core/cursor.js";
import { ALL, ASSIGNABLE, FORWARD } from "../../core/flags.js";
import { RangeHandle, wrap } from "../../core/handle.js";
import { comparator } from "../../core/order.js";
import { ACCESS, ORDER, type Order, PEEK } from "../../core/protocol.js";
import { isView } from "../../core/view.js";
import { chunkBy } from "../nest/chunk-by.js";
import { open } from "../../sources/open.js";
import { type Before, checkPolicy, head, rest } from "../../shared/sorted-search.js";

/** Compares two elements in `order`, for the function `name`. */
export function comparing<T>(name: string, order: Order): Comparator<T> {
  const compare = comparator<unknown>(name, unsafeCast(order.compare));
  const key: ((element: T) => unknown) | undefined = unsafeCast(order.key);
  return key ? (a, b) => compare(key(a), key(b)) : compare;
}

/** The same elements, with `assignable` turned on or off. */
function toggled<T>(cursor: Cursor<T>): Cursor<T> {
  const copy = isView(cursor) ? cursor.save() : new Adaptor<T>(cursor.flags & ALL, cursor);
  copy.flags ^= ASSIGNABLE;
  return copy;
}

/** Opens a sorted range to look for `value`: its cursor, and tests for "before `value`" and "not after `value`". */
function search<T>(
  name: string,
  range: SortedHandle<T>,
  value: T,
  policy: string | undefined,
  needs?: number,
): [cursor: Cursor<T>, before: Before<T>, notAfter: Before<T>] {
  checkPolicy(name, range[ACCESS](PEEK, name).flags, policy);
  const compare = comparing<T>(name, range[ORDER]);
  // A comparator's `NaN` means equal, as it does to the native sort: `a - b` gives it for two infinities.
  return [unsafeCast(open(name, range, needs)), (x) => compare(x, value) < 0, (x) => !(compare(x, value) > 0)];
}

/**
 * The object behind a `SortedRange`. The public methods use only `this[ACCESS]` and `this[ORDER]`, so a pipeline
 * that has both can borrow them from the prototype.
 */
export class SortedHandle<T> extends RangeHandle<T> {
  // Without `declare` the compiler emits a statement for the key, which would keep this class in every bundle.
  declare readonly [ORDER]: Order;

  constructor(name: string, cursor: Cursor<T>, order: Order) {
    super(name, cursor);
    this[ORDER] = order;
  }

  lowerBound(value: T, policy?: string): SortedHandle<T> {
    const name = "lowerBound";
    const [cursor, before] = search(name, this, value, policy);
    return wrapSorted(name, head(name, cursor, before, policy), this[ORDER]);
  }

  upperBound(value: T, policy?: string): SortedHandle<T> {
    const name = "upperBound";
    const [cursor, , notAfter] = search(name, this, value, policy);
    return wrapSorted(name, rest(name, cursor, notAfter, policy), this[ORDER]);
  }

  equalRange(value: T, policy?: string): SortedHandle<T> {
    const name = "equalRange";
    const [cursor, before, notAfter] = search(name, this, value, policy);
    return wrapSorted(name, head(name, rest(name, cursor, before, policy), notAfter, policy), this[ORDER]);
  }

  trisect(value: T, policy?: string): SortedHandle<T>[] {
    const name = "trisect";
    const [cursor, before, notAfter] = search(name, this, value, policy, FORWARD);
    const others = rest(name, cursor, before, policy);
    return [
      head(name, cursor, before, policy),
      head(name, others, notAfter, policy),
      rest(name, others, notAfter, policy),
    ].map((part) => wrapSorted(name, part, this[ORDER]));
  }

  contains(value: T, policy?: string): boolean {
    const name = "contains";
    const [cursor, before, notAfter] = search(name, this, value, policy);
    let found = false;
    run(rest(name, cursor, before, policy), (element) => {
      found = notAfter(element);
      return true;
    });
    return found;
  }

  groupBy(): unknown {
    const compare = comparing<T>("groupBy", this[ORDER]);
    return chunkBy(wrap<Range<T>>("groupBy", open("groupBy", this)), (previous, next) => !compare(previous, next));
  }

  release(): RangeHandle<T> {
    const cursor = open("release", this);
    return wrap("release", this[ORDER].withheld ? toggled(cursor) : cursor);
  }

  override derive(name: string, cursor: Cursor<T>): SortedHandle<T> {
    return new SortedHandle(name, cursor, this[ORDER]);
  }
}

/** As `wrap`, for a cursor that is in `order`. It withholds `assignable`. */
export function wrapSorted<R>(name: string, cursor: Cursor<unknown>, order: Order): R {
  checkDepth(name, cursor);
  return unsafeCast(
    cursor.flags & ASSIGNABLE
      ? new SortedHandle(name, toggled(cursor), { compare: order.compare, key: order.key, withheld: ASSIGNABLE })
      : new SortedHandle(name, cursor, order),
  );
}

/**
 * Takes your word that the source is in order, which unlocks binary search and the set operations. Nothing is read
 * or checked; `isSorted` checks.
 *
 * @example
 * const r = assumeSorted([9, 5, 1], (a, b) => b - a);
 * toArray(r.upperBound(5)); // => [1]
 *
 * @needs Any source.
 * @keeps Every capability, but withholds `assignable` until `release()`.
 * @cost O(1).
 */
export function assumeSorted<S extends Source>(
  source: S,
  ...[compare]: ComparatorArgument<ElementType<S>>
): SortedRange<ElementType<S>, CapabilitiesOf<S>> {
  comparator("assumeSorted", compare);
  return wrapSorted("assumeSorted", open("assumeSorted", source), { compare });
}
