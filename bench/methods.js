// npm run bench:methods. Short chains of methods on 16 elements, against the same steps as functions.
import { kinds } from "./elements.js";
import { C } from "./libraries.js";
import { race } from "./measure.js";
import { warmUp } from "./warm-up.js";

const a = kinds.integers.make(16);
const triple = (x) => x * 3;
const large = (x) => x > 1000;
const add = (total, x) => total + x;

const chains = {
  "map, filter, sum": {
    functions: () => C.sum(C.filter(C.map(a, triple), large)),
    methods: () => C.from(a).map(triple).filter(large).sum(),
  },
  "filter, map, toArray": {
    functions: () => C.toArray(C.map(C.filter(a, large), triple)),
    methods: () => C.from(a).filter(large).map(triple).toArray(),
  },
  "map, retro, take, toArray": {
    functions: () => C.toArray(C.take(C.retro(C.map(a, triple)), 8)),
    methods: () => C.from(a).map(triple).retro().take(8).toArray(),
  },
  "drop, map, fold": {
    functions: () => C.fold(C.map(C.drop(a, 1), triple), add, 0),
    methods: () => C.from(a).drop(1).map(triple).fold(add, 0),
  },
};

warmUp();
// No program calls only one method, so each chain runs before any is timed.
for (let round = 0; round < 10_000; round++) for (const { methods } of Object.values(chains)) methods();

let product = 1;
for (const [name, ways] of Object.entries(chains)) {
  const { functions, methods } = await race(name, ways, {});
  product *= methods / functions;
  console.log(
    `${name}: ${(methods / functions).toFixed(2)} (${Math.round(methods)} ns to ${Math.round(functions)} ns)`,
  );
}
console.log(`Geometric mean on Node ${process.version}: ${(product ** (1 / Object.keys(chains).length)).toFixed(2)}`);
