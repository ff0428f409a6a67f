import { describe, expect, it } from "vitest";
import { calendar, yearFrom } from "../../examples/calendar.js";

describe("the calendar example", () => {
  it("lays out a leap year", () => {
    expect(`\n${calendar(2024)}\n`).toBe(`
                               2024

      January                February                March
Mo Tu We Th Fr Sa Su   Mo Tu We Th Fr Sa Su   Mo Tu We Th Fr Sa Su
 1  2  3  4  5  6  7             1  2  3  4                1  2  3
 8  9 10 11 12 13 14    5  6  7  8  9 10 11    4  5  6  7  8  9 10
15 16 17 18 19 20 21   12 13 14 15 16 17 18   11 12 13 14 15 16 17
22 23 24 25 26 27 28   19 20 21 22 23 24 25   18 19 20 21 22 23 24
29 30 31               26 27 28 29            25 26 27 28 29 30 31


       April                   May                    June
Mo Tu We Th Fr Sa Su   Mo Tu We Th Fr Sa Su   Mo Tu We Th Fr Sa Su
 1  2  3  4  5  6  7          1  2  3  4  5                   1  2
 8  9 10 11 12 13 14    6  7  8  9 10 11 12    3  4  5  6  7  8  9
15 16 17 18 19 20 21   13 14 15 16 17 18 19   10 11 12 13 14 15 16
22 23 24 25 26 27 28   20 21 22 23 24 25 26   17 18 19 20 21 22 23
29 30                  27 28 29 30 31         24 25 26 27 28 29 30


        July                  August               September
Mo Tu We Th Fr Sa Su   Mo Tu We Th Fr Sa Su   Mo Tu We Th Fr Sa Su
 1  2  3  4  5  6  7             1  2  3  4                      1
 8  9 10 11 12 13 14    5  6  7  8  9 10 11    2  3  4  5  6  7  8
15 16 17 18 19 20 21   12 13 14 15 16 17 18    9 10 11 12 13 14 15
22 23 24 25 26 27 28   19 20 21 22 23 24 25   16 17 18 19 20 21 22
29 30 31               26 27 28 29 30 31      23 24 25 26 27 28 29
                                              30

      October                November               December
Mo Tu We Th Fr Sa Su   Mo Tu We Th Fr Sa Su   Mo Tu We Th Fr Sa Su
    1  2  3  4  5  6                1  2  3                      1
 7  8  9 10 11 12 13    4  5  6  7  8  9 10    2  3  4  5  6  7  8
14 15 16 17 18 19 20   11 12 13 14 15 16 17    9 10 11 12 13 14 15
21 22 23 24 25 26 27   18 19 20 21 22 23 24   16 17 18 19 20 21 22
28 29 30 31            25 26 27 28 29 30      23 24 25 26 27 28 29
                                              30 31
`);
  });

  it.each([
    [1, 365],
    [96, 366],
    [1900, 365],
    [2000, 366],
    [9999, 365],
  ])("has every day of the year %i, in any number of columns", (year, days) => {
    for (const columns of [1, 5, 12]) {
      const [title, ...numbers] = calendar(year, columns).match(/\d+/g)!;
      expect([Number(title), numbers.length]).toEqual([year, days]);
    }
  });

  it("takes one year from 1 to 9999, or none for this year", () => {
    expect([yearFrom(["1"]), yearFrom(["2024"]), yearFrom([])]).toEqual([1, 2024, expect.any(Number)]);
    for (const args of [["0"], ["10000"], ["-5"], ["20.5"], ["1e3"], [""], ["next"], ["2024", "2025"]]) {
      expect(yearFrom(args)).toBeUndefined();
    }
  });
});
