// Two installed copies of the package accept each other's ranges.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import type { Library } from "../catalog/entry.js";
import { array, bidirectional, forward, generator, lib, singlePass, through } from "./support/probes.js";
import { has, WAYS } from "./support/read.js";
import { assertError, DISTINCT, FAILS, forTrials, INPUTS, law, lends, takesSources } from "./support/trial.js";

const entryPoints = [fileURLToPath(new URL("../../dist/modules/index.js", import.meta.url))];
const tsconfig = fileURLToPath(new URL("../../tsconfig.build.json", import.meta.url));
const [bundle] = buildSync({
  entryPoints,
  tsconfig,
  bundle: true,
  format: "iife",
  globalName: "copy",
  write: false,
}).outputFiles;
const copy: Library = new Function(`${bundle.text}\nreturn copy;`)();

const readonly = array.has.filter((capability) => capability !== "assignable");
const pool = [
  singlePass,
  through("chain of arrays", array, (source) => lib.chain(lib.take(source, 1), lib.drop(source, 1))),
  through("map of an array", array, (source) => lib.map(source, (x) => x), readonly),
  through("chain of a bidirectional", bidirectional, (source) => lib.chain(source, [])),
  through("filter of a forward", forward, (source) => lib.filter(source, () => true)),
  through("drop of a generator", generator, (source) => lib.drop(source, 0)),
];

law("the other copy's function treats our ranges as its own", takesSources, (operation) => {
  forTrials(operation, { pool, inputs: INPUTS.slice(0, 3) }, (ours, again) => {
    const foreign = () => Object.assign(again(), { library: copy });
    for (const way of WAYS) foreign().check(way);
    const result = ours.range();
    if (result) assert.deepEqual(lib.capabilitiesOf(foreign().call()), lib.capabilitiesOf(result));
  });
});

law("the other copy reads, moves and closes our results", takesSources, (operation) => {
  forTrials(operation, { pool: [singlePass, array], inputs: [DISTINCT] }, (trial) => {
    const result = trial.range();
    if (!result || trial.expected === FAILS) return;
    const moves = !has(result, "forward") && !operation.exempt?.lends;
    trial.check("loop", () => copy.toArray(copy.map(copy.take(result, trial.limit), (x) => trial.read(x))));
    if (moves) assertError(() => [...result], TypeError, "refRange");
    trial.probes.forEach(({ returns, finished }, slot) => {
      const open = trial.kinds[slot] === array || lends(operation, slot) || operation.exempt?.keepsOpen;
      assert.equal(returns, open || finished ? 0 : 1);
    });
  });
});
