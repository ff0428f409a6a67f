// Writes the reference from the doc comments of every entry point's exports.
import ts from "typescript";
import { readDoc } from "./exports.js";
import { SPELLINGS } from "./methods.js";

/** The main entry point's functions, by the folder that they come from. */
const FAMILIES = {
  pipeline: "Pipelines",
  "operations/generate": "Generate",
  "operations/select": "Select",
  "operations/transform": "Transform",
  "operations/combine": "Combine",
  "operations/nest": "Nest",
  "operations/reduce": "Reduce",
  "operations/search": "Search",
  "operations/compare": "Compare",
  "operations/sort": "Sort",
  "operations/merge": "Merge",
  "operations/mutate": "Mutate",
  "operations/text": "Text",
  "operations/drive": "Drive",
  "operations/inspect": "Inspect",
};

const FACTS = ["needs", "keeps", "cost"];
const cell = (text = "") => text.replace(/\s*\n\s*/g, " ").replaceAll("|", "\\|");
const isType = ({ declaration }) => ts.isTypeAliasDeclaration(declaration) || ts.isInterfaceDeclaration(declaration);
const table = (head, rows) =>
  // Prettier would pad every cell to the width of the longest.
  ["<!-- prettier-ignore -->", ...[head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`)].join(
    "\n",
  );

/** A function's name and parameters, as a call would show them. */
function usage({ name, declaration }) {
  const parameters = ts.isAccessor(declaration) ? undefined : declaration.parameters;
  const shown = parameters
    ?.filter((each) => each.name.getText() !== "this")
    .map(({ name: label, dotDotDotToken, questionToken, initializer }) => {
      if (ts.isArrayBindingPattern(label))
        return label.elements.map((element) => `${element.name.getText()}?`).join(", ");
      const text = ts.isIdentifier(label) ? label.text : "options";
      return `${dotDotDotToken ? "..." : ""}${text}${questionToken ? "?" : initializer ? ` = ${initializer.getText()}` : ""}`;
    });
  return shown ? `${name}(${shown.join(", ")})` : name;
}

/** The documented members of a class or an interface, with those that it inherits. */
function membersOf({ checker }, { name }) {
  return checker
    .getPropertiesOfType(checker.getTypeAtLocation(name))
    .map((symbol) => ({ name: symbol.name, declaration: symbol.declarations[0] }))
    .map((member) => ({ ...member, doc: readDoc(member.declaration) }))
    .filter(({ name, doc }) => doc.summary && /^[a-z]/.test(name));
}

function entry(source, item) {
  const { name, doc, declaration } = item;
  const facts = FACTS.filter((tag) => doc[tag]).map(
    (tag) => `- **${tag[0].toUpperCase()}${tag.slice(1)}:** ${cell(doc[tag])}`,
  );
  if (SPELLINGS[name]) facts.push(`- **As a method,** it is also spelt \`${SPELLINGS[name]}\`.`);
  const members = ts.isClassDeclaration(declaration) ? membersOf(source, declaration) : [];
  const rows = members.map((member) => [
    `\`${cell(usage(member))}\``,
    cell([member.doc.summary, member.doc.cost].join(" ").trim()),
  ]);
  return [
    `### ${name}`,
    declaration.parameters && `\`${usage(item)}\``,
    doc.summary,
    doc.example && `<!-- prettier-ignore -->\n\`\`\`ts\n${doc.example}\n\`\`\``,
    facts.join("\n"),
    rows.length && table(["member", "what it does and costs"], rows),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** The text of docs/reference.md. */
export function reference(source) {
  const [main, ...others] = source.entries;
  const values = (file) => source.exportsOf(file).filter((item) => !isType(item));
  const members = (file, ...names) =>
    source
      .exportsOf(file)
      .filter(({ name }) => names.includes(name))
      .flatMap(({ declaration }) => membersOf(source, declaration))
      .filter(({ name, declaration }) => name !== "opSlice" && declaration.getSourceFile().fileName.endsWith(file));
  const extras = {
    pipeline: members("types/pipeline/pipeline.ts", "OwnMethods", "OwnFiniteMethods", "IndexMethods"),
    "operations/sort": members("types/sorted-range.ts", "SortedBase", "SortedReaders"),
  };
  const sections = [
    ...Object.entries(FAMILIES).map(([folder, title]) => [
      title,
      [...values(`src/${folder}/index.ts`), ...(extras[folder] ?? [])],
    ]),
    ...others.map(({ name, file }) => [`\`${name}\``, values(file)]),
  ];
  const listed = sections.flatMap(([, items]) => items.map(({ name }) => name));
  const unlisted = values(main.file).find(({ name }) => !listed.includes(name));
  if (unlisted) throw new Error(`${unlisted.name} is in none of the reference's families`);

  const links = (items) => items.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(", ");
  const types = source.entries.flatMap(({ name: module, file }) =>
    source
      .exportsOf(file)
      .filter(isType)
      .map(({ name, doc }) => [`\`${name}\``, `\`${module}\``, cell(doc.summary)]),
  );
  return [
    "# Reference",
    "<!-- Generated from the doc comments by `npm run generate`. Edit them, not this file. -->",
    `What each operation needs of its source, which capabilities its result keeps, and what it costs. A function whose first
argument is a source is also a method of a [pipeline](pipelines.md). The examples leave out their imports.`,
    table(
      ["family", "names"],
      sections.map(([title, items]) => [title, links(items)]),
    ),
    ...sections.flatMap(([title, items]) => [`## ${title}`, ...items.map((item) => entry(source, item))]),
    "## Types",
    table(["type", "from", "is"], types),
  ].join("\n\n");
}
