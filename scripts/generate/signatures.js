// Writes a declaration's signature as a caller thinks of it. `S extends Source` with `ElementType<S>` becomes `Source<T>`
// with `T`, and the rule for a result's capabilities becomes `…`, since the entry says in words what is kept.
import ts from "typescript";
import { splice } from "./examples.js";

const WIDTH = 110;

/** Those whose declarations are too tangled to simplify, by their headings in the reference. */
const BY_HAND = {
  adapt: ["(source: Source<T>, build: (range: Range<T, …>) => InputRangeLike<U>): Range<U, …>"],
  "asyncRange.concat": ["(...values: (AsyncSource<U> | U)[]): AsyncRange<T | U, …>"],
  "asyncRange.flat": ["(depth?: number): AsyncRange<U, …>"],
  "asyncRange.merge": ["(other: AsyncSource<T>, …, compare?: Comparator<T>): AsyncRange<T, …>"],
  "asyncRange.pipe": ["(fn: (range: AsyncRange<T, …>) => A, then?: (value: A) => B, …): B"],
  "asyncRange.toMap": ["(): Promise<Map<K, V>>"],
  "asyncRange.zip": ["(other: AsyncSource<U>, …): AsyncRange<[T, U, …], …>"],
  cartesianProduct: ["(source: Source<T>, other: ForwardSource<U>, …): Range<[T, U, …], …>"],
  expectRange: ["(source: Source<T>): RangeExpectation<T, …>", "<S>(): RangeExpectation<ElementType<S>, …>"],
  from: ["(source: Source<T>): Pipeline<T, …>"],
  iota: ["(end: N): Range<N, …>", "(begin: N, end: N, step?: N): Range<N, …>"],
  lines: [
    "(source: FileSource | Blob | ByteSource, options?: LinesOptions): AsyncRange<string, …>",
    "(stream: ReadableStream | AsyncIterable<Uint8Array | string>, options?: LinesOptions): AsyncRange<string>",
  ],
  lockstep: ["(sources: [Source<T>, Source<U>, …], fn: (a: T, b: U, …, index: number) => unknown): void"],
  only: ["(...values: T[]): Range<T, …>"],
  paged: ["(source: PagedSource<T> & { keep?: number }): AsyncRange<T, …>"],
  pipe: ["(source: A, first: (value: A) => B, second: (value: B) => C, …): C"],
  recurrence: ["(initial: [T, T, …], next: (a: T, b: T, …, n: number) => T): Range<T, …>"],
  "pipeline.concat": ["(...values: (Source<U> | U)[]): Pipeline<T | U, …>"],
  "pipeline.flat": ["(depth?: number): Pipeline<U, …>"],
  "pipeline.pipe": ["(fn: (pipeline: Pipeline<T, …>) => A, then?: (value: A) => B, …): B"],
  "pipeline.reduce": ["(fn: (total: T, element: T) => T): T", "(fn: (total: A, element: T) => A, seed: A): A"],
  sortBy: [
    "(source: AssignableRandomAccessSource<T>, key: (element: T) => K, compare?: Comparator<K>): SortedRange<T, …>",
  ],
  sum: [
    "(source: FiniteSource<number>, seed?: number): number",
    "(source: FiniteSource<bigint>, seed: bigint): bigint",
  ],
  task: ["(module: string, fn: F): Task<F>"],
  toMap: ["(source: FiniteSource<[K, V]>): Map<K, V>"],
  walkLength: ["(source: FiniteSource<T>): number", "(source: Source<T>, limit: number): number"],
  zip: ["(a: Source<T>, b: Source<U>, …): Range<[T, U, …], …>"],
  zipLongest: ["(a: Source<T>, b: Source<U>, …): Range<[T | undefined, U | undefined, …], …>"],
  zipStrict: ["(a: Source<T>, b: Source<U>, …): Range<[T, U, …], …>"],
};

const first = (type) => type;
const inner = (source) => /^\w+<(.*?)(, …)?>(\[\])?$/s.exec(source)?.[1] ?? source;
const orderedKey = (element) => `(element: ${element}) => number | bigint | string | Date`;
const comparator = (element) => [`compare?: Comparator<${element}>`];
const needle = (element) => `${element} | Source<${element}> | ((element: ${element}) => unknown)`;

/** What the library's own helper types stand for, given their arguments. */
const PLAIN = {
  AllGuided: first,
  AsyncElementType: inner,
  AsyncOrderedKey: orderedKey,
  Awaited: first,
  Guided: first,
  Elements: inner,
  ElementType: inner,
  ElementTypes: inner,
  Failing: first,
  HostSignal: () => "AbortSignal",
  InPlace: first,
  Narrowed: first,
  Needles: needle,
  NoInfer: first,
  Numeric: first,
  OrderedKey: orderedKey,
  OutputRange: (element) => `OutputRange<${element}>`,
  ParallelOptions: () => "ParallelOptions",
  Piped: first,
  ProvedOutput: () => "OutputRange<unknown>",
  Replacements: (element) => `${element} | Source<${element}>`,
  SearchPolicy: () => "SearchPolicy",
  Separators: needle,
  SignalLike: () => "AbortSignal",
  Total: first,
  Uninferred: first,
  Wanting: first,
  WritableElement: inner,
};

/** The same for those that stand for a function's last arguments. */
const LAST_ARGUMENTS = {
  AsyncComparatorArgument: comparator,
  BitsArgument: () => ["bits?: number"],
  ComparatorArgument: comparator,
  ComparatorFor: (source, element) => comparator(element ?? `ElementType<${source}>`),
  JaggedArgument: () => ["options?: { jagged?: boolean }"],
  OrderArguments: (element, options) => [`compare?: Comparator<${element}>`, `options?: ${options}`],
  SeedArgument: (element) => [`seed?: ${element}`],
};

/** The types whose last argument is a set of capabilities. */
const CAPABLE = ["Range", "SortedRange", "Pipeline", "SortedPipeline", "AsyncRange", "Parallel"];

const nameOf = (node) => (node && ts.isTypeReferenceNode(node) ? node.typeName.getText() : "");

/** Prints the types of one declaration. `exported` has the names that a user can import. */
function typePrinter({ typeParameters = [], parameters = [] }, exported) {
  const declared = new Map(typeParameters.map((each) => [each.name.text, each]));
  const receiver = parameters.find(({ name }) => name.getText() === "this")?.type;
  const self = nameOf(nameOf(receiver) === "Advised" ? receiver.typeArguments[0] : receiver);
  const free = ["T", "U", "V"].filter((letter) => !declared.has(letter));
  const shown = new Map(declared.has(self) ? [[self, `Pipeline<${free.shift()}, …>`]] : []);

  function variable(name) {
    const { constraint, default: fallback } = declared.get(name);
    const bound = constraint ?? (/Source|Element/.test(fallback?.getText()) ? fallback : undefined);
    if (!bound || /^[KNT]$/.test(name)) return shown.get(name) ?? name;
    // Two sources may each be bound by the other's elements, so the first gets a stand-in until it is known.
    if (!shown.has(name)) shown.set(name, "Source<T>").set(name, print(bound));
    return shown.get(name);
  }

  function reference(node) {
    const name = nameOf(node);
    if (declared.has(name)) return variable(name);
    const [element, ...rest] = node.typeArguments ?? [];
    if (CAPABLE.includes(name)) return `${name}<${print(element)}${rest.length ? ", …" : ""}>`;
    if (PLAIN[name]) return PLAIN[name](element && print(element));
    if (!/Source$|Range(Like)?$/.test(name) || /^(Byte|File)/.test(name)) return undefined;
    // What a constraint that users cannot name asks for is under "Needs".
    const given = element && element.kind !== ts.SyntaxKind.UnknownKeyword;
    return `${exported.has(name) ? name : "Source"}<${given ? print(element) : free.shift()}>`;
  }

  function print(node) {
    if (ts.isIntersectionTypeNode(node)) return print(node.types[0]);
    if (ts.isIndexedAccessTypeNode(node)) return print(node.objectType);
    const plain = ts.isTypeReferenceNode(node) && reference(node);
    if (plain) return plain;
    const edits = [];
    ts.forEachChild(node, (child) => void edits.push([child, print(child)]));
    return splice(node.getText(), node.getStart(), edits);
  }

  return print;
}

/** Each list of parameters that a rest parameter of the type `node` allows, unless it is an ordinary array. */
function spreadOut(node, print) {
  if (ts.isUnionTypeNode(node)) return node.types.flatMap((each) => spreadOut(each, print));
  if (ts.isTupleTypeNode(node)) return [node.elements.map(print)];
  const last = LAST_ARGUMENTS[nameOf(node)];
  return last && [last(...(node.typeArguments ?? []).map(print))];
}

/** Each list of parameters that `parameter` may stand for. */
function parameterLists(parameter, { typeParameters }, print) {
  const { name, type, dotDotDotToken, questionToken, initializer } = parameter;
  if (name.getText() === "this") return [[]];
  const label = ts.isIdentifier(name) ? name.text : "options";
  if (dotDotDotToken) {
    const bound = typeParameters?.find((each) => each.name.text === nameOf(type))?.constraint;
    return spreadOut(bound ?? type, print) ?? [[`...${label}: ${print(type)}`]];
  }
  const written = type ? print(type) : typeof JSON.parse(initializer.getText());
  if (initializer && ts.isLiteralExpression(initializer)) return [[`${label}: ${written} = ${initializer.getText()}`]];
  return [[`${label}${questionToken || initializer ? "?" : ""}: ${written}`]];
}

const tidy = (text) =>
  text
    .replace(/\/\/.*|\breadonly (?=\w+\??:)/g, "")
    .replace(/\s+/g, " ")
    .replace(/(?<=[<([]) |,? (?=[>)\]])/g, "")
    .replace(/(?<=\?: \w+) \| undefined/g, "");

/** The ways to call or read one declaration, each to follow its name. */
function forms(name, declaration, exported) {
  const print = typePrinter(declaration, exported);
  const result = () => (declaration.type ? `: ${tidy(print(declaration.type))}` : "");
  if (!declaration.parameters || ts.isAccessor(declaration)) return [result()];
  return declaration.parameters
    .map((parameter) => parameterLists(parameter, declaration, print))
    .reduce((lists, options) => lists.flatMap((list) => options.map((more) => [...list, ...more.map(tidy)])), [[]])
    .map((list) => {
      const line = `(${list.join(", ")})${result()}`;
      return name.length + line.length > WIDTH ? `(${list.map((each) => `\n  ${each},`).join("")}\n)${result()}` : line;
    });
}

/** The signatures of a function or a member, with its overloads. `prefix` says what a member belongs to. */
export function signatures({ name, declarations }, exported, prefix = "") {
  const label = prefix + name;
  const all = Object.hasOwn(BY_HAND, label)
    ? BY_HAND[label]
    : declarations.flatMap((declaration) => forms(label, declaration, exported));
  return [...new Set(all)].map((form) => label + form);
}
