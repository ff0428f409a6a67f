// What a course assumes of the rules when it leaves out an idle step.
import { expect, test } from "vitest";
import { project, ROOT } from "../editor/project.js";

const { compile, write } = project();

test("the table names just the rules that change when repeated, and those that only strike out", () => {
  const types = `${ROOT.replaceAll("\\", "/")}types`;
  write(
    "rules.ts",
    `import type { Capability, Completed, Supported } from "${types}/capability.js";
import type { Restless, Rules, Sieve } from "${types}/rules/table.js";

type Name = keyof Rules<never>;
type Subsets<Names, Chosen = never> = Names extends [infer First, ...infer Rest]
  ? Subsets<Rest, Chosen> | Subsets<Rest, Chosen | First>
  : [Chosen];
type Sets = Subsets<["forward", "bidirectional", "length", "randomAccess", "slicing", "assignable", "infinite"]>;
type Differ<A, B> = Exclude<A, B> | Exclude<B, A>;
type Real<C extends Capability> = "length" | "infinite" extends C ? never : Completed<Supported<C>>;

type Repeats<N extends Name, S = Sets> = S extends [infer C extends Capability]
  ? Differ<Rules<Rules<Real<C>>[N]>[N], Rules<Real<C>>[N]>
  : never;
type Adds<N extends Name, S = Sets> = S extends [infer C extends Capability]
  ? Differ<Rules<C>[N], C & Rules<Capability>[N]>
  : never;

type Changing = { [N in Name]: [Repeats<N>] extends [never] ? never : N }[Name];
type Sieves = { [N in Name]: [Adds<N>] extends [never] ? N : never }[Name];
declare const faults: [restless: Differ<Changing, Restless>, sieves: Differ<Sieves, Sieve>];
faults satisfies [never, never];`,
  );
  expect(compile("typescript-7", ["rules.ts"], { noEmit: true })).toBe("");
});
