// One unit of work as it travels, and the loop that does it.
import { unsafeCast } from "../core/cast.js";
import type { Address } from "./address.js";
import { host } from "./host.js";
import { type Origin, Packer, type Parcel, unpack } from "./parcel.js";
import type { TaskFunction } from "./task.js";

/** The `count` elements at `start`, `start + stride` and so on, of a progression or of some values. */
export interface Unit {
  readonly from: Parcel | { readonly begin: number; readonly step: number };
  readonly start: number;
  readonly stride: number;
  readonly count: number;
}

export interface Stage {
  /** Only the last stage can be a `reduce`. */
  readonly kind: "map" | "filter" | "reduce";
  readonly address: Address;
}

export interface Job {
  /** Tells the jobs of one pass from those of another. */
  readonly pass: number;
  /** The unit's place in the pass. */
  readonly index: number;
  /** In shared memory: the index of the first unit that is no longer wanted. */
  readonly cutoff: Float64Array;
  readonly unit: Unit;
  readonly stages: readonly Stage[];
  /** One for each stage. It is left out where the worker is likely to have them already. */
  readonly contexts: Parcel | undefined;
  /** Whether only the number of results is wanted. */
  readonly counting: boolean;
}

/** What piscina carries to a worker. */
export interface Posted {
  readonly job: Job;
  /** In shared memory: 1 once a thread has taken the job. */
  readonly begun: Int32Array;
}

/** A job never throws across threads, since piscina would lose most of the error. */
export interface Reply {
  /** If the unit failed, those that came before the failure. */
  readonly results: Parcel;
  readonly count: number;
  readonly milliseconds: number;
  readonly thrown?: Parcel | undefined;
}

export const ELEMENT: Origin = ["parallel", "an element of the source"];

export function cutOff(cutoff: Float64Array, index: number): void {
  if (index < cutoff[0]) cutoff[0] = index;
}

/** The reply of a job in which `error` was thrown. No later unit starts after this. */
export function failed(job: Job, error: unknown, stage = -1, results = new Packer()): Reply {
  cutOff(job.cutoff, job.index);
  const thrown = new Packer();
  const origin: Origin = stage < 0 ? ["parallel", "what a task threw"] : originAt(job.stages, stage, "what", " threw");
  try {
    thrown.add(error, origin);
  } catch (refusal) {
    thrown.add(refusal, origin);
  }
  return { results: results.finish(), count: 0, milliseconds: 0, thrown: thrown.finish() };
}

export function originAt(stages: readonly Stage[], index: number, before: string, after = ""): Origin {
  return [stages[index].kind, `${before} stage ${index + 1}${after}`];
}

function reader({ from }: Unit): (index: number) => unknown {
  if ("begin" in from) {
    const { begin, step } = from;
    return (index) => begin + index * step;
  }
  const values = unpack(from);
  return (index) => values[index];
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === "object" && typeof unsafeCast<PromiseLike<unknown> | null>(value)?.then === "function";

/** Runs every stage on one element after another. `tasks` and `contexts` have an entry for each stage. */
export async function perform(job: Job, tasks: readonly TaskFunction[], contexts: ArrayLike<unknown>): Promise<Reply> {
  const { index, cutoff, unit, stages, counting } = job;
  const began = host.performance.now();
  const read = reader(unit);
  const filters = stages.map(({ kind }) => kind === "filter");
  const combine = stages.at(-1)?.kind === "reduce" ? tasks.at(-1) : undefined;
  const depth = stages.length - (combine ? 1 : 0);
  const maker = filters.lastIndexOf(false);
  const origin = maker < 0 ? ELEMENT : originAt(stages, maker, "a result of");
  const results = new Packer(counting || combine ? 1 : unit.count, maker < 0);
  let count = 0;
  let stage = 0;
  let total: unknown;
  try {
    elements: for (let i = 0; i < unit.count && index < cutoff[0]; i++) {
      let element = read(unit.start + i * unit.stride);
      for (stage = 0; stage < depth; stage++) {
        const task = tasks[stage];
        let result = task(element, contexts[stage]);
        if (isThenable(result)) result = await result;
        if (!filters[stage]) element = result;
        else if (!result) continue elements;
      }
      if (combine) {
        total = count ? combine(total, element) : element;
        if (isThenable(total)) total = await total;
      } else if (!counting) results.add(element, origin);
      count++;
    }
    if (combine && count) results.add(total, origin);
  } catch (error) {
    return failed(job, error, Math.min(stage, stages.length - 1), results);
  }
  return { results: results.finish(), count, milliseconds: host.performance.now() - began };
}
