// What a user can do to one of the ranges of a scene. Each move checks what it sees, or does nothing if it cannot apply.
import assert from "node:assert/strict";
import type { Capability } from "caprange";
import fc from "fast-check";
import { windows } from "../../support/models.js";
import { operationsOf } from "../../catalog/index.js";
import { marked, narrowed, valuesOf } from "./expectation.js";
import { pipelines, type Stage, stages, stagesOf } from "./pipelines.js";
import { lib } from "./probes.js";
import { DISPOSE, isUnsure, plain, thrownBy, visit, WAYS } from "./read.js";
import { consumers, makers, poppers, traitsOf, writers } from "./roles.js";
import { elementsOf, isKnown, type Scene, type Subject } from "./scene.js";

export type Move = (scene: Scene, subject: Subject) => void;

const can = (subject: Subject, ...needs: Capability[]) => needs.every((need) => subject.has.includes(need));

/** Notes a use by hand, which leaves the elements from `lo` to `hi`. */
function touch(subject: Subject, lo?: number, hi?: number): void {
  subject.expected = narrowed(subject.expected, lo, hi);
  subject.read = true;
  subject.source = undefined;
}

/** The ways of reading up to `limit` elements in a new pass. Those from the back give them back to front. */
const PASSES: Record<string, (source: any, limit: number) => unknown[]> = {
  toArray: (source, limit) => lib.toArray(limit < Infinity ? lib.take(source, limit) : source),
  ...Object.fromEntries(
    WAYS.map((way) => [
      way,
      (source: any, limit: number) => {
        const elements: unknown[] = [];
        visit(lib.range(source), way, limit, (element) => elements.push(element));
        return elements;
      },
    ]),
  ),
  step: (source, limit) => stepped(source, limit, "front", "popFront"),
  "retro and toArray": (source, limit) => PASSES.toArray(lib.retro(source), limit),
  "step from the back": (source, limit) => stepped(source, limit, "back", "popBack"),
};
const FROM_BACK = ["retro and toArray", "step from the back"];

function stepped(source: unknown, limit: number, end: string, pop: string): unknown[] {
  const cursor = lib.range(source as object);
  const elements: unknown[] = [];
  for (; elements.length < limit && !cursor.empty; cursor[pop]()) elements.push(cursor[end]);
  // Disposing of a `memoize` would end its source for the passes to come.
  if (!lib.isForwardRange(cursor) || isUnsure(cursor)) cursor[DISPOSE]();
  return elements;
}

const waysFor = (subject: Subject) =>
  Object.keys(PASSES).filter(
    (way) => !FROM_BACK.includes(way) || (can(subject, "bidirectional") && subject.expected.elements !== "held"),
  );

/** A new pass gives the model's elements. Where there is no one right array, all the ways must give the same. */
export function pass(scene: Scene, subject: Subject, choice: number, limit = Infinity): void {
  const ways = waysFor(subject);
  const source = scene.pass(subject);
  const check = (way: string, expected: unknown[]) => {
    scene.log.push(`${subject.name}: ${limit} by ${way}`);
    const ordered = FROM_BACK.includes(way) ? [...expected].reverse() : expected;
    assert.deepEqual(PASSES[way](source, limit), ordered.slice(0, limit));
  };
  if (isKnown(subject)) return check(ways[choice % ways.length], valuesOf(elementsOf(subject)));
  if (subject.expected.elements === "invalid" || !can(subject, "forward")) return subject.range[DISPOSE]();
  let whole: unknown[] = [];
  // What is left may be too short for a stage such as `takeExactly`.
  const error = thrownBy(() => (whole = lib.toArray(source)));
  if (error instanceof RangeError) return;
  assert.ifError(error);
  for (const way of ways) check(way, whole);
}

type Place = "front" | "back" | "index";
const NEEDS: Record<Place, Capability[]> = { front: [], back: ["bidirectional"], index: ["randomAccess"] };

/** The offset of a place in the range, if it has one. */
function offsetOf(subject: Subject, place: Place, n: number): number | undefined {
  if (!isKnown(subject) || !can(subject, ...NEEDS[place])) return undefined;
  const { length } = elementsOf(subject);
  return length ? { front: 0, back: length - 1, index: n % length }[place] : undefined;
}

const at = (range: any, place: Place, offset: number) => (place === "index" ? range.opIndex(offset) : range[place]);

function read(scene: Scene, subject: Subject, place: Place, n: number): void {
  const offset = offsetOf(subject, place, n);
  if (offset === undefined) return;
  scene.log.push(`${subject.name}: read ${place} (${offset})`);
  const value = at(subject.range, place, offset);
  if (!subject.stale) assert.equal(value, elementsOf(subject)[offset].value);
  touch(subject);
}

function measure(scene: Scene, subject: Subject): void {
  if (!isKnown(subject)) return;
  scene.log.push(`${subject.name}: length and empty`);
  const { length } = elementsOf(subject);
  if (can(subject, "length")) assert.equal(subject.range.length, length);
  assert.equal(subject.range.empty, !length);
  touch(subject);
}

function pop(scene: Scene, subject: Subject, back: boolean): void {
  const offset = offsetOf(subject, back ? "back" : "front", 0);
  if (offset === undefined) return;
  const member = back ? "popBack" : "popFront";
  scene.log.push(`${subject.name}.${member}()`);
  subject.range[member]();
  touch(subject, back ? 0 : 1, back ? offset : Infinity);
}

function save(scene: Scene, subject: Subject): void {
  if (can(subject, "forward")) scene.add(`${subject.name}.save()`, { ...subject, range: subject.range.save() });
}

function slice(scene: Scene, subject: Subject, m: number, n: number): void {
  if (!can(subject, "slicing") || !isKnown(subject)) return;
  const [lo, hi] = [m, n].map((bound) => bound % (elementsOf(subject).length + 1)).sort((a, b) => a - b);
  const range = subject.range.opSlice(lo, hi);
  touch(scene.add(`${subject.name}.opSlice(${lo}, ${hi})`, { ...subject, range }), lo, hi);
}

function write(scene: Scene, subject: Subject, place: Place, n: number, value: number): void {
  const offset = offsetOf(subject, place, n);
  const cell = offset !== undefined && can(subject, "assignable") && elementsOf(subject)[offset].cell;
  if (!cell) return;
  scene.log.push(`${subject.name}: write ${value} at ${place} (${offset})`);
  const { range } = subject;
  if (place === "index") range.opIndexAssign(value, offset);
  else range[place] = value;
  assert.equal(at(range, place, offset), value);
  cell.value = value;
  touch(subject);
  scene.written();
}

/** Ways to cut a range into parts, each with the indexes of the elements in each part. */
const CUTS: [name: string, cut: (range: unknown) => any, model: (indexes: number[]) => number[][]][] = [
  ["chunks", (range) => lib.chunks(range, 2), (all) => windows(all, 2, 2)],
  ["slide", (range) => lib.slide(range, 3, 2), (all) => windows(all, 3, 2)],
  ["tail", (range) => [lib.tail(range, 3)], (all) => [all.slice(-3)]],
  ["findSplit", (range) => lib.findSplit(range, () => false), (all) => [all, [], []]],
];

/** A write through one of the parts lands in the source, though the pass is over, and moves the end of no part. */
function writeThroughPart(scene: Scene, subject: Subject, way: number, m: number, n: number, value: number): void {
  if (!can(subject, "forward", "assignable") || !isKnown(subject) || subject.stale) return;
  const [name, cut, model] = CUTS[way % CUTS.length];
  const elements = elementsOf(subject);
  const places = model([...elements.keys()]);
  const [which, offset] = [m % places.length, n % places[m % places.length]?.length];
  const cell = elements[places[which]?.[offset]]?.cell;
  if (!cell) return;
  scene.log.push(`${name}(${subject.name}): write ${value} at ${offset} of part ${which}`);
  const parts = lib.toArray(cut(subject.range));
  // `tail` finds its elements when it is first read.
  for (const part of parts) part.empty;
  const rest = lib.drop(parts[which], offset);
  rest.front = value;
  cell.value = value;
  assert.equal(rest.front, value);
  assert.deepEqual(
    parts.map((part: unknown) => lib.walkLength(part)),
    places.map(({ length }) => length),
  );
  scene.written();
}

function consume(scene: Scene, subject: Subject, stage: Stage): void {
  const [inputs, result] = scene.prepare(subject, stage) ?? [];
  if (!inputs) return;
  scene.log.push(`${stage.operation.title}(${inputs.map(({ name }) => name)})`);
  const [a, b] = inputs.map((input) => scene.pass(input));
  assert.deepEqual(plain(stage.operation.call(lib, a, b)), result);
}

function popMany(scene: Scene, subject: Subject, stage: Stage): void {
  const { operation } = stage;
  const [inputs, result] = scene.prepare(subject, stage) ?? [];
  if (!inputs || subject.stale) return;
  scene.log.push(`${operation.title}(${subject.name})`);
  assert.deepEqual(operation.call(lib, subject.range, undefined), result);
  const left: any[] = operation.after!(marked([elementsOf(subject)])[0], [])[0];
  const lo = left[0]?.index ?? 0;
  touch(subject, lo, lo + left.length);
}

function rearrange(scene: Scene, subject: Subject, stage: Stage): void {
  const { operation } = stage;
  const [inputs, result] = scene.prepare(subject, stage) ?? [];
  if (!inputs) return;
  const lists = inputs.map(elementsOf);
  const targets = lists.map((list, slot) => (operation.wants[slot].includes("assignable") ? list : []));
  const cells = targets.flat().map(({ cell }) => cell);
  // No result is right for a target that has one place twice.
  if (cells.includes(undefined) || new Set(cells).size < cells.length) return;
  scene.log.push(`${operation.title}(${inputs.map(({ name }) => name)})`);
  const after = operation.after!(valuesOf(lists[0]), valuesOf(lists[1] ?? []));
  targets.forEach((target, slot) => target.forEach(({ cell }, index) => (cell!.value = after[slot][index] as number)));
  const [a, b] = inputs.map((input) => scene.pass(input));
  const actual = operation.call(lib, a, b);
  scene.written();
  if (!inputs.some(({ sifts }) => sifts)) assert.deepEqual(plain(actual), result);
}

/** Changing a tuple that a range has handed out changes nothing in the range. */
function scribble(scene: Scene, subject: Subject, stage: Stage): void {
  const [inputs, result] = scene.prepare(subject, stage) ?? [];
  if (!inputs?.every((input) => can(input, "forward")) || !result.length) return;
  scene.log.push(`${stage.operation.title}(${inputs.map(({ name }) => name)}), with the tuples at its ends changed`);
  const range = stage.operation.call(lib, inputs[0].range, inputs[1]?.range) as any;
  for (const end of inputs.every((input) => can(input, "bidirectional")) && lib.isBidirectionalRange(range)
    ? ["front", "back"]
    : ["front"]) {
    range[end].fill(-1);
    assert.deepEqual(plain(range[end]), result.at(end === "front" ? 0 : -1));
  }
  assert.deepEqual(plain(range), result);
}

const tupleMakers = makers.filter((operation) => operation.wants.length && traitsOf(operation).tuples);

const firstColumn = (a: number[], b: number[]) =>
  a
    .slice(0, b.length)
    .map((x, i) => [x, b[i]])
    .sort(([x], [y]) => x - y);

const zipSorters = operationsOf({
  "sort of a zip": {
    call: ($, a, b) => $.sort($.zip(a, b), (x, y) => x[0] - y[0]),
    needs: "randomAccess assignable",
    model: firstColumn,
    after: (a, b) => [a, b].map((list, slot) => list.map((x, i) => firstColumn(a, b)[i]?.[slot] ?? x)),
  },
});

/** A move that takes these random arguments. */
function move<A extends unknown[]>(
  weight: number,
  act: (scene: Scene, subject: Subject, ...args: A) => void,
  ...args: { [K in keyof A]: fc.Arbitrary<A[K]> }
): fc.WeightedArbitrary<Move> {
  const arbitrary = fc.tuple<A>(...args).map(
    (drawn): Move =>
      (scene, subject) =>
        act(scene, subject, ...drawn),
  );
  return { weight, arbitrary };
}

const places = fc.constantFrom<Place>("front", "back", "index");
const any = fc.nat(99);

export const moves: fc.Arbitrary<Move> = fc.oneof(
  move(5, read, places, any),
  move(1, measure),
  move(5, pop, fc.boolean()),
  move(1, popMany, stagesOf(fc.constantFrom(...poppers))),
  move(1, save),
  move(1, slice, any, any),
  move(2, pass, any, fc.constantFrom(Infinity, 1, 3)),
  move(2, consume, stagesOf(fc.constantFrom(...consumers))),
  move(1, scribble, stagesOf(fc.constantFrom(...tupleMakers))),
  move(4, write, places, any, fc.nat(9)),
  move(2, writeThroughPart, any, any, any, fc.nat(9)),
  move(4, rearrange, stagesOf(fc.constantFrom(...writers, ...zipSorters))),
  move(3, (scene, subject, stage) => scene.extend(subject, stage), stages),
  move(1, (scene, _, pipeline) => scene.build(pipeline), pipelines),
);
