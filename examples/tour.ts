// A tour of caprange: `npm start`. Every result and every verdict is worked out as it runs.
import {
  ascending,
  assumeSorted,
  capabilitiesOf,
  chain,
  filter,
  from,
  groupBy,
  iota,
  map,
  retro,
  sort,
  sum,
  take,
  toArray,
  zip,
} from "caprange";
import { verdict } from "./verdict.js";

const HELP = `usage: npm start

Prints a tour of caprange: what some short programs give, and what the compiler says about them. It takes no arguments.`;

const args = process.argv.slice(2);
if (args.length > 0) {
  const asked = args.includes("--help") || args.includes("-h");
  console[asked ? "log" : "error"](HELP);
  process.exit(asked ? 0 : 2);
}

function section(title: string): void {
  console.log(`\n${title}`);
}

function show(label: string, value: unknown): void {
  console.log(`  ${label.padEnd(44)}`, value);
}

section("A range keeps what all its inputs can do: r = retro(chain([1, 2, 3], Float64Array.of(4, 5)))");
const r = retro(chain([1, 2, 3], Float64Array.of(4, 5)));
show("toArray(r)", toArray(r));
show("r.back, r.opIndex(1), r.length", [r.back, r.opIndex(1), r.length]);
show("capabilitiesOf(r)", capabilitiesOf(r).join(", "));
show("...with a string among the inputs", capabilitiesOf(retro(chain([1, 2], "ab"))).join(", "));

section("The compiler knows the same");
for (const expression of [
  "retro(chain([1, 2, 3], Float64Array.of(4, 5)))",
  'retro(chain([1, 2], "ab")).opIndex(0)',
  "retro(chain([1, 2], new Set([3])))",
]) {
  console.log(`  ${expression}\n${verdict(expression).replace(/^/gm, "    ")}`);
}

section("A sales report: group, total, top five");
const regions = ["north", "south", "east", "west", "coast", "hills", "islands"];
const sales = map(iota(1000), (n) => ({ region: regions[(n * n + (n >> 2)) % 7], amount: (n * 37) % 101 }));
const topFive = from(groupBy(sales, (sale) => sale.region))
  .map(([region, own]) => ({ region, total: sum(map(own, (sale) => sale.amount)) }))
  .largest(
    5,
    ascending(({ total }) => total),
  );
for (const { region, total } of topFive) show(region, total);

section("Nothing is worked out until it is read");
let calls = 0;
const squares = map(iota(1e7), (n) => (calls++, n * n));
show("page four of ten million squares, reversed", [...from(squares).retro().chunks(3).opIndex(3)]);
show("squares worked out", calls);
calls = 0;
show("squares below 1e12, by binary search", assumeSorted(squares).lowerBound(1e12).length);
show("squares worked out", calls);

section("Algorithms write through views");
const [ages, names] = [
  [41, 29, 35],
  ["oak", "ash", "elm"],
];
sort(zip(ages, names), (x, y) => x[0] - y[0]);
show("after sort(zip(ages, names), byAge)", [ages, names]);

section("Generators are read no further than needed, and closed");
function* naturals(): Generator<number> {
  try {
    for (let n = 1; ; n++) yield n;
  } finally {
    console.log("  (the generator was closed)");
  }
}
const sevens = filter(naturals(), (n) => n % 7 === 0);
show("the first three multiples of 7", toArray(take(sevens, 3)));
