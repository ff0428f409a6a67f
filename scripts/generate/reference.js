// Writes the reference from the doc comments: a page for each family and entry point, and one that leads to them.
import ts from "typescript";
import { deprecation } from "./deprecations.js";
import { described, readDoc } from "./exports.js";
import { SPELLINGS } from "./methods.js";
import { signatures } from "./signatures.js";

/** The main entry point's functions, by the folder that they come from, and what they are for. */
const FAMILIES = {
  generate: "Make a range from numbers, values or a function",
  select: "Keep some of the elements",
  transform: "Change the elements, or their order",
  combine: "Make one range of several",
  nest: "Split into chunks, windows and groups, or flatten",
  reduce: "Total, group and collect",
  search: "Find, test and count",
  compare: "Compare two sources",
  sort: "Sort, and search what is sorted",
  merge: "Merge sorted ranges, and treat them as sets",
  mutate: "Change data in place",
  text: "Convert between strings, characters and bytes",
  share: "Lend a range, or read a single pass again",
  step: "Step a range by hand, and write to one",
  compose: "Build operations of your own",
  inspect: "Ask what a source can do",
};

const ENTRY_POINTS = {
  containers: "Lists, a vector, a sorted tree and a heap",
  async: "Files, streams and paged APIs",
  parallel: "Work on every core",
  testing: "Check the types and the behaviour of ranges",
  fuse: "Turn a hot pipeline into one loop",
};

/** The members that no function lies behind, by page: what they belong to, and the files and interfaces that declare them. */
const MEMBERS = {
  pipeline: [["pipeline", /types\/pipeline\/(pipeline|array-methods)\.ts$/]],
  sort: [["sorted", /types\/sorted-range\.ts$/]],
  async: [["asyncRange", /types\/async\/methods\.ts$/]],
  parallel: [["stages", /types\/parallel\/parallel\.ts$/, /^Parallel(?!Options)/]],
};

const NOTICE = "<!-- Generated from the doc comments by `npm run generate`. Edit them, not this file. -->";

const FACTS = ["needs", "keeps", "cost"];
const capital = (word) => word[0].toUpperCase() + word.slice(1);
const cell = (text = "") => text.replace(/\s*\n\s*/g, " ").replaceAll("|", "\\|");
const code = (text) => `<!-- prettier-ignore -->\n\`\`\`ts\n${text}\n\`\`\``;
const paragraphs = (...parts) => parts.flat().filter(Boolean).join("\n\n");
const isType = ({ declaration }) => ts.isTypeAliasDeclaration(declaration) || ts.isInterfaceDeclaration(declaration);
const table = (head, rows) =>
  // Prettier would pad every cell to the width of the longest.
  ["<!-- prettier-ignore -->", ...[head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`)].join(
    "\n",
  );

/** Those of `symbols` that have a doc comment and an ordinary name. */
const documented = (symbols) =>
  symbols
    .filter(({ name, declarations }) => declarations && /^[a-z]/.test(name))
    .map(described)
    .filter(({ doc }) => doc.summary);

/** The members that belong on the page `key`, each with its `owner`. */
function membersFor({ checker, files }, key) {
  return (MEMBERS[key] ?? []).flatMap(([owner, path, wanted = /./]) => {
    const members = files
      .filter(({ fileName }) => path.test(fileName))
      .flatMap(({ statements }) => statements.filter(ts.isInterfaceDeclaration))
      .filter(({ name }) => wanted.test(name.text))
      .flatMap(({ members }) =>
        members.filter(({ name }) => name).map(({ name }) => checker.getSymbolAtLocation(name)),
      );
    return documented([...new Set(members)])
      .map((member) => ({ ...member, owner }))
      .sort((a, b) => a.name.localeCompare(b.name, "en"));
  });
}

/** The table of a class: how to make one, and its members, with those that it inherits. */
function classTable({ checker }, { name, declaration }, exported) {
  const statics = checker.getTypeOfSymbol(checker.getSymbolAtLocation(declaration.name));
  const makers = statics.getConstructSignatures().map((signature) => signature.declaration);
  const row = (member, prefix) => [
    signatures(member, exported, prefix)
      .map((text) => `\`${cell(text).replace(/\( |, \)/g, (edge) => edge.replace(/[, ]/g, ""))}\``)
      .join(" or "),
    cell([member.doc.summary, member.doc.cost].join(" ").trim()),
  ];
  return table(
    ["member", "what it does and costs"],
    [
      row({ name, declarations: makers, doc: readDoc(makers[0]) }, "new "),
      ...documented(statics.getProperties()).map((member) => row(member, `${name}.`)),
      ...documented(checker.getTypeAtLocation(declaration.name).getProperties()).map((member) => row(member)),
    ],
  );
}

const heading = ({ name, owner }) => (owner ? `${owner}.${name}` : name);
const link = (item, page = "") =>
  `[${item.owner ? "." : ""}${item.name}](${page}#${heading(item).toLowerCase().replace(".", "")})`;

function entry(source, item, exported) {
  const { name, doc, declaration, owner } = item;
  const facts = FACTS.filter((tag) => doc[tag]).map((tag) => `- **${capital(tag)}:** ${doc[tag].replace(/\s+/g, " ")}`);
  if (SPELLINGS[name] && !owner) facts.push(`- **As a method,** it is also spelt \`${SPELLINGS[name]}\`.`);
  if (deprecation(name) && !owner) facts.push(`- **As a method,** it is deprecated. ${deprecation(name)}`);
  const signed = owner || ts.isFunctionDeclaration(declaration);
  return paragraphs(
    `## ${heading(item)}`,
    signed && code(signatures(item, exported, owner && `${owner}.`).join("\n")),
    doc.summary,
    doc.example && code(doc.example),
    facts.join("\n"),
    ts.isClassDeclaration(declaration) && classTable(source, item, exported),
  );
}

/** Each page but that of the types: its file's name, its title, what it is for, and its entries. */
function pagesOf(source) {
  const page = (key, title, purpose, file) => ({
    key,
    title,
    purpose,
    items: [...source.exportsOf(file).filter((item) => !isType(item)), ...membersFor(source, key)],
  });
  return [
    page(
      "pipeline",
      "Pipeline",
      "Start a method chain; and the methods that are not also functions",
      "src/pipeline/index.ts",
    ),
    ...Object.entries(FAMILIES).map(([key, purpose]) =>
      page(key, capital(key), purpose, `src/operations/${key}/index.ts`),
    ),
    ...source.entries.slice(1).map(({ name, file }) => {
      const key = name.split("/")[1];
      return page(key, `\`${name}\``, ENTRY_POINTS[key], file);
    }),
  ];
}

const INTRODUCTION = `A function whose first argument is a source is also a method of a [pipeline](pipelines.md#functions-or-methods). A name
with a dot before it is only a method. To find one by the name that you know, see
[Coming from arrays, lodash and iterator helpers](coming-from-javascript.md).`;

const LEGEND = `## Reading an entry

| part | says |
| --- | --- |
| The signature | The parameters, with \`T\` and \`U\` for element types. \`Source<T>\` is an array, a string, a set, an iterator or a range. The \`…\` in \`Range<T, …>\` is the result's capabilities, which the editor shows exactly. |
| Needs | The [capabilities](pipelines.md#capabilities) that the source must have. |
| Keeps | Which of the source's capabilities the result has too. |
| Cost | Time and memory, for a source of n elements. |

- The examples leave out their imports, and \`// =>\` shows a result.
- \`N\` is \`number\` or \`bigint\`.
- \`compare\` is a [comparator](sorting.md#comparators). It may be left out only for numbers, bigints, strings and dates.
- \`equals\` defaults to SameValueZero, as in a \`Set\`: \`NaN\` equals itself, and an object equals only itself.
- A \`needle\` is [what a search looks for](pipelines.md#searching-and-text).
- An output range is [somewhere to put elements](writing-ranges.md#output-ranges).`;

/** The files of the reference, by path. */
export function referenceFiles(source) {
  const exports = source.entries.flatMap(({ name: module, file }) =>
    source.exportsOf(file).map((item) => ({ ...item, module })),
  );
  const exported = new Set(exports.map(({ name }) => name));
  const pages = pagesOf(source);
  const listed = pages.flatMap(({ items }) => items.map(heading));
  const unlisted = exports.find((item) => !isType(item) && !listed.includes(item.name));
  if (unlisted) throw new Error(`${unlisted.name} is in none of the reference's families`);

  const file = (key, title, purpose, ...body) => [
    `docs/generated/${key}.md`,
    paragraphs(`# ${title}`, NOTICE, `${purpose}. The [reference](../reference.md) lists the other pages.`, ...body),
  ];
  const types = exports
    .filter(isType)
    .map(({ name, module, doc }) => [`\`${name}\``, `\`${module}\``, cell(doc.summary)]);
  const rows = pages.map(({ key, title, purpose, items }) => [
    `[${title}](generated/${key}.md)`,
    purpose,
    items.map((item) => link(item, `generated/${key}.md`)).join(", "),
  ]);
  const index = table(
    ["page", "for", "names"],
    [...rows, ["[Types](generated/types.md)", "Annotate your own code", ""]],
  );
  return Object.fromEntries([
    ["docs/reference.md", paragraphs("# Reference", NOTICE, INTRODUCTION, index, LEGEND)],
    file("types", "Types", "Every exported type", table(["type", "from", "is"], types)),
    ...pages.map(({ key, title, purpose, items }) =>
      file(
        key,
        title,
        purpose,
        items.map((item) => link(item)).join(", "),
        ...items.map((item) => entry(source, item, exported)),
      ),
    ),
  ]);
}
