import assert from "node:assert/strict";
import fc from "fast-check";
import { describe, it } from "vitest";
import { adaptors, build, type Built, type Pipeline, pipelines } from "./support/pipelines.js";
import { array, lib } from "./support/probes.js";
import { plain, visit, WAYS } from "./support/read.js";

const times = (factor: number) => ({ numRuns: factor * (fc.readConfigureGlobal().numRuns ?? 100) });

const ACTIONS = [
  "popFront",
  "popBack",
  "read",
  "index",
  "save",
  "slice",
  "loop",
  "setFront",
  "setBack",
  "setAt",
] as const;

/** An action, which of the ranges so far takes it, and two numbers from which indexes are made. */
const moves = fc.array(fc.tuple(fc.constantFrom(...ACTIONS, "popFront"), fc.nat(5), fc.nat(99), fc.nat(99)), {
  maxLength: 24,
  size: "max",
});

/** A range, and the part of the whole pipeline's elements that it should have left. */
interface Window {
  range: any;
  lo: number;
  hi: number;
}

/**
 * Checks that a write changed one element of one source, and returns the pipeline's elements after it. The result
 * is `undefined` if they cannot be followed any further: the write reached an array that is part of a stage, or
 * changed what a predicate says.
 */
function afterWrite(built: Built, elements: number[], place: number, write: (value: number) => void) {
  const contents = () => built.probes.map((probe) => probe.contents());
  const old = elements[place];
  // It leaves the same remainder as the old value, whatever small number a callback divides by.
  const value = old + 840;
  const before = contents().flat();
  write(value);
  const after = contents().flat();
  const changes = before.flatMap((element, index) =>
    Object.is(element, after[index]) ? [] : [[element, after[index]]],
  );
  if (!changes.length) return undefined;
  assert.deepEqual(changes, [[old, value]]);
  const next = built.model(contents());
  const changed = elements.filter((element, index) => element !== next[index]);
  // An element of a source can appear many times, as it does in a cycle.
  const unique = before.indexOf(old) === before.lastIndexOf(old);
  const aligned =
    next.length === elements.length &&
    next.every((x, index) => x === elements[index] || (x === value && elements[index] === old));
  return aligned && next[place] === value && (unique || changed.length === 1) ? next : undefined;
}

/** These entries in a row, over an array. */
function pipelineOf(values: number[], ...titles: string[]): Pipeline {
  const source = { kind: array, values };
  const named = titles.map((title) => adaptors.find((operation) => operation.title === title)!);
  return { source, stages: named.map((operation) => ({ operation, other: source, swapped: false })) };
}

describe("random pipelines", () => {
  it("give the elements of plain arrays, by every way of reading", () => {
    const property = fc.property(pipelines(), (pipeline) => {
      for (const way of WAYS) {
        const { range, model } = build(pipeline);
        assert.deepEqual(plain(range, way), model());
      }
    });
    fc.assert(property, times(8));
  });

  it("follow plain arrays through any mix of pops, saves, slices and writes", () => {
    const property = fc.property(pipelines(), moves, (pipeline, actions) => {
      const built = build(pipeline);
      const { has } = built;
      let elements: number[] | undefined = built.model();
      const windows: Window[] = [{ range: built.range, lo: 0, hi: elements.length }];
      for (const [action, which, first, second] of actions) {
        const window = windows[which % windows.length];
        const { range, lo, hi } = window;
        const size = hi - lo;
        const index = first % size;
        const [ends, indexes] = [size && has.includes("bidirectional"), size && has.includes("randomAccess")];
        const writes = size && has.includes("assignable") && has.includes("forward");

        if (action === "popFront" && size) (range.popFront(), window.lo++);
        else if (action === "popBack" && ends) (range.popBack(), window.hi--);
        else if (action === "index" && indexes) assert.equal(range.opIndex(index), elements[lo + index]);
        else if (action === "save" && has.includes("forward")) windows.push({ ...window, range: range.save() });
        else if (action === "loop" && has.includes("forward"))
          assert.deepEqual(lib.toArray(range), elements.slice(lo, hi));
        else if (action === "slice" && has.includes("slicing")) {
          const [from, to] = [first % (size + 1), second % (size + 1)].sort((a, b) => a - b);
          windows.push({ range: range.opSlice(from, to), lo: lo + from, hi: lo + to });
        } else if (action === "read") {
          if (has.includes("length")) assert.equal(range.length, size);
          if (ends && first % 2) assert.equal(range.back, elements[hi - 1]);
          if (size && second % 2) assert.equal(range.front, elements[lo]);
          assert.equal(range.empty, !size);
        } else if (action === "setFront" && writes)
          elements = afterWrite(built, elements, lo, (x) => (range.front = x));
        else if (action === "setBack" && writes && ends) {
          elements = afterWrite(built, elements, hi - 1, (x) => (range.back = x));
        } else if (action === "setAt" && writes && indexes) {
          elements = afterWrite(built, elements, lo + index, (x) => range.opIndexAssign(x, index));
        }
        if (!elements) return;
      }
      windows.forEach(({ range, lo, hi }, turn) => {
        assert.deepEqual(plain(range, WAYS[(turn + actions.length) % WAYS.length]), elements.slice(lo, hi));
      });
    });
    fc.assert(property, times(20));
  });

  it("make the same calls by the internal loop as by stepping, after any pops", () => {
    const property = fc.property(pipelines(), fc.nat(2), fc.nat(2), fc.nat(20), (pipeline, fronts, backs, limit) => {
      const [looped, stepped] = (["loop", "step"] as const).map((way) => {
        const { range, has, model, calls } = build(pipeline);
        let left = model().length;
        for (let pops = fronts; pops && left; pops--, left--) range.popFront();
        for (let pops = backs; pops && left && has.includes("bidirectional"); pops--, left--) range.popBack();
        const elements: unknown[] = [];
        visit(range, way, limit + 1, (element) => elements.push(element));
        return { elements, calls };
      });
      assert.deepEqual(looped, stepped);
    });
    const examples: [Pipeline, number, number, number][] = [
      [pipelineOf([0, 0], "until inclusive", "commonPrefix"), 0, 0, 1],
      [pipelineOf([0], "takeWhile", "commonPrefix"), 0, 0, 0],
      [pipelineOf([0, 0], "splitter by predicate", "joiner with a separator"), 0, 0, 1],
    ];
    fc.assert(property, { ...times(10), examples });
  });
});
