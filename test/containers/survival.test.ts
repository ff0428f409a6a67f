import { drop, take, toArray } from "caprange";
import { BinaryHeap, DList, RedBlackTree, SList, Vector } from "caprange/containers";
import { describe, expect, test } from "vitest";

/** An operation on a container of 1 to 4, and what a range of it then gives. Left out, the range throws. */
type Case = [operation: (c: any) => unknown, elements?: number[]];

const ALL = [1, 2, 3, 4];
const second = (c: any) => take(drop(c, 1), 1);

const BOTH_ENDS: Case[] = [
  [(c) => c.remove(second(c)), [1, 3, 4]],
  [(c) => c.remove(take(c, 1))],
  [(c) => c.remove(drop(c, 3))],
  [(c) => c.removeFront()],
  [(c) => c.removeBack()],
];

const CASES: [Kind: any, cases: Case[]][] = [
  [
    Vector,
    [
      [(c) => c.opIndexAssign(9, 1), [1, 9, 3, 4]],
      [(c) => c.insertBack(9), ALL],
      [(c) => c.insertBackAll([9]), ALL],
      [(c) => c.insertAfter(c.toRange(), 9), ALL],
      [(c) => c.linearRemove(take(c, 0)), ALL],
      [(c) => (c.insertBack(9), c.removeBack()), ALL],
      [(c) => (c.removeBack(), c.insertBack(9))],
      [(c) => c.insertBefore(second(c), 9)],
      [(c) => c.insertAfter(second(c), 9)],
      [(c) => c.replace(second(c), 9)],
      [(c) => c.linearRemove(second(c))],
    ],
  ],
  [
    SList,
    [
      [(c) => c.insertFront(9), ALL],
      [(c) => c.insertFrontAll([9]), ALL],
      [(c) => c.insertAfter(second(c), 9), [1, 2, 9, 3, 4]],
      [(c) => c.linearRemove(drop(c, 2)), [1, 2]],
      [(c) => c.linearRemove(take(c, 1))],
      [(c) => c.removeFront()],
      [(c) => c.reverse()],
    ],
  ],
  [
    DList,
    [
      [(c) => (c.insertFront(9), c.insertBack(9)), ALL],
      [(c) => (c.insertFrontAll([9]), c.insertBackAll([9])), ALL],
      [(c) => c.insertBefore(second(c), 9), [1, 9, 2, 3, 4]],
      [(c) => c.insertAfter(second(c), 9), [1, 2, 9, 3, 4]],
      ...BOTH_ENDS,
    ],
  ],
  [
    RedBlackTree,
    [
      [(c) => c.insertAll([0, 9]), ALL],
      [(c) => c.insert(2.5), [1, 2, 2.5, 3, 4]],
      [(c) => c.removeKey(2), [1, 3, 4]],
      [(c) => (c.removeKey(4), c.insert(4))],
      ...BOTH_ENDS,
    ],
  ],
  [
    BinaryHeap,
    [
      [(c) => c.dup().removeFront(), [4, 3, 2, 1]],
      [(c) => c.insert(0)],
      [(c) => c.conditionalInsert(0)],
      [(c) => c.replaceFront(0)],
      [(c) => c.removeFront()],
    ],
  ],
];

const READERS = [
  (range: any) => toArray(range),
  (range: any) => [...range],
  (range: any) => {
    const elements = [];
    for (; !range.empty; range.popFront()) elements.push(range.front);
    return elements;
  },
];

for (const [Kind, own] of CASES) {
  describe(Kind.name, () => {
    const cases: Case[] = [...own, [(c) => c.removeAny()], [(c) => c.clear()]];
    for (const [operation, elements] of cases) {
      test(`a range ${elements ? "survives" : "throws after"} ${operation}`, () => {
        for (const read of READERS) {
          const container = new Kind(ALL);
          const range = container.toRange();
          operation(container);
          if (elements) expect(read(range)).toEqual(elements);
          else expect(() => read(range)).toThrow(RangeError);
        }
      });
    }

    test("a loop throws if its body clears the container", () => {
      const container = new Kind(ALL);
      expect(() => Array.from(container, () => container.clear())).toThrow(RangeError);
    });
  });
}

test.each([SList, DList, RedBlackTree])("$name: a range survives the removal of what it has passed", (Kind: any) => {
  const container = new Kind(ALL);
  const range = container.toRange();
  range.popFront();
  container.removeFront();
  expect([...range]).toEqual([2, 3, 4]);
});

test.each([SList, DList, RedBlackTree])("$name: a loop may remove the element that it is given", (Kind: any) => {
  const container = new Kind(ALL);
  expect(Array.from(container, () => container.removeFront())).toEqual(ALL);
});
