// A report and a moving average
import { from, mean } from "caprange";

const sales = [
  { month: "Jan", amount: 120 },
  { month: "Jan", amount: 80 },
  { month: "Feb", amount: 200 },
  { month: "Feb", amount: 150 },
  { month: "Mar", amount: 110 },
  { month: "Apr", amount: 260 },
];

// `chunkOn` groups neighbours that share a key.
const totals = from(sales)
  .chunkOn((sale) => sale.month)
  .map(([month, rows]) => ({
    month,
    total: from(rows).fold((sum, row) => sum + row.amount, 0),
  }));

for (const { month, total } of totals) {
  console.log(month, "#".repeat(total / 10), total);
}

// The loop did not use `totals` up, so it can be read again.
// `slide` gives overlapping windows, here of two months.
const trend = /* caret */ totals.map((row) => row.total).slide(2);
console.log("trend:", trend.map((pair) => mean(pair)).toArray());
