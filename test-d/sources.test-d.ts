import { type ForwardRangeLike, range, type RandomAccessRangeLike, type Range } from "caprange";
import { expectRange } from "caprange/testing";
import { type F, type FB, type FBL, type FBLR, type FBLRS, type FBLRSA, type FL, typeOf } from "./support.js";

declare function a<T>(): T;

// Built-in sources.
typeOf(range("ab")).is<Range<string, FB>>();
typeOf(range([1])).is<Range<number, FBLRSA>>();
typeOf(range(Uint8Array.of(1))).is<Range<number, FBLRSA>>();
typeOf(range(BigInt64Array.of(1n))).is<Range<bigint, FBLRSA>>();
typeOf(range(a<readonly number[]>())).is<Range<number, FBLRS>>();
typeOf(range(a<[number, string]>())).is<Range<number | string, FBLRS>>();
typeOf(range(a<[number, ...string[]]>())).is<Range<number | string, FBLRS>>();
typeOf(range(a<ReadonlySet<number>>())).is<Range<number, FL>>();
typeOf(range(a<Map<string, number>>())).is<Range<[string, number], FL>>();
typeOf(range(a<ArrayLike<number>>())).is<Range<number, FBLRS>>();
typeOf(range(a<IArguments>())).is<Range<any, FBLRS>>();
typeOf(range(a<Iterable<number>>())).is<Range<number>>();
typeOf(range(a<Iterator<number>>())).is<Range<number>>();
typeOf(range(a<Generator<number, string>>())).is<Range<number>>();
typeOf(range(a<any>())).is<Range<any>>();

// A string could be any of these.
typeOf(range(a<ArrayLike<string>>())).is<Range<string, FB>>();
typeOf(range(a<ArrayLike<unknown>>())).is<Range<unknown, FB>>();

// A length alone is not indexes.
interface Queue extends Iterable<number> {
  readonly length: number;
}
typeOf(range(a<Queue>())).is<Range<number>>();

// A union has what all its members have.
typeOf(range(a<number[] | Set<number>>())).is<Range<number, FL>>();
typeOf(range(a<number[] | string[]>())).is<Range<number | string, FBLRS>>();

// A user's range has what its members show, less what lacks its company.
interface Input {
  readonly empty: boolean;
  readonly front: number;
  popFront(): void;
}
interface Save {
  save(): this;
}
interface Back {
  readonly back: number;
  popBack(): void;
}
interface Length {
  readonly length: number;
}
interface Index {
  opIndex(index: number): number;
}
interface Slice {
  opSlice(lo: number, hi: number): Input;
}
interface Endless {
  readonly infinite: true;
}
interface Writable {
  readonly assignable: true;
}
typeOf(range(a<Input>())).is<Range<number>>();
typeOf(range(a<Input & Length>())).is<Range<number, "length">>();
typeOf(range(a<Input & Back>())).is<Range<number>>();
typeOf(range(a<Input & Save & Back & Index>())).is<Range<number, FB>>();
typeOf(range(a<Input & Save & Length & Index>())).is<Range<number, FL>>();
typeOf(range(a<Input & Save & Back & Length>())).is<Range<number, FBL>>();
typeOf(range(a<Input & Save & Back & Length & Index & Writable>())).is<Range<number, FBLR>>();
typeOf(range(a<Input & Save & Slice>())).is<Range<number, F>>();
typeOf(range(a<Input & Save & Length & Slice>())).is<Range<number, FL | "slicing">>();
typeOf(range(a<Input & Writable>())).is<Range<number, "assignable">>();
typeOf(range(a<Input & Endless & Length>())).is<Range<number, "infinite">>();
typeOf(range(a<Input & Endless & Save & Back>())).is<Range<number, FB | "infinite">>();
typeOf(range(a<Input & Endless & Save & Back & Index>())).is<Range<number, F | "randomAccess" | "infinite">>();
typeOf(range(a<Input & Partial<Length> & { infinite: boolean; assignable: boolean }>())).is<Range<number>>();

// The order of recognition.
interface Container {
  toRange(): Range<boolean, F>;
}
typeOf(range(a<Container & Input>())).is<Range<boolean, F>>();
typeOf(range(a<Container & string[]>())).is<Range<boolean, F>>();
typeOf(range(a<Input & Set<string>>())).is<Range<number>>();
typeOf(range(a<Input & string[]>())).is<Range<number, "length">>();
typeOf(range(a<Iterable<string> & Iterator<number>>())).is<Range<string>>();
typeOf(range(a<Set<string> & ArrayLike<number>>())).is<Range<string, FL>>();

// @ts-expect-error not a source
range(12);
// @ts-expect-error not a source
range(a<number[] | undefined>());
// @ts-expect-error it must be awaited
range(a<Promise<number[]>>());
// @ts-expect-error it is asynchronous
range(a<AsyncGenerator<number>>());

// A near miss is an error at the class's definition.
declare class Ends {
  readonly empty: boolean;
  readonly front: number;
  readonly back: number;
  popFront(): void;
  popBack(): void;
  opIndex(index: number): number;
}
export declare class Whole extends Ends implements RandomAccessRangeLike<number> {
  readonly length: number;
  save(): Whole;
  opSlice(lo: number, hi: number): Whole;
}
expectRange<Whole>().toHaveExactly("forward", "bidirectional", "length", "randomAccess", "slicing");
// @ts-expect-error opIndex with no length
export declare class Unsized extends Ends implements RandomAccessRangeLike<number> {
  save(): any;
}
export declare class SaveProperty extends Ends implements RandomAccessRangeLike<number> {
  readonly length: number;
  // @ts-expect-error save is a method
  get save(): Whole;
}
export declare class ArraySlice extends Ends implements RandomAccessRangeLike<number> {
  readonly length: number;
  save(): Whole;
  // @ts-expect-error a slice is a range
  opSlice(lo: number, hi: number): number[];
}
export declare class FinalSlice extends Ends implements RandomAccessRangeLike<number> {
  readonly length: number;
  save(): Whole;
  // @ts-expect-error a slice can be sliced
  opSlice(lo: number, hi: number): Omit<Whole, "opSlice">;
}

// A forward range is read through a saved copy, so it has only what the copy has.
interface SavesAs<Copy> {
  save(): Copy;
}
typeOf(range(a<Input & Back & SavesAs<Input & Save>>())).is<Range<number, F>>();
typeOf(range(a<Input & Back & SavesAs<ForwardRangeLike<number>>>())).is<Range<number, F>>();
typeOf(range(a<Input & Length & Writable & SavesAs<Input & Save>>())).is<Range<number, F>>();
typeOf(range(a<Input & Back & Length & Index & SavesAs<Input & Save & Back & Length>>())).is<Range<number, FBL>>();
typeOf(range(a<Input & Back & SavesAs<any>>())).is<Range<number, FB>>();
// Our own interfaces do not say that the copy has no length.
typeOf(range(a<ForwardRangeLike<number> & Length>())).is<Range<number, FL>>();
