// Search a log from its end
import { lines } from "caprange/async";

// A Blob stands in for a file. On a server: lines(file("app.log")).
const entry = (n: number) => `${n} ${n % 997 ? "ok" : "ERROR"}\n`;
const log = new Blob([
  Array.from({ length: 100_000 }, (_, n) => entry(n)).join(""),
]);

// An async iterator can only go forwards. This reads from the end,
// and stops as soon as it has three errors.
const errors = await lines(/* caret */ log)
  .retro()
  .filter((line) => line.includes("ERROR"))
  .take(3)
  .toArray();
console.log(errors);

// The lines are in order, so a binary search finds a place in them.
const [, later] = await lines(log).bisect(
  (line) => parseInt(line) < 50_000,
);
console.log(await later.take(2).toArray());
