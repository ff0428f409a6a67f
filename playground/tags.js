// Reads what the page says about capabilities from the doc comment of the type `Capability`.

/** @param {string} declarations The text of caprange's index.d.ts. */
export function capabilityTags(declarations) {
  const comment = /\/\*\*(?:(?!\*\/)[^])*\*\/\s*type Capability\b/.exec(declarations)?.[0] ?? "";
  /** @param {string} tag */
  const linesOf = (tag) => {
    const lines = [...comment.matchAll(new RegExp(`@${tag} (.*)`, "g"))].map(([, line]) => line.trim());
    if (!lines.length) throw new Error(`the doc comment of Capability has no @${tag}`);
    return lines;
  };
  /** @param {string} line Such as "at, opIndex: `.drop(i).first()`, to step there". */
  const remedy = (line) => {
    const [, names, code, purpose] = /^([\w, ]+): `(.*)`, (.*?)\.?$/.exec(line) ?? [];
    if (!names) throw new Error(`cannot read "${line}" in the doc comment of Capability`);
    const calls = [...code.matchAll(/\.(\w+)\((.*?)\)/g)].map(([, name, argument]) => ({ name, argument }));
    return { names: names.split(", "), calls, purpose };
  };
  return {
    CAPABILITIES: linesOf("capability").map((line) => {
      const [name, ...words] = line.split(" ");
      return { name: name.replace(":", ""), meaning: words.join(" ") };
    }),
    REMEDIES: linesOf("remedy").map(remedy),
    SUBSTITUTES: linesOf("instead").map(remedy),
  };
}
