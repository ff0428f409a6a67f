import { from } from "caprange";
import { expect, test } from "vitest";

test("a result that is typed as a mere iterator can be stepped and closed", () => {
  expect(
    from([1])
      .pipe((p) => p[Symbol.iterator]())
      .next(),
  ).toEqual({ value: 1, done: false });
  let closed = false;
  const echo = from([1, 2]).pipe(function* (p): Iterator<number, string, number> {
    try {
      yield yield p.front;
      return "done";
    } finally {
      closed = true;
    }
  });
  expect([echo.next().value, echo.next(7).value, echo.return?.("early").value, closed]).toEqual([1, 7, "early", true]);
});

test.each([
  ["an iterator that is not iterable", { next: () => ({ done: true }) }],
  ["an iterable node of a list", { next: { next: null }, [Symbol.iterator]: () => [1].values() }],
  ["a queue that has a popFront", { popFront: () => 1, [Symbol.iterator]: () => [1].values() }],
])("%s is returned as it is", (_, value) => {
  expect(from([1]).pipe(() => value)).toBe(value);
});
