import { COMPUTED, STEPPED } from "../core/flags.js";
import type { Mapping, View } from "../core/view.js";
import { ZipMapping } from "../operations/combine/zip.js";
import { IotaMapping } from "../operations/generate/iota.js";
import { PairMapping } from "../operations/nest/pairwise.js";
import { EnumerateMapping } from "../operations/transform/enumerate.js";
import { MapMapping } from "../shared/cursors/mapped.js";
import { eachRun, Rope } from "../shared/cursors/rope.js";
import { shrank } from "../sources/array-scan.js";
import { ArrayMapping } from "../sources/array.js";
import { type Body, failing, type Pending, type Program, ready } from "./program.js";

const NOTHING: Pending = { code: "", name: "" };

/** `start + index * stride`, without the parts that do nothing. */
function linear(program: Program, start: number, stride: number, index: string): string {
  if (stride === -1) return `${program.pass(start)} - ${index}`;
  const scaled = stride === 1 ? index : `${index} * ${program.pass(stride)}`;
  return start === 0 && stride > 0 ? scaled : `${program.pass(start)} + ${scaled}`;
}

/** Reads `view.at(offset)`, where `offset` names a variable. */
function readView(program: Program, view: View<unknown>, offset: string): Pending {
  if (view.flags & STEPPED) program.refuse();
  const index = program.after(NOTHING, linear(program, view.start, view.stride, offset));
  const element = read(program, view.mapping, index.name);
  return { code: index.code + element.code, name: element.name };
}

/** Reads `mapping.get(index)`, where `index` names a variable. */
function read(program: Program, mapping: Mapping<unknown>, index: string): Pending {
  if (program.refused) return NOTHING;
  if (mapping instanceof ArrayMapping) {
    program.traits.push(Object.prototype.toString.call(mapping.array));
    const array = program.pass(mapping.array);
    const { code, name } = program.after(NOTHING, `${array}[${index}]`);
    const refuse = program.pass((at: number) => {
      throw shrank(mapping.name, mapping.array, at);
    });
    return { code: `${code}if (${index} >= ${array}.length && ${name} === undefined) ${failing(refuse, index)}`, name };
  }
  if (mapping instanceof IotaMapping) {
    return program.after(NOTHING, linear(program, mapping.begin, mapping.step, index));
  }
  if (mapping instanceof MapMapping) {
    const element = readView(program, mapping.source, index);
    return program.after(element, `${program.callback(mapping.fn)}(${element.name})`);
  }
  // The numbers of an infinite one may pass 2^53, which its own `get` checks.
  if (mapping instanceof EnumerateMapping && mapping.source.count < Infinity) {
    const number = ready(`${program.pass(mapping.first)} + ${index}`);
    return program.tuple([number, readView(program, mapping.source, index)]);
  }
  if (mapping instanceof ZipMapping) {
    return program.tuple(mapping.sources.map((source) => readView(program, source, index)));
  }
  if (mapping instanceof PairMapping) {
    return program.tuple([index, `(${index} + 1)`].map((offset) => readView(program, mapping.source, offset)));
  }
  program.traits.push(mapping.constructor.name);
  return program.after(NOTHING, `${program.pass(mapping)}.get(${index})`);
}

/**
 * Reads the pair at `index` of a `map`, right after the pair before it. As with `Neighbours`, the element that they share
 * is worked out again only if the one under it has been written.
 */
function nextPair(program: Program, source: View<unknown>, index: string): Pending {
  const fns: string[] = [];
  let root = source;
  while (root.mapping instanceof MapMapping) {
    fns.push(program.callback(root.mapping.fn));
    root = root.mapping.source.part(root.start, root.count, root.stride);
  }
  if (root.flags & COMPUTED || root.depth) program.refuse();
  const mapped = ({ name }: Pending): string => fns.reduceRight((inner, fn) => `${fn}(${inner})`, name);
  const [begun, input, output] = [program.pass(false), program.pass(0), program.pass(0)];
  const [left, right] = [readView(program, root, index), readView(program, root, `(${index} + 1)`)];
  const previous = program.after(left, `${begun} && Object.is(${left.name}, ${input}) ? ${output} : ${mapped(left)}`);
  const next = program.after(right, `(${begun} = true, ${input} = ${right.name}, ${output} = ${mapped(right)})`);
  return program.tuple([previous, next]);
}

/** The loop for `view.scan(offset, stride, count, …)`. */
export function scan(
  program: Program,
  view: View<unknown>,
  offset: number,
  stride: number,
  count: number,
  body: Body,
): string {
  const { mapping } = view;
  const start = view.start + offset * view.stride;
  const spacing = stride * view.stride;
  // Looking through `map` lets a chain underneath become one loop for each input.
  if (mapping instanceof MapMapping) {
    return scan(
      program,
      mapping.source,
      start,
      spacing,
      count,
      program.mapping(program.callback(mapping.fn), body, true),
    );
  }
  const stepped = view.flags & STEPPED;
  if (stepped && !(mapping instanceof PairMapping && spacing === 1)) return program.refuse();
  if (mapping instanceof Rope) {
    let code = "";
    eachRun(mapping, start, spacing, count, (part, from, length) => {
      code += scan(program, part, from, spacing, length, body);
      return program.refused;
    });
    return code;
  }
  if (!program.addLoop()) return "";
  const index = program.fresh();
  const head = `let ${index} = ${program.pass(start)}; ${index} ${spacing > 0 ? "<" : ">"} ${program.pass(start + count * spacing)}`;
  const next = spacing === 1 ? "++" : spacing === -1 ? "--" : ` += ${program.pass(spacing)}`;
  const element =
    stepped && mapping instanceof PairMapping
      ? nextPair(program, mapping.source, index)
      : read(program, mapping, index);
  const again = (): string => {
    const { code, name } = read(program, mapping, index);
    return `{${code} changed = !Object.is(${element.name}, ${name}); ${element.name} = ${name};}`;
  };
  // A view that is built on another may make a new tuple on each read, which would always count as changed.
  const each = body(view.flags & COMPUTED || view.depth ? element : { ...element, again });
  return `for (${head}; ${index}${next}) {${program.mayStop ? "program.read++;" : ""} ${each}}`;
}
