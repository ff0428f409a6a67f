// Derives the pipeline's methods, their types and their doc comments from the functions.
import { dirname, relative } from "node:path";
import ts from "typescript";
import { deprecation, overloads } from "./deprecations.js";
import { asMethodExample, splice } from "./examples.js";
import { readDoc, writeDoc } from "./exports.js";
import { gateFinder, sourceParameter, union } from "./gates.js";

const TYPES = "types/pipeline/generated/methods.ts";
const TABLE = "src/pipeline/generated/methods.ts";
const HEADER = "// Generated from the functions by `npm run generate`. Edit them, not this file.";

/** JavaScript's names for functions that already have its meaning. */
export const SPELLINGS = { each: "forEach", any: "some", all: "every", retro: "toReversed" };

/** The method of this name takes more than the function does, and is declared in array-methods.ts. */
const WIDER = ["reduce"];

/**
 * The commonest stages infer the element and the capabilities straight from the brand, which costs the compiler half
 * as much. The others keep their source's own type, so a caller's `P extends Pipeline<…>` loses nothing.
 */
const DIRECT = ["map", "filter"];

/** `.map((row) => [row.id, row]).toMap()` has arrays, not pairs. The method is there all the same, for its error to say so. */
const OFFERED_FOR = { toMap: "readonly unknown[]" };

/** The methods that arrays' users give a type argument, and what their error then says. */
const ADVICE = {
  filter: "AnnotateResult",
  find: "AnnotateResult",
  flatMap: "AnnotateResult",
  fold: "AnnotateSeed",
  map: "AnnotateResult",
};

const HELPERS = [
  ["Advised", "../../type-argument.js"],
  ["AnnotateResult", "../../type-argument.js"],
  ["AnnotateSeed", "../../type-argument.js"],
  ["NoReceiver", "../../type-argument.js"],
  ["Allows", "../gates.js"],
  ["IfItSplits", "../gates.js"],
  ["IfElements", "../gates.js"],
  ["IfFinite", "../gates.js"],
  ["Pipeline", "../pipeline.js"],
  ["SortedPipeline", "../pipeline.js"],
  ["Branded", "../../element-type.js"],
  ["RangeBrand", "../../range.js"],
  ["Settled", "../../after/known.js"],
  ["NotesAfter", "../../notes.js"],
];

const PIPELINE_OF = { Range: "Pipeline", SortedRange: "SortedPipeline" };

const isRange = (node) => ts.isTypeReferenceNode(node) && node.typeName.getText() in PIPELINE_OF;

/** The ranges that a function makes and returns, alone or in a tuple. Elements that are ranges stay as they are. */
function madeRanges(result) {
  if (ts.isUnionTypeNode(result)) return result.types.flatMap(madeRanges);
  if (!ts.isTupleTypeNode(result)) return isRange(result) ? [result] : [];
  const parts = result.elements.map((part) => (ts.isNamedTupleMember(part) ? part.type : part));
  return parts.every(isRange) ? parts : [];
}

function resultKind({ type }) {
  return isRange(type) ? "range" : madeRanges(type).length ? "ranges" : "value";
}

/** Every function whose first argument is a source, with its gate and the kind of its result. */
export function findMethods(source) {
  const gateOf = gateFinder(source);
  return source
    .exportsOf("src/operations/index.ts")
    .filter(({ declaration }) => ts.isFunctionDeclaration(declaration))
    .map((item) => ({ ...item, gate: gateOf(item.declaration), kind: resultKind(item.declaration) }))
    .filter(({ gate }) => gate);
}

const spellings = (name) => [name, SPELLINGS[name]].filter(Boolean);

const groupBy = (items, key) =>
  items.reduce((groups, item) => groups.set(key(item), [...(groups.get(key(item)) ?? []), item]), new Map());

/** Prints type nodes from other files, and remembers the imports that they need. */
function typePrinter({ checker, target }) {
  const imports = new Map();

  function note(name) {
    const symbol = target(checker.getSymbolAtLocation(name));
    const file = symbol.declarations[0].getSourceFile();
    if (symbol.flags & ts.SymbolFlags.TypeParameter || !ts.isExternalModule(file)) return;
    const path = relative(dirname(TYPES), file.fileName).replaceAll("\\", "/").replace(/\.ts$/, ".js");
    imports.set(name.text, path.includes("type-fest") ? "type-fest" : path);
  }

  /** `replace` may give new text for the name in any type reference. */
  function print(root, replace = () => undefined) {
    const edits = [];
    (function visit(node) {
      if (ts.isExpressionWithTypeArguments(node)) note(node.expression);
      if (ts.isTypeReferenceNode(node)) {
        const by = replace(node);
        if (by) edits.push([node.typeName, by]);
        else note(node.typeName);
      }
      ts.forEachChild(node, visit);
    })(root);
    return splice(root.getText(), root.getStart(), edits);
  }

  const importLines = (also) =>
    [...groupBy([...new Map([...imports, ...also])].sort(), ([, path]) => path)]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([path, names]) => `import type { ${names.map(([name]) => name)} } from "${path}";`);
  return { print, importLines };
}

const asksLittle = ({ needs, elements, sorted, odd }) => !needs[0].length && !elements.length && !sorted && !odd;

/** A method's signature: the function's, with its first parameter as `this`. */
function signature({ name, declaration }, print) {
  const { parameters, typeParameters = [], type } = declaration;
  const [first, ...rest] = parameters;
  const parameter = sourceParameter(declaration);
  const own = parameter?.name.text;
  const several = first.dotDotDotToken;
  const made = madeRanges(type);
  const text = (node) =>
    print(node, (reference) => {
      const written = reference.typeName.getText();
      if (made.includes(reference)) return PIPELINE_OF[written];
      if (several && written === own) return `[Self, ...${own}]`;
    });

  const generics = typeParameters.map(text);
  /** With a default that changes nothing, so that a call with one type argument gets as far as the advice. */
  const optional = (each) =>
    each.default ? text(each) : `${text(each)} = ${each.constraint ? text(each.constraint) : "unknown"}`;
  const list = rest.map((each) => {
    const mark = each.questionToken || each.initializer ? "?" : "";
    const label = ts.isObjectBindingPattern(each.name) ? "options" : each.name.getText();
    const written = each.type ? text(each.type) : typeof JSON.parse(each.initializer.getText());
    return `${each.dotDotDotToken ? "..." : ""}${label}${mark}: ${written}`;
  });
  if (several) {
    const { constraint } = parameter;
    const one = print(constraint.elementType ?? constraint.elements[0]);
    generics.splice(typeParameters.indexOf(parameter), 1, `Self extends ${one}`, `${own} extends (${one})[]`);
    list.unshift("this: Self", `...others: ${own}`);
  } else if (DIRECT.includes(name)) {
    generics.splice(
      0,
      Infinity,
      "T",
      "C extends Capability = NoReceiver",
      optional(typeParameters[1]),
      `Why = ${ADVICE[name]}`,
    );
    list.unshift("this: Branded<RangeBrand<T, C, Why>>");
  } else if (ADVICE[name]) {
    generics.splice(0, Infinity, own, ...typeParameters.slice(1).map(optional), "Seen = true");
    list.unshift(`this: Advised<${own}, Seen, ${ADVICE[name]}>`);
  } else list.unshift(`this: ${own ?? print(first.type)}`);
  // What is expected of a method's result cannot reach its receiver.
  const guided = first.type.getText().includes("Guided<");
  const call = `(${list}): ${guided ? text(type).replace(/Wanting<(.*?), (Wanted|Iterable<Wanted>), Called>/s, "$1") : text(type)};`;
  const used = generics.filter((each) => !guided || call.includes(/\w+/.exec(each)[0]));
  const whole = `${used.length ? `<${used}>` : ""}${call}`;
  if (several) return whole.replaceAll(`[Self, ...${own}][0]`, "Self");
  if (!DIRECT.includes(name)) return whole;
  return whole
    .replaceAll(`ElementType<${own}>`, "T")
    .replaceAll(`CapabilitiesOf<${own}>`, "C")
    .replace(`Notes<"${name}", ${own}, Called>`, `NotesAfter<"${name}", C, Why, Settled<Why>>`);
}

/** A type that gives, for the capabilities `C`, the names of those of `methods` that they allow. */
function namesAllowed(methods) {
  const terms = methods.flatMap(({ name, gate }) => gate.needs.map((set) => ({ name, set })));
  const names = (group) => union(group.flatMap(({ name }) => spellings(name)));
  const branches = [...groupBy(terms, ({ set }) => set[0])].map(([first, group]) => {
    const options = [...groupBy(group, ({ set }) => set.join())].map(([, same]) =>
      same[0].set.slice(1).reduceRight((then, need) => `Allows<All, "${need}", ${then}>`, names(same)),
    );
    return `C extends "${first}" ? ${options.join(" | ")} : `;
  });
  return `${branches.join("")}never`;
}

/** The members of one of a sorted range's interfaces, with pipelines for results. */
function sortedMembers(source, name, print, kinds) {
  const { declaration } = source.exportsOf("types/sorted-range.ts").find((item) => item.name === name);
  const members = declaration.members.map((member) => {
    const made = madeRanges(member.type);
    const text = print(member, (reference) => made.includes(reference) && PIPELINE_OF[reference.typeName.text]);
    const doc = readDoc(member);
    doc.example = asMethodExample(doc.example ?? "", ["assumeSorted"], {}, kinds);
    return `${writeDoc(doc)}\n${text}`;
  });
  const heritage = declaration.heritageClauses?.[0].types.map((type) => print(type)) ?? [];
  const head = `${name.replace("Sorted", "SortedPipeline")}<${declaration.typeParameters.map((node) => print(node))}>`;
  return `export interface ${head} ${heritage.length ? `extends ${heritage}` : ""} {\n${members.join("\n\n")}\n}\n`;
}

function typesFile(source, methods) {
  const { print, importLines } = typePrinter(source);
  // An example keeps the function where the method is deprecated.
  const kinds = new Map(methods.filter(({ name }) => !deprecation(name)).map(({ name, kind }) => [name, kind]));
  const members = (group) =>
    group
      .flatMap((method) =>
        spellings(method.name).map((spelling) => {
          const example = asMethodExample(method.doc.example ?? "", [method.name], { [method.name]: spelling }, kinds);
          return overloads(method.name, { ...method.doc, example }, signature(method, print))
            .map(([doc, text]) => `${writeDoc(doc)}\n${spelling}${text}`)
            .join("\n");
        }),
      )
      .join("\n\n");

  const keyTypes = [];
  /** The methods of `group` that the capabilities `C` allow. */
  const picked = (label, group) => {
    const parts = [...groupBy(group, ({ gate }) => gate.finite)].map(([finite, some]) => {
      const keys = some.filter(({ gate }) => !gate.needs[0].length).map(({ name }) => union(spellings(name)));
      const gated = some.filter(({ gate }) => gate.needs[0].length);
      if (gated.length) {
        const [name, body] = [`${label}${finite ? "Finite" : ""}Names`, namesAllowed(gated)];
        keyTypes.push(`type ${name}<C${body.includes("<All") ? ", All = C" : ""}> = ${body};`);
        keys.push(`${name}<C>`);
      }
      const pick = `Pick<GatedMethods, ${keys.join(" | ")}>`;
      return finite ? `IfFinite<C, ${pick}>` : pick;
    });
    return parts.join(" & ") || "unknown";
  };

  const open = methods.filter(({ name, gate }) => asksLittle(gate) && !WIDER.includes(name));
  const openMembers = (finite) => members(open.filter(({ gate }) => gate.finite === finite));
  const gated = methods.filter(({ gate }) => !asksLittle(gate));
  const elementOf = ({ name, gate }) =>
    OFFERED_FOR[name] ?? [...new Set(gate.elements.flatMap((node) => print(node).split(" | ")))].sort().join(" | ");
  const unsorted = groupBy(
    gated.filter(({ gate }) => !gate.sorted),
    elementOf,
  );
  const byCapability = picked("Capable", unsorted.get("") ?? []);
  unsorted.delete("");
  const byElement = [...unsorted].map(([element, group]) => {
    const label = group[0].name.replace(/^./, (letter) => letter.toUpperCase());
    return `IfElements<T, ${element}, ${picked(label, group)}>`;
  });
  const bySortedness = picked(
    "Sorted",
    gated.filter(({ gate }) => gate.sorted),
  );

  const body = [
    "/** The methods of every pipeline. */",
    `export interface CommonMethods {\n${openMembers(false)}\n}\n`,
    "/** The methods of every pipeline that ends. */",
    `export interface FiniteMethods {\n${openMembers(true)}\n}\n`,
    "/** The methods that the types below pick from. */",
    `export interface GatedMethods {\n${members(gated)}\n}\n`,
    "/** The methods that the capabilities `C` allow, whatever the elements. */",
    `export type MethodsForCapabilities<C> = ${byCapability};\n`,
    "/** The elements for which `MethodsForElements` may have anything. */",
    `export type ElementsWithMethods = ${[...new Set([...unsorted.keys()].flatMap((key) => key.split(" | ")))].join(" | ") || "never"};\n`,
    "/** The methods that need elements of a certain type. */",
    `export type MethodsForElements<T, C> = ${byElement.join(" & ") || "unknown"};\n`,
    "/** The methods that need a sorted pipeline. */",
    `export type MethodsForSorted = ${bySortedness};\n`,
    ...["SortedBase", "SortedReaders"].map((name) => sortedMembers(source, name, print, kinds)),
    keyTypes.join("\n\n"),
  ].join("\n");
  return [HEADER, ...importLines(HELPERS), "", body].join("\n");
}

function tableFile(methods) {
  const entries = (makesRanges) =>
    methods
      .filter(({ kind }) => (kind !== "value") === makesRanges)
      .flatMap(({ name }) => (SPELLINGS[name] ? [name, `${SPELLINGS[name]}: ${name}`] : [name]));
  return `${HEADER}
import { ${methods.map(({ name }) => name)} } from "../../operations/index.js";

/** These make a range, or a tuple of ranges, which the method hands on as pipelines. */
export const MAKERS = { ${entries(true)} };

/** What these return is left alone: if it is a range, it is the user's. */
export const READERS = { ${entries(false)} };
`;
}

/** The generated files, by path. */
export const methodFiles = (source, methods) => ({
  [TYPES]: typesFile(source, methods),
  [TABLE]: tableFile(methods),
});
