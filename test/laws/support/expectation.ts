// What a range in a random pipeline must hold, as a plain array, and how that changes when the data is written.
import { isDeepStrictEqual } from "node:util";
import type { Operation } from "../../catalog/index.js";
import { plain, PREFIX } from "./read.js";
import { traitsOf } from "./roles.js";
import { FAILS, modelOf } from "./trial.js";

/** A place in a source. */
export interface Cell {
  value: number;
}

export interface Element {
  value: number;
  /** Where a write to it must land, if the model shows that. */
  cell?: Cell;
}

/**
 * Why no one array is right any more. An adaptor has "judged" elements that have changed since, and which of them
 * depends on how far it read; or it has also "held" something of them at one end, which the other end does not see; or
 * the data has become "invalid" for it, as when it is no longer sorted.
 */
export type Unknown = "judged" | "held" | "invalid";

export interface Expectation {
  elements: Element[] | Unknown;
  /** The same range after a write. `read` is whether anything may have looked at it by hand before. */
  written(read: boolean): Expectation;
}

export const valuesOf = (elements: Element[]): number[] => elements.map(({ value }) => value);

/** A small number that depends on the whole of an element, so that any stage can follow any other. */
export function digest(element: unknown): number {
  if (typeof element === "number") return element;
  const text = JSON.stringify(plain(element), (_, value) => (typeof value === "bigint" ? Number(value) : value));
  return [...(text ?? "")].reduce((hash, c) => (hash * 31 + c.charCodeAt(0)) % 1009, 7) % 10;
}

export function stored(cells: Cell[]): Expectation {
  return { elements: cells.map((cell) => ({ value: cell.value, cell })), written: () => stored(cells) };
}

/** A range that has been looked at by hand, and has only the elements from `lo` to `hi` left. */
export function narrowed(whole: Expectation, lo = 0, hi = Infinity): Expectation {
  const { elements } = whole;
  return {
    elements: typeof elements === "string" ? elements : elements.slice(lo, hi),
    written: () => narrowed(whole.written(true), lo, hi),
  };
}

/** A number that a model can compute with, and that shows where it came from if the model passes it on. */
export class Marked {
  constructor(
    readonly element: Element,
    readonly slot: number,
    readonly index: number,
  ) {}
  valueOf(): number {
    return this.element.value;
  }
}

export const marked = (inputs: Element[][]): Marked[][] =>
  inputs.map((input, slot) => input.map((element, index) => new Marked(element, slot, index)));

/** The model's answer, unless the call would fail on these values. */
export function answer(operation: Operation, inputs: number[][]): any {
  if (operation.values && inputs.some((input) => !isDeepStrictEqual(operation.values!([...input]), input)))
    return FAILS;
  const result: any = modelOf(operation, inputs);
  return operation.endless && result !== FAILS ? result.slice(0, PREFIX) : result;
}

/** For each of `values`, the input element that it is. A model that compares by identity may hide them all. */
function origins(operation: Operation, inputs: Element[][], values: number[]): (Marked | undefined)[] | undefined {
  const all: any = modelOf(operation, marked(inputs));
  const found = all === FAILS ? [] : operation.endless ? all.slice(0, PREFIX) : all;
  const alike = found.length === values.length && found.every((x: any, i: number) => x?.valueOf() === values[i]);
  return alike ? found.map((x: unknown) => (x instanceof Marked ? x : undefined)) : undefined;
}

export interface Step {
  operation: Operation;
  /** Turns the model's result into numbers. */
  finish(result: unknown[]): number[];
  /** Whether writes go through it. Then it holds no copies, and follows any write that changes no verdict. */
  transparent: boolean;
  /** Whether it keeps something of what it has read, which a write cannot correct. */
  holds: boolean;
  /** Whether it counts its source to have a length, which building on it may make it do. */
  counts: boolean;
}

/** What the step makes of these inputs. */
export function derived(step: Step, inputs: Expectation[]): Expectation {
  const { operation } = step;
  const lists = inputs.map(({ elements }) => elements) as Element[][];
  const unknown = (["invalid", "held", "judged"] as const).find((why) =>
    inputs.some(({ elements }) => elements === why),
  );
  const result = unknown ? FAILS : answer(operation, lists.map(valuesOf));
  // Two that hold on to old values, one over the other, may each have seen different ones.
  if (unknown === "held" && step.holds) return lost("invalid", step, inputs);
  if (result === FAILS) return lost(unknown ?? "invalid", step, inputs);
  const values = step.finish(result);
  const from = step.transparent ? origins(operation, lists, values) : undefined;
  const self: Expectation & { verdicts?: string } = {
    elements: values.map((value, index) => ({ value, cell: from?.[index]?.element.cell })),
    verdicts: from?.map((origin) => `${origin?.slot} ${origin?.index}`).join(),
    written(read: boolean): Expectation {
      if (operation.copies) return self;
      read ||= Boolean(operation.exempt?.eager ?? operation.exempt?.remembers) || step.counts;
      const now = inputs.map((input) => input.written(read));
      const next: Expectation & { verdicts?: string } = derived(step, now);
      const same = now.every(({ elements }, slot) => isDeepStrictEqual(elements, lists[slot]));
      if (!read || same || typeof next.elements === "string") return next;
      const follows = !step.holds && (!traitsOf(operation).judges || (from && next.verdicts === self.verdicts));
      return follows ? next : lost("judged", step, now);
    },
  };
  return self;
}

function lost(why: Unknown, step: Step, inputs: Expectation[]): Expectation {
  return {
    elements: step.operation.values ? "invalid" : step.holds && why === "judged" ? "held" : why,
    written() {
      const now = inputs.map((input) => input.written(true));
      const { elements } = derived(step, now);
      return lost(why !== "invalid" && (elements === "invalid" || elements === "held") ? elements : why, step, now);
    },
  };
}
