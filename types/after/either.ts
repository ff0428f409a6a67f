import type { Bearing, Branded, ElementType, Held } from "../element-type.js";
import type { RangeBrand } from "../range.js";
import type { Among } from "./among.js";
import type { Fork, RouteOf } from "./fork.js";
import type { Matching } from "./known.js";
import type { Boxed, Holds } from "./steps.js";

interface Taking<in Brand> {
  readonly take: (brand: Brand) => void;
}

/**
 * The capabilities in a brand, as they are written. A brand is contravariant in them, and inference rebuilds what it
 * finds in such a place, without the name by which a waiting rule is recognised. `Taking` turns the variance round.
 */
export type WrittenIn<Brand> = TakenIn<Brand extends unknown ? Taking<Brand> : never>;

type TakenIn<Box> = Box extends Matching<infer _, Taking<RangeBrand<infer _T, infer C>>> ? Held<C> : never;

type RouteOfBrand<Brand> = Brand extends unknown ? RouteOf<WrittenIn<Brand>> : never;

/** The capabilities of a union of our ranges, some of which are not yet known. */
export type AfterEither<S> =
  Held<S> extends Held<Bearing<infer Brand> & Branded<{ holds: (element: infer Accepted) => void }>>
    ? unknown extends Brand
      ? never
      : Among<
          keyof Fork<
            "choose",
            [RouteOfBrand<Brand>],
            RouteOfBrand<Brand>,
            Holds<Boxed<ElementType<S>> | Boxed<Accepted>>
          >
        >
    : never;
