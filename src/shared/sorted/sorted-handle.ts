import type { Comparator } from "../../../types/callback.js";
import { Selection } from "../../core/adaptor.js";
import { unsafeCast } from "../../core/cast.js";
import { checkDepth, type Cursor, run } from "../../core/cursor.js";
import { typeError } from "../../core/errors.js";
import { ALL, ASSIGNABLE, FORWARD } from "../../core/flags.js";
import { RangeHandle, wrap } from "../../core/handle.js";
import { ACCESS, type Order, ORDER, PEEK } from "../../core/protocol.js";
import { isView } from "../../core/view.js";
import { open } from "../../sources/open.js";
import { cutBetween, Groups } from "../cursors/groups.js";
import { taken } from "../cursors/taken.js";
import { searchOrder } from "./search-order.js";
import { type Before, checkPolicy, head, rest } from "./sorted-search.js";

/** Compares two elements in `order`, for the function `name`. */
export function comparing<T>(name: string, order: Order, trusting?: true): Comparator<T> {
  const compare = searchOrder<unknown>(name, unsafeCast(order.compare), trusting);
  const key: ((element: T) => unknown) | undefined = unsafeCast(order.key);
  return key ? (a, b) => compare(key(a), key(b)) : compare;
}

/** The same elements, with `assignable` turned on or off. */
function toggled<T>(cursor: Cursor<T>): Cursor<T> {
  const copy = isView(cursor) ? cursor.save() : new Selection<T>(cursor.flags & ALL, cursor);
  copy.flags ^= ASSIGNABLE;
  return copy;
}

/**
 * The parts of a sorted range that are before `value`, equal to it and after it. Each is found when it is asked for,
 * and the equal part can be cut to `most` elements, which spares the search for its end.
 */
function search<T>(
  name: string,
  range: SortedHandle<T>,
  value: T,
  policy: string | undefined,
  needs?: number,
): ((most?: number) => Cursor<T>)[] {
  checkPolicy(name, range[ACCESS](PEEK, name).flags, policy);
  const order = range[ORDER];
  const cursor: Cursor<T> = unsafeCast(open(name, range, needs));
  const own: Cursor<T>[] | undefined = unsafeCast(order.trisect?.(name, unsafeCast(cursor), unsafeCast(value)));
  if (own) return own.map((part) => () => part);
  // A policy is a promise of how many comparisons there will be.
  const compare = comparing<T>(name, order, policy ? true : undefined);
  const before: Before<T> = (element) => compare(element, value) < 0;
  // A comparator's `NaN` means equal, as it does to the native sort: `a - b` gives it for two infinities.
  const notAfter: Before<T> = (element) => !(compare(element, value) > 0);
  let others = cursor;
  return [
    () => head(name, cursor, before, policy),
    (most) => {
      others = rest(name, cursor, before, policy);
      return head(name, most ? taken(others, most) : others, notAfter, policy);
    },
    () => rest(name, others, notAfter, policy),
  ];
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
    return wrapSorted("lowerBound", search("lowerBound", this, value, policy)[0](), this[ORDER]);
  }

  equalRange(value: T, policy?: string): SortedHandle<T> {
    return wrapSorted("equalRange", search("equalRange", this, value, policy)[1](), this[ORDER]);
  }

  upperBound(value: T, policy?: string): SortedHandle<T> {
    return wrapSorted("upperBound", search("upperBound", this, value, policy)[2](), this[ORDER]);
  }

  trisect(value: T, policy?: string): SortedHandle<T>[] {
    return search("trisect", this, value, policy, FORWARD).map((part) => wrapSorted("trisect", part(), this[ORDER]));
  }

  contains(value: T, policy?: string): boolean {
    const equal = search("contains", this, value, policy)[1](1);
    return isView(equal) ? equal.count > 0 : run(equal, () => true);
  }

  groupBy(key?: unknown): unknown {
    if (key !== undefined)
      throw typeError("groupBy", "a sorted range groups by its own order; for a key, use groupBy(range, key)");
    const compare = comparing<T>("groupBy", this[ORDER]);
    const cut = cutBetween<T>((previous, next) => !compare(previous, next));
    return wrap("groupBy", new Groups<T>(unsafeCast(open("groupBy", this)), { name: "groupBy", cut }));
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
