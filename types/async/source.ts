import type { CapabilitiesOf } from "../capabilities-of.js";
import type { ElementType, Held } from "../element-type.js";
import type { Range } from "../range.js";
import type { Source } from "../source.js";
import type { AsyncBrand, AsyncBranded, AsyncCapability, AsAsync, SyncPart } from "./capability.js";
import type { HostSignal, ReaderSource } from "./host.js";

/**
 * Anything that `fromAsync` and the methods of an async range accept: an async range, an async iterable, a stream, or
 * a sync source of elements or of promises.
 *
 * @example
 * const total = (prices: AsyncSource<number>) => fromAsync(prices).sum();
 */
export type AsyncSource<T = unknown> = AsyncIterable<T> | ReaderSource<T> | Source<T | PromiseLike<T>>;

/**
 * What `paged` reads: how many rows there are, how many to ask for at once, and how to ask.
 *
 * @example
 * const squares: PagedSource<number> = {
 *   length: 100,
 *   pageSize: 10,
 *   read: async (offset, count) => Array.from({ length: count }, (_, i) => (offset + i) ** 2),
 * };
 */
export interface PagedSource<T> {
  readonly length: number;
  readonly pageSize: number;
  /**
   * The `count` rows from `offset`, or as many of the first of them as the server gives. After a short page, `offset`
   * is no multiple of `pageSize`, so work out a page number from the server's own page size.
   */
  read(offset: number, count: number): readonly T[] | PromiseLike<readonly T[]>;
}

/** What `paged` takes. It is apart from `PagedSource`, which users' classes implement and their code calls with no signal. */
export interface PagedOptions<T> {
  readonly length: number;
  readonly pageSize: number;
  /** How many of the most recently used pages are kept between passes. With any number, passes share a read that is under way. */
  readonly keep?: number | undefined;
  /**
   * The `count` rows from `offset`, or as many of the first of them as the server gives. After a short page, `offset`
   * is no multiple of `pageSize`. The signal aborts if no pass is left that waits for the rows.
   */
  read(offset: number, count: number, signal: HostSignal): readonly T[] | PromiseLike<readonly T[]>;
}

/** The elements of a reader's results. */
type Chunk<Result> = Result extends { done: true } ? never : Result extends { value?: infer T } ? T : never;

type ElementOfEach<S> =
  S extends AsyncIterable<infer T>
    ? T
    : // A `ReadableStream` has three overloads, and the second is the one that takes no argument.
      S extends {
          getReader(options: never): unknown;
          getReader(): { read(): PromiseLike<infer Result> };
          getReader(options: never): unknown;
        }
      ? Chunk<Result>
      : Awaited<ElementType<S>>;

/**
 * The type of the elements that an async range over a source has.
 *
 * @example
 * const element: AsyncElementType<Promise<number>[]> = 1;
 */
export type AsyncElementType<S> =
  // As in `ElementType`, `Held` lets this resolve for an `AsyncRange<T, C>` while `C` is unknown.
  Held<S> extends Held<{ readonly " async": infer Brand }>
    ? Brand extends { readonly element: infer T }
      ? T
      : // Only `any` has no brand to infer. While `S` is unknown the compiler ignores a branch that is `any`.
        0 extends 1 & S
        ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is the user's own `any`
          any
        : ElementOfEach<S>
    : ElementOfEach<S>;

type BrandOfEach<S> =
  S extends AsyncBranded<unknown, infer C>
    ? AsyncBrand<unknown, C>
    : AsyncBrand<
        unknown,
        S extends AsyncIterable<unknown> | ReaderSource<unknown> ? never : AsAsync<CapabilitiesOf<S>>
      >;

/** A sync range that stands for an async one in a rule. */
export type Twin<Brand> = Brand extends AsyncBrand<unknown, infer C> ? Range<unknown, SyncPart<C>> : never;

/** `"seekable"`, if each of the brands has it. */
export type Seekable<Brand> = Exclude<
  "seekable",
  Brand extends AsyncBrand<unknown, infer C> ? Exclude<"seekable", C | AsAsync<C>> : never
>;

type Common<Brand> = AsAsync<CapabilitiesOf<Twin<Brand>>> | Seekable<Brand>;

/** What all the brands have. If that is just what one of them has, it is passed on as it was written. */
type Shared<Brand> =
  Held<Brand> extends Held<AsyncBrand<unknown, infer C extends AsyncCapability>>
    ? Held<AsyncBrand<never, C>> extends Held<Brand>
      ? C
      : Common<Brand>
    : Common<Brand>;

/**
 * The union of the names of the capabilities that an async range over a source has.
 *
 * @example
 * const name: AsyncCapabilitiesOf<number[]> = "seekable";
 */
export type AsyncCapabilitiesOf<S> =
  Held<S> extends Held<{ readonly " async": infer Brand }>
    ? unknown extends Brand
      ? never
      : Shared<Brand>
    : // A short cut for a union such as `AsyncSource<T>`, whose other members cannot be worked out while `T` is unknown.
      Held<AsyncIterable<never>> extends Held<S>
      ? never
      : Shared<BrandOfEach<S>>;
