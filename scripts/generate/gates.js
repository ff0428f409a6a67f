// Finds what a function asks of its first argument, by offering the compiler a range of every kind.
import ts from "typescript";

const CAPABILITIES = ["randomAccess", "slicing", "bidirectional", "forward", "length", "assignable", "infinite"];

/** Every set of capabilities, the smallest first. */
const SETS = CAPABILITIES.reduce((sets, name) => [...sets, ...sets.map((set) => [...set, name])], [[]])
  .filter((set) => !(set.includes("length") && set.includes("infinite")))
  .sort((a, b) => a.length - b.length);

export const union = (names) => names.map((name) => `"${name}"`).join(" | ") || "never";

/** No function asks for elements that are symbols, so one that refuses them asks for something else. */
const KINDS = ["Range<any", "SortedRange<any", "Range<symbol", "SortedRange<symbol"];

/** A module that declares the ranges on offer, for `loadSource`. */
export const PROBES = [
  'import type { Range, SortedRange } from "./src/index.js";',
  ...KINDS.map((start) => `type _ = [${SETS.map((set) => `${start}, ${union(set)}>`)}];`),
  "type _ = [boolean];",
].join("\n");

/** The type parameter that stands for the source, or the sources, of a function. */
export function sourceParameter({ parameters, typeParameters }) {
  const name = parameters[0]?.type?.getText().replace(/^(?:InPlace|Guided|AllGuided)<(\w+).*>$/, "$1");
  return typeParameters?.find((parameter) => parameter.name.text === name);
}

/** The element types that a constraint such as `FiniteSource<number> | FiniteSource<bigint>` names. */
function elementNodes(node, resolve) {
  const within = (inner) => elementNodes(inner, resolve);
  if (ts.isParenthesizedTypeNode(node)) return within(node.type);
  if (ts.isArrayTypeNode(node)) return within(node.elementType);
  if (node.types) return node.types.flatMap(within);
  if (node.typeArguments) return node.typeArguments.slice(0, 1);
  const alias = node.typeName && resolve(node.typeName).declarations[0];
  return alias?.type && !alias.typeParameters ? within(alias.type) : [];
}

const odd = (needs, finite) => ({ needs, finite, elements: [], sorted: false, odd: true });

/** The gates that offering ranges cannot find, because the constraint depends on another argument. */
const ODD_ONES = {
  // Their first argument is where elements go.
  put: undefined,
  putAll: undefined,
  walkLength: odd([[]], false),
  copy: odd([[]], true),
  swapRanges: odd([["assignable"]], true),
  bringToFront: odd([["forward", "assignable"]], true),
};

/**
 * Makes a function that gives a declaration's gate, or `undefined` if its first argument is not a source.
 * In a gate, `needs` lists the sets of capabilities of which any one will do.
 */
export function gateFinder({ checker, extra, target }) {
  const [plain, sorted, plainOdd, sortedOdd, [other]] = extra.statements
    .slice(1)
    .map(({ type }) => type.elements.map((node) => checker.getTypeFromTypeNode(node)));

  return (declaration) => {
    if (Object.hasOwn(ODD_ONES, declaration.name.text)) return ODD_ONES[declaration.name.text];
    const [first] = declaration.parameters;
    const constraint = sourceParameter(declaration) ? sourceParameter(declaration).constraint : first?.type;
    if (!constraint) return undefined;
    const mentions = ({ name }) => new RegExp(`\\b${name.text}\\b`).test(constraint.getText());
    if (sourceParameter(declaration) && declaration.typeParameters.some(mentions)) {
      throw new Error(`${declaration.name.text}: its constraint depends on another argument, so list it in ODD_ONES`);
    }
    const whole = checker.getTypeFromTypeNode(constraint);
    const wanted = first.dotDotDotToken ? checker.getIndexTypeOfType(whole, ts.IndexKind.Number) : whole;
    const accepts = (probe) => checker.isTypeAssignableTo(probe, wanted);
    if (accepts(other)) return undefined;

    const probes = plain.some(accepts) ? plain : sorted;
    const accepted = SETS.filter((_, index) => accepts(probes[index]));
    if (!accepted.length) return undefined;
    const within = (small, large) => small.every((name) => large.includes(name));
    const needs = accepted.filter((set) => !accepted.some((less) => less !== set && within(less, set)));
    const finite = needs.some((set) => !set.includes("length")) && !accepted.some((set) => set.includes("infinite"));
    const anyElement = [...plainOdd, ...sortedOdd].some(accepts);
    const elements = anyElement ? [] : elementNodes(constraint, (name) => target(checker.getSymbolAtLocation(name)));
    if (!anyElement && !elements.length) {
      throw new Error(`${declaration.name.text}: write the element type that it needs as its constraint's argument`);
    }
    return { needs, finite, elements, sorted: probes === sorted };
  };
}
