import {
  type BidirectionalRange,
  bitwise,
  type Capability,
  chain,
  choose,
  chooseAmong,
  cycle,
  drop,
  dropBackOne,
  dropOne,
  enumerate,
  indexed,
  padLeft,
  radial,
  type RandomAccessRange,
  type Range,
  retro,
  roundRobin,
  stride,
  tail,
  take,
  takeExactly,
  takeOne,
  zip,
} from "caprange";
import * as $ from "./support.js";
import { type F, type FB, type FBL, type FBLR, type FBLRS, type FBLRSA, typeOf } from "./support.js";

// Generic callers see what their constraint guarantees, and their own callers get the exact capabilities.
function inner<T, C extends Capability>(r: Range<T, C | "bidirectional">) {
  const result = retro(dropBackOne(dropOne(r)));
  const ends: T[] = [result.front, result.back, chain(r, result).back, take(r, 1).save().front];
  // @ts-expect-error nothing says that it has a length
  result.length;
  return ends.length ? result : result.save();
}
function mirrored<R extends BidirectionalRange<number>>(r: R) {
  const result = chain(r, retro(r));
  const ends: number[] = [result.front, result.back, drop(r, 1).back];
  return ends.length ? result : result.save();
}
export function lastOfFirst<T>(r: RandomAccessRange<T>): T {
  return take(r, 3).back;
}
typeOf(inner($.sliceable)).is<Range<number, FBLRS>>();
typeOf(inner($.bidirectional)).is<Range<number, FB>>();
typeOf(mirrored($.randomAccess)).is<Range<number, FBLR>>();
typeOf(mirrored($.bidirectional)).is<Range<number, FB>>();
// @ts-expect-error a forward range has no back
inner($.forward);

// Fifty adaptors in a row keep their exact type.
const stage1 = retro(take(drop(chain(stride($.array, 1), $.array), 1), 9));
const stage2 = retro(take(drop(chain(stride(stage1, 1), $.array), 1), 9));
const stage3 = retro(take(drop(chain(stride(stage2, 1), $.array), 1), 9));
const stage4 = retro(take(drop(chain(stride(stage3, 1), $.array), 1), 9));
const stage5 = retro(take(drop(chain(stride(stage4, 1), $.array), 1), 9));
const stage6 = retro(take(drop(chain(stride(stage5, 1), $.array), 1), 9));
const stage7 = retro(take(drop(chain(stride(stage6, 1), $.array), 1), 9));
const stage8 = retro(take(drop(chain(stride(stage7, 1), $.array), 1), 9));
const stage9 = retro(take(drop(chain(stride(stage8, 1), $.array), 1), 9));
const stage10 = retro(take(drop(chain(stride(stage9, 1), $.array), 1), 9));
typeOf(stage10).is<Range<number, FBLRSA>>();

// Generic callers see what their constraint guarantees, and their own callers get the exact capabilities.
declare const strings: string[];
declare const flag: boolean;
export function ends<T, C extends Capability>(r: Range<T, C | FBLR>): T[] {
  return [
    stride(r, 2).back,
    enumerate(r).opIndex(0)[1],
    zip(r, r).back[0],
    zip(r, strings).opIndex(0)[0],
    cycle(r).opIndex(9),
    radial(r).back,
    tail(r as Range<T, FBLR>, 1).back,
    takeExactly(r, 1).back,
    takeOne(r).back,
    indexed(r, [0]).back,
    choose(flag, r, r).back,
    roundRobin(r, r).save().front,
    padLeft(r, r.front, 2).back,
  ];
}
export function constrained<R extends RandomAccessRange<number>>(r: R): number[] {
  return [
    stride(r, 2).opIndex(0),
    enumerate(r).opIndex(0)[1],
    zip(r, r).length,
    zip(r, r).save().front[0],
    cycle(r).opIndex(9),
    radial(r).back,
    tail(r, 1).back,
    takeOne(r).back,
    bitwise(r, 8).length,
    choose(flag, r, retro(r)).back,
    chooseAmong(0, r, $.array).back,
    roundRobin(r, retro(r)).save().front,
  ];
}
function everyOther<T, C extends Capability>(r: Range<T, C>) {
  return enumerate(stride(r, 2));
}
function paired<R extends BidirectionalRange<number>>(r: R) {
  return zip(r, retro(r));
}
type Pair = [number, number];
typeOf(everyOther($.sliceable)).is<Range<Pair, FBLRS>>();
typeOf(everyOther($.bidirectional)).is<Range<Pair, F>>();
typeOf(paired($.bidirectionalSized)).is<Range<Pair, FBL>>();

// Rules that read their argument twice must stay cheap when they are stacked over an unknown `C`.
export function stacked<T, C extends Capability>(r: Range<T, C | FBL>): T {
  const thinned = stride(stride(stride(stride(r, 2), 2), 2), 2);
  return zip(enumerate(thinned), retro(r)).back[1];
}
