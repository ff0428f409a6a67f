// Page through a million rows
import { from } from "caprange";

// A range is a lazy view of a sequence. Unlike an iterator,
// it can keep its length and jump straight to any element.
const ids = Array.from({ length: 1_000_000 }, (_, i) => i + 1);
let formatted = 0;
function format(id: number) {
  formatted++;
  return `order ${id}`;
}

const newest = from(ids).map(format).retro(); // last to first
const pages = newest.chunks(4);
console.log(pages.length, "pages. Page 500 has:");
console.log([...pages.opIndex(499)].join(", "));
console.log("Only", formatted, "rows were formatted.");

// A filter cannot know its length without reading everything,
// so its type has none. The grid shows where it was lost.
const lucky = newest.filter((row) => row.endsWith("777"));
console.log(/* caret */ lucky.take(2).toArray());
