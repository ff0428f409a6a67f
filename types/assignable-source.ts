import type { BidirectionalRangeLike, ForwardRangeLike } from "./range-like.js";
import type { AssignableSource, Finite, IndexAssignable } from "./source.js";

/** A finite source that can be written, and read many times. */
export type AssignableForwardSource<T = unknown> = AssignableSource<T, ForwardRangeLike<T>> & Finite;

/** A finite source that can be read and written from both ends. */
export type AssignableBidirectionalSource<T = unknown> = AssignableSource<T, BidirectionalRangeLike<T>> & Finite;

/** A source, finite or infinite, that can be read and written at any index. */
export type AssignableIndexableSource<T = unknown> = AssignableSource<T, ForwardRangeLike<T> & IndexAssignable<T>>;
