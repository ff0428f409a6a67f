import type { IsAny } from "type-fest";
import type { Proven, Settled } from "./after/known.js";
import type { CapabilityRecord, RecordOfEach, Refuses } from "./capability-record.js";
import type { ArrayCapability, Capability, Implied } from "./capability.js";
import type { Branded, ElementType, Held } from "./element-type.js";
import type { OnlyLooksWritable } from "./own-capabilities.js";
import type { RangeBrand } from "./range.js";

type OfBrand<S> = Held<S> extends Held<Branded<RangeBrand<unknown, infer C>>> ? Implied<C> : never;

/** A type parameter is taken to be as writable as its constraint. Its caller's source is checked when it is known. */
type Writable<S, Trigger> =
  Proven<Settled<keyof CapabilityRecord<S>>, Trigger> extends true
    ? Exclude<"assignable", Refuses<S, ElementType<S>> | OnlyLooksWritable<S>>
    : "assignable";

/**
 * `CapabilitiesOf`, as a plain formula. The rules use this, since they are run only on sources that are known, and so
 * they need nothing of the courses that run them.
 */
export type PlainCapabilities<S, Key = keyof CapabilityRecord<S>> = Key extends "branded" | "waiting"
  ? OfBrand<S>
  : Key extends "array"
    ? ArrayCapability
    : Key extends "forward" | "bidirectional" | "length" | "infinite"
      ? Key
      : Key extends "length randomAccess" | "infinite randomAccess"
        ? "randomAccess"
        : Key extends "length slicing" | "infinite slicing"
          ? "slicing"
          : Key extends "assignable"
            ? Writable<S, Key>
            : Key extends "several"
              ? PlainCapabilities<S, keyof RecordOfEach<S>>
              : never;

type EachLacks<S> = S extends unknown ? Exclude<Capability, PlainCapabilities<S>> : never;

/** What every member of the union `S` has, even where that leaves one without what it comes with. */
export type SharedCapabilities<S> = IsAny<S> extends true ? never : Exclude<Capability, EachLacks<S>>;

/** What at least one of the sources that are certain to be in the list `S` has. */
export type SomeCapabilities<S extends readonly unknown[]> = Extract<
  { [K in keyof S & `${number}`]: PlainCapabilities<S[K]> }[keyof S & `${number}`],
  Capability
>;

/** What each source in the list `S` has, whatever their element types. It shows through type parameters. */
export type EveryCapability<S extends readonly unknown[]> = Capability &
  keyof { [K in keyof S]: Record<PlainCapabilities<S[K]>, true> }[number];
