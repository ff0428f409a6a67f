import { adapt, type Capability, type Range, restrict, type Source, take } from "caprange";
import { testSources } from "caprange/testing";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FBLRSA, type FL, typeOf } from "./support.js";

// restrict keeps what is certainly named, present and supported.
typeOf(restrict($.array)).is<Range<number>>();
typeOf(restrict($.array, "forward", "length")).is<Range<number, FL>>();
typeOf(restrict($.set, "forward", "bidirectional")).is<Range<number, F>>();
typeOf(restrict($.array, "forward", "randomAccess")).is<Range<number, F>>();
typeOf(restrict($.array, "bidirectional")).is<Range<number>>();
type FRI = F | "randomAccess" | "infinite";
typeOf(restrict($.endlessIndexed, "forward", "randomAccess", "infinite")).is<Range<number, FRI>>();
declare const names: Capability[];
typeOf(restrict($.array, "forward", ...names)).is<Range<number, F>>();
declare const oneName: "forward" | "length";
typeOf(restrict($.array, oneName)).is<Range<number>>();
// @ts-expect-error not a capability
restrict($.array, "sideways");

// adapt keeps what both the class and the source have.
declare class Labels<T> {
  constructor(source: Range<T>);
  readonly infinite: true;
  readonly empty: boolean;
  readonly front: string;
  readonly back: string;
  readonly length: number;
  popFront(): void;
  popBack(): void;
  save(): Labels<T>;
  opIndex(index: number): string;
}
const labels = <S extends Source>(source: S) => adapt(source, (r) => new Labels(r));
typeOf(labels($.array)).is<Range<string, Exclude<FBLRSA, "slicing" | "assignable">>>();
typeOf(labels($.set)).is<Range<string, FL>>();
typeOf(labels($.generator)).is<Range<string>>();
typeOf(labels($.endlessIndexed)).is<Range<string, F | "randomAccess" | "infinite">>();
typeOf(adapt($.array, (r) => testSources.inputSized([r.front]))).is<Range<number, "length">>();
expectType<string>(take(labels($.endlessIndexed), 2).back);
// @ts-expect-error an array is not a range of one's own
adapt($.array, () => [1]);
