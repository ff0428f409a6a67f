import assert from "node:assert/strict";
import fc from "fast-check";
import { describe, it } from "vitest";
import { moves, pass } from "./support/moves.js";
import { type Pipeline, pipelines } from "./support/pipelines.js";
import { array } from "./support/probes.js";
import { visit } from "./support/read.js";
import { adaptors } from "./support/roles.js";
import { elementsOf, Scene } from "./support/scene.js";

const runs = (factor: number) => factor * (fc.readConfigureGlobal().numRuns ?? 100);

/** Runs `body` on a new scene. A failure lists what was done, which says more than the random values do. */
function staged<R>(body: (scene: Scene) => R): R {
  const scene = new Scene();
  try {
    return body(scene);
  } catch (cause) {
    throw new Error(`${scene.log.join("\n")}\n${cause}`, { cause });
  }
}

function check<T>(property: fc.IProperty<T>, parameters: fc.Parameters<T>): void {
  const { failed, errorInstance } = fc.check(property, parameters);
  if (failed) throw errorInstance;
}

/** These entries in a row, over an array. */
function pipelineOf(values: number[], ...titles: string[]): Pipeline {
  const named = titles.map((title) => adaptors.find((operation) => operation.title === title)!);
  const stages = named.map((operation) => ({ operation, other: 0, swapped: false, joined: false }));
  return { source: { kind: array, values }, stages };
}

describe("random pipelines", () => {
  it("follow plain arrays through any mix of reads, pops, saves, writes and passes, and close each iterator once", () => {
    // The newest range is moved most often, and the others are its siblings.
    const which = fc.oneof(fc.constant(0), fc.nat(9));
    const script = fc.array(fc.tuple(which, moves), { maxLength: 20, size: "max" });
    const property = fc.property(pipelines, script, fc.nat(99), (pipeline, turns, way) =>
      staged((scene) => {
        scene.build(pipeline);
        for (const [index, move] of turns) if (scene.subjects.length) move(scene, scene.pick(index)!);
        for (const subject of scene.subjects) pass(scene, subject, way++);
        scene.checkClosed();
      }),
    );
    check(property, { numRuns: runs(20) });
  });

  it("make the same calls by the internal loop as by stepping, after any pops", () => {
    const property = fc.property(pipelines, fc.nat(2), fc.nat(2), fc.nat(20), (pipeline, fronts, backs, limit) => {
      const play = (scene: Scene, way: "loop" | "step") => {
        const subject = scene.build(pipeline);
        const { range, has } = subject;
        scene.log.push(`${subject.name}: ${fronts} pops of the front, ${backs} of the back, ${limit + 1} read`);
        let left = elementsOf(subject).length;
        for (let pops = fronts; pops && left; pops--, left--) range.popFront();
        for (let pops = backs; pops && left && has.includes("bidirectional"); pops--, left--) range.popBack();
        const elements: unknown[] = [];
        visit(range, way, limit + 1, (element) => elements.push(element));
        return { elements, calls: scene.calls };
      };
      staged((scene) => assert.deepEqual(play(scene, "loop"), play(new Scene(), "step")));
    });
    const examples: [Pipeline, number, number, number][] = [
      [pipelineOf([0, 0], "until inclusive", "commonPrefix"), 0, 0, 1],
      [pipelineOf([0], "takeWhile", "commonPrefix"), 0, 0, 0],
      [pipelineOf([0, 0], "splitter by predicate", "joiner with a separator"), 0, 0, 1],
    ];
    check(property, { numRuns: runs(10), examples });
  });
});
