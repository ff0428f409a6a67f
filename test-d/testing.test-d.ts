import { type Capability, chunks, map, type Range } from "caprange";
import { checkRange, expectRange, testSources } from "caprange/testing";
import { expectType } from "tsd";
import * as $ from "./support.js";

// Each test source has exactly its capabilities, and so do its copies.
expectRange(testSources.input(["a"]))
  .toHaveExactly()
  .toHaveElement<string>();
expectRange(testSources.inputSized([1])).toHaveExactly("length");
expectRange(testSources.forward([1]).save()).toHaveExactly("forward");
expectRange(testSources.forwardSized([1]).save())
  .toHaveExactly("forward", "length")
  .toHaveElement<number>();
expectRange(testSources.bidirectional([1]).save()).toHaveExactly("forward", "bidirectional");
expectRange(testSources.bidirectionalSized([1]).save()).toHaveExactly<$.FBL>();
expectRange(testSources.randomAccess([1]).save()).toHaveExactly<$.FBLR>();
expectRange(testSources.sliceable([1]).opSlice(0, 1)).toHaveExactly<$.FBLRS>();
expectRange(testSources.assignable([1]).opSlice(0, 1)).toHaveExactly<$.FBLRSA>();
expectRange(testSources.endlessInput()).toHaveExactly("infinite").toHaveElement<number>();
expectRange(testSources.endlessForward().save()).toHaveExactly("forward", "infinite");
expectRange(testSources.endlessIndexed().save()).toHaveExactly("forward", "randomAccess", "infinite");
// @ts-expect-error it would write to a readonly array
testSources.assignable($.readonlyArray);

// Assertions, on values and on types alone.
expectRange($.forwardSized).toHave("forward").toHave<"length">().toLack("bidirectional", "infinite");
expectRange<number[] | Set<string>>().toHaveExactly("length", "forward").toHaveElement<number | string>();
// @ts-expect-error one of them is missing
expectRange($.forward).toHave("forward", "length");
// @ts-expect-error one of them is there
expectRange<Set<number>>().toLack("infinite", "length");
// @ts-expect-error it has more
expectRange($.forwardSized).toHaveExactly("forward");
// @ts-expect-error it has more
expectRange($.forward).toHaveExactly();
// @ts-expect-error it has less
expectRange($.forward).toHaveExactly<$.FL>();
// @ts-expect-error a later link fails too
expectRange($.forward).toHave("forward").toLack("forward");
// @ts-expect-error not a capability
expectRange($.forward).toLack("sorted");
// @ts-expect-error a wider element
expectRange($.array).toHaveElement<number | string>();
// @ts-expect-error a narrower element
expectRange($.array).toHaveElement<1>();
// @ts-expect-error readonly matters
expectRange<[number][]>().toHaveElement<readonly [number]>();

// any and never pass nothing.
declare const loose: any;
// @ts-expect-error any
expectRange(loose).toLack("forward");
// @ts-expect-error any
expectRange<any>().toHaveExactly();
// @ts-expect-error never
expectRange<never>().toHave("forward");
// @ts-expect-error an element of any
expectRange<any[]>().toHaveElement<number>();
// @ts-expect-error an expectation of any
expectRange($.array).toHaveElement<any>();
// @ts-expect-error names of any
expectRange($.forward).toHave(loose);
// @ts-expect-error names of any
expectRange($.forward).toHaveExactly(loose);
// @ts-expect-error names that might be any capability
expectRange($.forward).toHave(...(loose as Capability[]));
// @ts-expect-error neither a value nor a type
expectRange().toLack("forward");
expectRange<Range<any>>().toHaveElement<any>();

// checkRange.
expectType<void>(checkRange(() => chunks([1], 1), { expected: [[1]] }));
checkRange(() => map([1], String), { expected: [1], equal: (actual, expected) => actual.length === expected + 0 });
checkRange(() => [1], { equal: (actual, expected) => actual - expected === 0 });
// @ts-expect-error it takes a function
checkRange($.forward);
