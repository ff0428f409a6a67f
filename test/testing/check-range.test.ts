import { chunks, flatMap, map, range, retro, take } from "caprange";
import { checkRange, testSources } from "caprange/testing";
import { describe, expect, test, vi } from "vitest";
import { gen } from "../support/generators.js";

/** A correct range with every finite capability, for subclasses to break. */
class Good {
  readonly assignable: boolean = true;
  constructor(
    protected data: number[],
    protected lo = 0,
    protected hi = data.length,
  ) {}
  protected copy(lo: number, hi: number, data = this.data): any {
    return new (this.constructor as any)(data, lo, hi);
  }
  get empty() {
    return this.lo >= this.hi;
  }
  get length() {
    return this.hi - this.lo;
  }
  get front() {
    return this.data[this.lo];
  }
  set front(value) {
    this.data[this.lo] = value;
  }
  get back() {
    return this.data[this.hi - 1];
  }
  set back(value) {
    this.data[this.hi - 1] = value;
  }
  popFront() {
    this.lo++;
  }
  popBack() {
    this.hi--;
  }
  save() {
    return this.copy(this.lo, this.hi);
  }
  opIndex(index: number) {
    return this.data[this.lo + index];
  }
  opIndexAssign(value: number, index: number) {
    this.data[this.lo + index] = value;
  }
  opSlice(lo: number, hi: number) {
    return this.copy(this.lo + lo, this.lo + hi);
  }
}

const VALUES = [10, 20, 30, 40];

/** `Good`, with these members instead. A getter or setter that is not given stays. */
function broken(members: object & ThisType<any>): typeof Good {
  class Broken extends Good {}
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    const { get, set } = Object.getOwnPropertyDescriptor(Good.prototype, name) ?? {};
    Object.defineProperty(
      Broken.prototype,
      name,
      "value" in member ? member : { get: member.get ?? get, set: member.set ?? set },
    );
  }
  return Broken;
}

function report(check: () => void): string {
  try {
    check();
  } catch (error) {
    return (error as Error).message;
  }
  return "passed";
}

/** The calls of a report, on one line. */
const calls = (check: () => void) => report(check).split("\n  ").slice(2).join(" ");

const FAULTS: [name: string, members: object & ThisType<any>, calls: string][] = [
  [
    "front that pops",
    {
      get front() {
        return this.data[this.lo++];
      },
    },
    "r.front; r.length; // got 3, expected 4",
  ],
  [
    "popFront that skips one",
    {
      popFront() {
        this.lo += 2;
      },
    },
    "r.popFront(); r.length; // got 2, expected 3",
  ],
  ["popFront that does nothing", { popFront() {} }, "r.popFront(); r.length; // got 4, expected 3"],
  [
    "empty too early",
    {
      get empty() {
        return this.hi - this.lo <= 1;
      },
    },
    "const slice = r.opSlice(0, 1); slice.empty; // got true, expected false",
  ],
  [
    "empty that ignores popBack",
    {
      get empty() {
        return this.lo >= this.data.length;
      },
    },
    "const slice = r.opSlice(0, 0); slice.empty; // got false, expected true",
  ],
  [
    "empty that is not a boolean",
    {
      get empty() {
        return Number(this.lo >= this.hi);
      },
    },
    "r.empty; // got 0, expected false",
  ],
  [
    "length that stays",
    {
      get length() {
        return this.data.length;
      },
    },
    "r.popFront(); r.length; // got 4, expected 3",
  ],
  [
    "length that ignores popBack",
    {
      get length() {
        return this.data.length - this.lo;
      },
    },
    "r.popBack(); r.length; // got 4, expected 3",
  ],
  [
    "back off by one",
    {
      get back() {
        return this.data[this.hi];
      },
    },
    "r.back; // got undefined, expected 40",
  ],
  [
    "popBack that pops the front",
    {
      popBack() {
        this.lo++;
      },
    },
    "r.popBack(); r.back; // got 40, expected 30",
  ],
  [
    "save that returns this",
    {
      save() {
        return this;
      },
    },
    "const copy = r.save(); // it is r itself",
  ],
  [
    "save that restarts",
    {
      save() {
        return this.copy(0, this.hi);
      },
    },
    "r.popFront(); const copy = r.save(); copy.front; // got 10, expected 20",
  ],
  [
    "save that forgets the back",
    {
      save() {
        return this.copy(this.lo, this.data.length);
      },
    },
    "r.popBack(); const copy = r.save(); copy.length; // got 4, expected 3",
  ],
  [
    "save that follows its original",
    {
      save() {
        return Object.create(this);
      },
    },
    "const copy = r.save(); r.popFront(); copy.length; // got 3, expected 4",
  ],
  [
    "save that loses capabilities",
    {
      save() {
        return testSources.forward(this.data.slice(this.lo, this.hi));
      },
    },
    "const copy = r.save(); // it lacks bidirectional, length, randomAccess, slicing, assignable",
  ],
  [
    "save that copies the data",
    {
      save() {
        return this.copy(this.lo, this.hi, [...this.data]);
      },
    },
    "r.save().front = 20; r.front; // got 10, expected 20",
  ],
  [
    "opIndex that ignores popFront",
    {
      opIndex(index: number) {
        return this.data[index];
      },
    },
    "r.popFront(); r.opIndex(0); // got 10, expected 20",
  ],
  [
    "opIndex that moves",
    {
      opIndex(index: number) {
        return this.data[(this.lo += index)];
      },
    },
    "r.opIndex(1); r.opIndex(2); // got 40, expected 30",
  ],
  [
    "opSlice that includes its end",
    {
      opSlice(lo: number, hi: number) {
        return this.copy(this.lo + lo, this.lo + hi + 1);
      },
    },
    "const slice = r.opSlice(0, 0); slice.empty; // got false, expected true",
  ],
  [
    "opSlice that ignores popFront",
    {
      opSlice(lo: number, hi: number) {
        return this.copy(lo, hi);
      },
    },
    "r.popFront(); const slice = r.opSlice(0, 1); slice.front; // got 10, expected 20",
  ],
  [
    "opSlice that returns an array",
    {
      opSlice(lo: number, hi: number) {
        return this.data.slice(lo, hi);
      },
    },
    "const slice = r.opSlice(0, 0); // got []",
  ],
  ["a write that is lost", { set back(_: number) {} }, "r.back = 10; r.back; // got 40, expected 10"],
  [
    "a write that ignores popFront",
    {
      opIndexAssign(value: number, index: number) {
        this.data[index] = value;
      },
    },
    "r.popFront(); r.opIndexAssign(10, 0); r.opIndex(0); // got 20, expected 10",
  ],
  [
    "a stale front",
    {
      get front() {
        return (this.seen ??= this.data[this.lo]);
      },
    },
    "r.front; r.popFront(); r.front; // got 10, expected 20",
  ],
  [
    "a throw at the last element",
    {
      popBack() {
        if (--this.hi === this.lo) throw new Error("oops");
      },
    },
    "const slice = r.opSlice(0, 1); slice.popBack(); // threw Error: oops",
  ],
];

describe.each(FAULTS)("%s", (_, members, expected) => {
  const Broken = broken(members);

  test("is reported with the shortest calls, and the data is left as it was", () => {
    const data = [...VALUES];
    expect(calls(() => checkRange(() => new Broken(data), { expected: VALUES }))).toBe(expected);
    expect(data).toEqual(VALUES);
  });

  test("is caught without the expected elements", () => {
    expect(report(() => checkRange(() => new Broken([...VALUES])))).toMatch(/^checkRange: /);
  });
});

test("a correct range passes at every size, and its writes are undone", () => {
  for (const size of [0, 1, 2, 3, 7, 200]) {
    const data = Array.from({ length: size }, (_, index) => index);
    checkRange(() => new Good(data));
    expect(data).toEqual([...data.keys()]);
  }
});

test("a report names the law and is a program", () => {
  const Broken = broken({
    get length() {
      return this.data.length;
    },
  });
  expect(report(() => checkRange(() => new Broken(VALUES)))).toBe(
    `checkRange: broken law: length is the number of elements left
  const r = make();
  r.popFront();
  r.length; // got 4, expected 3`,
  );
});

test("a fault far along is reported in two lines, with its cause", () => {
  const cause = new Error("oops");
  const make = () =>
    map(testSources.input([...Array(500).keys()]), (x) => {
      if (x === 400) throw cause;
    });
  expect(calls(() => checkRange(make))).toBe(
    "for (let i = 0; i < 400; i++) r.popFront(); r.front; // threw Error: oops",
  );
  expect(() => checkRange(make)).toThrow(expect.objectContaining({ cause }));
});

test("members that the library would ignore are reported", () => {
  const check = (members: object) => report(() => checkRange(() => new (broken(members))([1])));
  expect(check({ length: undefined })).toContain(
    "has opIndex, but it is ignored: randomAccess needs save(), and length",
  );
  expect(check({ save: 1 })).toContain("save must be a method");
  expect(check({ length: () => 1 })).toContain("length must be a number");
  expect(check({ popBack: undefined })).toContain("has back, but it is ignored");
  expect(check({ opIndexAssign: undefined })).toContain("it needs opIndexAssign()");
});

describe("infinite and huge ranges", () => {
  test("are read no further than expected", () => {
    const fn = vi.fn((x: number) => x);
    checkRange(() => map(testSources.endlessIndexed(), fn), { expected: [0, 1, 2] });
    expect(Math.max(...fn.mock.calls.flat())).toBe(2);
  });
  test("one that ends is not infinite", () => {
    const make = () => Object.assign(testSources.input([1, 2]), { infinite: true });
    expect(calls(() => checkRange(make))).toBe(
      "for (let i = 0; i < 2; i++) r.popFront(); r.empty; // got true, expected false",
    );
  });
  test("one that does not end must say so", () => {
    expect(() => checkRange(() => gen(), { limit: 50 })).toThrow("not empty after 50 calls of popFront()");
  });
  test("one with a length is sampled", () => {
    const fn = vi.fn((x: number) => x);
    checkRange(() => map(take(testSources.endlessIndexed(), 2 ** 40), fn), { limit: 20 });
    expect(fn).toHaveBeenCalledWith(2 ** 40 - 1);
  });
});

describe("elements", () => {
  const cyclic = () => {
    const node: any = { id: 1 };
    node.self = node;
    return node;
  };
  class Point {
    constructor(readonly x: number) {}
  }
  const compare = (actual: () => unknown, expected: unknown) =>
    report(() => checkRange(() => map([0], actual), { expected: [expected] }));

  test.each<[() => unknown, unknown]>([
    [() => NaN, 0],
    [() => undefined, null],
    [() => [1, { a: [2] }], [1, { a: [3] }]],
    [() => ({ a: undefined }), { b: undefined }],
    [() => new Date(1), new Date(2)],
    [() => new Map([[1, [2]]]), new Map([[1, [3]]])],
    [() => Uint8Array.of(1), [1]],
    [() => new Point(1), { x: 1 }],
    [cyclic, { id: 1 }],
  ])("are compared deeply (%#)", (make, different) => {
    expect(compare(make, make())).toBe("passed");
    expect(compare(make, different)).toMatch(/broken law/);
  });

  test("nested ranges are read as arrays, single passes too", () => {
    expect(compare(() => ["key", retro([1, 2])], ["key", [2, 1]])).toBe("passed");
    expect(compare(() => range(gen([1, 2])), [1, 2])).toBe("passed");
    expect(compare(() => range(gen([1, 2])), [1])).toContain("got [1, 2], expected [1]");
    checkRange(() => chunks(gen([1, 2, 3]), 2), { expected: [[1, 2], [3]] });
  });

  test("equal replaces the comparison", () => {
    const near = (a: number, b: number) => Math.abs(a - b) < 1e-9;
    expect(report(() => checkRange(() => [0.1 + 0.2], { expected: [0.3], equal: near }))).toBe("passed");
    expect(report(() => checkRange(() => map([0], () => ({})), { equal: Object.is }))).toMatch(/broken law/);
  });
});

test("it takes containers and raw sources, and closes what it leaves unfinished", () => {
  checkRange(() => ({ toRange: () => new Good([1, 2]) }), { expected: [1, 2] });
  checkRange(() => "a😀", { expected: ["a", "😀"] });
  checkRange(() => flatMap([1, 2], (x) => [x, x]), { expected: [1, 1, 2, 2] });
  const made: ReturnType<typeof gen<number>>[] = [];
  checkRange(() => made[made.push(gen([1, 2, 3])) - 1]);
  expect(made.filter(({ pulls, returns }) => returns !== (pulls > 3 ? 0 : 1))).toEqual([]);
  expect(made.length).toBeLessThan(30);
});

test("bad arguments are named", () => {
  const r = range([1]);
  expect(() => checkRange(() => r)).toThrow("make returned the same range twice");
  expect(() => checkRange(r as any)).toThrow("checkRange: expected a function, got an object");
  expect(() => checkRange(() => 1 as any)).toThrow(/^checkRange: expected a range.*got 1$/);
  expect(() => checkRange(() => [1], { expected: "a" as any })).toThrow('expected must be an array, got "a"');
  expect(() => checkRange(() => [1], { runs: -1 })).toThrow(RangeError);
});
