import { unsafeCast } from "../core/cast.js";
import { HORIZON } from "./elements.js";
import type { Model } from "./model.js";
import { type Call, NEEDS, type Operation, type Subject, Trial } from "./trial.js";

/** How many ranges one trial may hold at once. */
const SUBJECTS = 4;
/** How many sequences may be tried in search of a shorter failure. */
const SEARCH_BUDGET = 20_000;

function operations(): Operation[] {
  return unsafeCast(Object.keys(NEEDS));
}

function callOf(trial: Trial, subject: Subject, operation: Operation, lo = 0, hi = 0): Call {
  return { on: subject.id, operation, lo, hi, makes: trial.calls.length + 1 };
}

/** Every offset up to `reach` if there are few, and otherwise those near the ends and the middle. */
function offsets(reach: number): number[] {
  return reach < 7
    ? Array.from(Array(reach + 1).keys())
    : [0, 1, 2, Math.floor(reach / 2), reach - 2, reach - 1, reach];
}

/** Every legal call of one operation. */
function callsOf(trial: Trial, subject: Subject, operation: Operation): Call[] {
  if (NEEDS[operation] & ~subject.flags) return [];
  const points = operation.startsWith("op") ? offsets(trial.reach(subject)) : [0];
  const ends = operation === "opSlice" ? points : [0];
  return points
    .flatMap((lo) => ends.map((hi) => callOf(trial, subject, operation, lo, hi)))
    .filter((call) => trial.allows(subject, call));
}

/** Repeats some operations until the subject runs out, or for `limit` rounds. */
function drain(trial: Trial, subject: Subject, limit: number, round: readonly Operation[]): void {
  for (let moved = true; moved && limit > 0; limit--) {
    for (const operation of round) moved = trial.attempt(callOf(trial, subject, operation));
  }
}

const FORWARDS: readonly Operation[] = ["empty", "length", "front", "popFront"];
const BACKWARDS: readonly Operation[] = ["empty", "length", "back", "popBack"];

type Walk = (trial: Trial, root: Subject) => void;

/** The walks that every range gets. */
function fixedWalks(limit: number): Walk[] {
  const rounds: (readonly Operation[])[] = [
    FORWARDS,
    BACKWARDS,
    ["front", "front", "back", "back", "empty", "empty", "setFront", "setFrontOfCopy", "setBack", "popFront"],
    ["front", "back", "popBack"],
    ["front", "popFront", "length", "back", "popBack", "empty", "front"],
  ];
  return [
    ...rounds.map((round, index): Walk => (trial, root) => {
      drain(trial, root, index < 2 ? limit : HORIZON, round);
      drain(trial, root, 1, ["empty", "length"]);
    }),
    (trial, root) => {
      drain(trial, root, HORIZON, ["popFront"]);
      drain(trial, root, 1, FORWARDS);
    },
    (trial, root) => drain(trial, root, 1, ["each", "iterate"]),
    (trial, root) => drain(trial, root, 1, ["iterate", "front"]),
    (trial, root) => {
      for (let round = 0; round < 2; round++, drain(trial, root, 1, ["popFront"])) {
        for (const operation of ["opIndex", "opIndexAssign", "opSlice"] as const) {
          for (const call of callsOf(trial, root, operation)) {
            if (!trial.attempt({ ...call, makes: trial.calls.length + 1 }) || trial.subjects.length < 2) continue;
            drain(trial, trial.subjects[1], 1, ["empty", "length", "front", "back"]);
            trial.subjects.pop();
          }
        }
      }
    },
  ];
}

/** Any legal calls on the range, its copies and its slices, and then a walk to the end of each. */
function randomWalk(seed: number): Walk {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (bound: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  return (trial, root) => {
    const choices = [...operations(), "popFront" as const].filter((operation) => !(NEEDS[operation] & ~root.flags));
    const { subjects } = trial;
    for (let steps = 2 + below(24); steps > 0 && subjects.length; steps--) {
      const subject = subjects[below(subjects.length)];
      const operation = choices[below(choices.length)];
      if (subjects.length >= SUBJECTS && (operation === "save" || operation === "opSlice")) continue;
      const hi = below(trial.reach(subject) + 1);
      trial.attempt(callOf(trial, subject, operation, operation === "opSlice" ? below(hi + 1) : hi, hi));
    }
    for (const subject of [...subjects]) {
      drain(trial, subject, HORIZON, subject.flags & NEEDS.back && below(2) ? BACKWARDS : FORWARDS);
    }
  };
}

/** The first trial that breaks a law, if any does. The same range always gets the same trials. */
export function explore(model: Model, limit: number, runs: number): Trial | undefined {
  for (const walk of [...fixedWalks(limit), ...Array.from({ length: runs }, (_, seed) => randomWalk(seed))]) {
    const trial = new Trial(model);
    walk(trial, trial.subjects[0]);
    if (trial.finish().failure) return trial;
  }
  return undefined;
}

function replay(model: Model, calls: readonly Call[]): Trial {
  const trial = new Trial(model);
  for (const call of calls) trial.attempt(call);
  return trial.finish();
}

/** Leaves out calls while the rest still fail: all of one operation, then blocks of halving size. */
function prune(model: Model, failed: Trial): Trial {
  let best = failed;
  const tryWithout = (drop: (call: Call, index: number) => boolean): boolean => {
    const last = best.calls.length - 1;
    const kept = best.calls.filter((call, index) => index === last || !drop(call, index));
    const trial = kept.length <= last ? replay(model, kept) : undefined;
    if (trial?.failure) best = trial;
    return best === trial;
  };
  for (const operation of operations()) tryWithout((call) => call.operation === operation);
  for (let size = best.calls.length >> 1; size >= Math.max(1, best.calls.length >> 7); size >>= 1) {
    for (let start = 0; start < best.calls.length;) {
      if (!tryWithout((_, index) => index >= start && index < start + size)) start += size;
    }
  }
  return best;
}

/** The shortest failure: `failed` pruned, unless a breadth-first search finds a shorter within its budget. */
export function shorten(model: Model, failed: Trial): Trial {
  // A broken write may have damaged data that `make` shares, and then every later trial fails for that reason.
  if (model.writing) {
    const walk = new Trial(model);
    drain(walk, walk.subjects[0], model.originals.size, FORWARDS);
    if (walk.finish().failure) return failed;
  }
  const best = prune(model, failed);
  const queue = [replay(model, [])];
  for (const trial of queue) {
    if (trial.calls.length + 1 >= best.calls.length) break;
    for (const subject of trial.subjects) {
      for (const call of operations().flatMap((operation) => callsOf(trial, subject, operation))) {
        const next = replay(model, [...trial.calls, call]);
        if (next.failure) return next;
        if (queue.push(next) > SEARCH_BUDGET) return best;
      }
    }
  }
  return best;
}
