import { MapMapping } from "../operations/transform/map.js";
import { ChainMapping } from "../core/concatenation.js";
import type { Mapping, View } from "../core/view.js";
import { EnumerateMapping } from "../operations/transform/enumerate.js";
import { IotaMapping } from "../operations/generate/iota.js";
import { ZipMapping } from "../operations/combine/zip.js";
import { ArrayMapping } from "../sources/array.js";
import { type Body, failing, type Pending, type Program } from "./program.js";

const NOTHING: Pending = { code: "", name: "" };

/** `start + index * stride`, without the parts that do nothing. */
function linear(program: Program, start: number, stride: number, index: string): string {
  if (stride === -1) return `${program.pass(start)} - ${index}`;
  const scaled = stride === 1 ? index : `${index} * ${program.pass(stride)}`;
  return start === 0 && stride > 0 ? scaled : `${program.pass(start)} + ${scaled}`;
}

/** Reads `view.at(offset)`, where `offset` names a variable. */
function readView(program: Program, view: View<unknown>, offset: string): Pending {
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
    const shrank = program.pass((at: number) => {
      throw mapping.shrank(at);
    });
    return { code: `${code}if (${index} >= ${array}.length && ${name} === undefined) ${failing(shrank, index)}`, name };
  }
  if (mapping instanceof IotaMapping) {
    return program.after(NOTHING, linear(program, mapping.begin, mapping.step, index));
  }
  if (mapping instanceof MapMapping) {
    const element = readView(program, mapping.source, index);
    return program.after(element, `${program.callback(mapping.fn)}(${element.name})`);
  }
  if (mapping instanceof EnumerateMapping) {
    const element = readView(program, mapping.source, index);
    return program.after(element, `[${program.pass(mapping.first)} + ${index}, ${element.name}]`);
  }
  if (mapping instanceof ZipMapping) {
    const row = mapping.sources.map((source) => readView(program, source, index));
    const code = row.map((element) => element.code).join("");
    return program.after({ code, name: "" }, `[${row.map((element) => element.name).join(", ")}]`);
  }
  return program.after(NOTHING, `${program.pass(mapping)}.get(${index})`);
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
    return scan(program, mapping.source, start, spacing, count, program.mapping(program.callback(mapping.fn), body));
  }
  if (mapping instanceof ChainMapping) {
    let code = "";
    mapping.eachRun(start, spacing, count, (part, from, length) => {
      code += scan(program, part, from, spacing, length, body);
      return program.refused;
    });
    return code;
  }
  if (!program.addLoop()) return "";
  const index = program.fresh();
  const head = `let ${index} = ${program.pass(start)}; ${index} ${spacing > 0 ? "<" : ">"} ${program.pass(start + count * spacing)}`;
  const next = spacing === 1 ? "++" : spacing === -1 ? "--" : ` += ${program.pass(spacing)}`;
  return `for (${head}; ${index}${next}) {${body(read(program, mapping, index))}}`;
}
