// The containers beside js-sdsl. Each contender has its own loop, so that none shares type feedback with another.
import { BinaryHeap, DList, RedBlackTree, SList, Vector } from "caprange/containers";
import sdsl from "js-sdsl";

const size = 100_000;
const ascending = Array.from({ length: size }, (_, i) => i);
const numbers = shuffled(ascending);
const words = numbers.map((n) => `key ${n}`);
const records = numbers.map((id) => ({ id }));
const byId = (a, b) => a.id - b.id;

/** The same order on every run. */
function shuffled(values) {
  let state = 1;
  const keyed = values.map((value) => [(state = (state * 48_271) % 2_147_483_647), value]);
  return keyed.sort((a, b) => a[0] - b[0]).map(([, value]) => value);
}

function once(make) {
  let made;
  return () => (made ??= make());
}

/** A job that gets a new container for each run. */
function changing(name, prepare, caprange, peer) {
  return { name, size, prepare, contenders: { caprange, "js-sdsl": peer } };
}

/** A job whose runs share one container. */
function reading(name, make, caprange, peer) {
  return changing(name, { caprange: once(make.caprange), "js-sdsl": once(make["js-sdsl"]) }, caprange, peer);
}

const pair = (Ours, Theirs) => (elements, compare) => ({
  caprange: () => new Ours(elements, compare),
  "js-sdsl": () => new Theirs(elements, compare),
});
const vectors = pair(Vector, sdsl.Vector);
const slists = pair(SList, sdsl.LinkList);
const dlists = pair(DList, sdsl.LinkList);
const trees = pair(RedBlackTree, sdsl.OrderedSet);
const heaps = pair(BinaryHeap, sdsl.PriorityQueue);

export default [
  changing(
    "Vector: insertBack",
    vectors([]),
    (c) => {
      for (let i = 0; i < size; i++) c.insertBack(numbers[i]);
      return c.back;
    },
    (c) => {
      for (let i = 0; i < size; i++) c.pushBack(numbers[i]);
      return c.back();
    },
  ),
  reading(
    "Vector: opIndex",
    vectors(numbers),
    (c) => {
      let total = 0;
      for (let i = 0; i < size; i++) total = (total * 3 + c.opIndex(numbers[i])) & 0xffffff;
      return total;
    },
    (c) => {
      let total = 0;
      for (let i = 0; i < size; i++) total = (total * 3 + c.getElementByPos(numbers[i])) & 0xffffff;
      return total;
    },
  ),
  changing(
    "Vector: removeBack",
    vectors(numbers),
    (c) => {
      let total = 0;
      for (let i = 0; i < size; i++) total = (total * 3 + c.removeBack()) & 0xffffff;
      return total;
    },
    (c) => {
      let total = 0;
      for (let i = 0; i < size; i++) total = (total * 3 + c.popBack()) & 0xffffff;
      return total;
    },
  ),
  reading(
    "Vector: iterate",
    vectors(numbers),
    (c) => {
      let total = 0;
      for (const x of c) total = (total * 3 + x) & 0xffffff;
      return total;
    },
    (c) => {
      let total = 0;
      for (const x of c) total = (total * 3 + x) & 0xffffff;
      return total;
    },
  ),
  changing(
    "SList: insertFront",
    slists([]),
    (c) => {
      for (let i = 0; i < size; i++) c.insertFront(numbers[i]);
      return c.front;
    },
    (c) => {
      for (let i = 0; i < size; i++) c.pushFront(numbers[i]);
      return c.front();
    },
  ),
  changing(
    "SList: removeFront",
    slists(numbers),
    (c) => {
      let total = 0;
      for (let i = 0; i < size; i++) total = (total * 3 + c.removeFront()) & 0xffffff;
      return total;
    },
    (c) => {
      let total = 0;
      for (let i = 0; i < size; i++) total = (total * 3 + c.popFront()) & 0xffffff;
      return total;
    },
  ),
  reading(
    "SList: iterate",
    slists(numbers),
    (c) => {
      let total = 0;
      for (const x of c) total = (total * 3 + x) & 0xffffff;
      return total;
    },
    (c) => {
      let total = 0;
      for (const x of c) total = (total * 3 + x) & 0xffffff;
      return total;
    },
  ),
  changing(
    "DList: insertBack",
    dlists([]),
    (c) => {
      for (let i = 0; i < size; i++) c.insertBack(numbers[i]);
      return c.back;
    },
    (c) => {
      for (let i = 0; i < size; i++) c.pushBack(numbers[i]);
      return c.back();
    },
  ),
  changing(
    "DList: removeFront",
    dlists(numbers),
    (c) => {
      let total = 0;
      for (let i = 0; i < size; i++) total = (total * 3 + c.removeFront()) & 0xffffff;
      return total;
    },
    (c) => {
      let total = 0;
      for (let i = 0; i < size; i++) total = (total * 3 + c.popFront()) & 0xffffff;
      return total;
    },
  ),
  reading(
    "DList: iterate",
    dlists(numbers),
    (c) => {
      let total = 0;
      for (const x of c) total = (total * 3 + x) & 0xffffff;
      return total;
    },
    (c) => {
      let total = 0;
      for (const x of c) total = (total * 3 + x) & 0xffffff;
      return total;
    },
  ),
  changing(
    "RedBlackTree: insert",
    trees([]),
    (c) => {
      for (let i = 0; i < size; i++) c.insert(numbers[i]);
      return c.length;
    },
    (c) => {
      for (let i = 0; i < size; i++) c.insert(numbers[i]);
      return c.length;
    },
  ),
  changing(
    "RedBlackTree: insert in order",
    trees([]),
    (c) => {
      for (let i = 0; i < size; i++) c.insert(ascending[i]);
      return c.length;
    },
    (c) => {
      for (let i = 0; i < size; i++) c.insert(ascending[i]);
      return c.length;
    },
  ),
  changing(
    "RedBlackTree: insert strings",
    trees([]),
    (c) => {
      for (let i = 0; i < size; i++) c.insert(words[i]);
      return c.length;
    },
    (c) => {
      for (let i = 0; i < size; i++) c.insert(words[i]);
      return c.length;
    },
  ),
  changing(
    "RedBlackTree: insert with a comparator",
    trees([], byId),
    (c) => {
      for (let i = 0; i < size; i++) c.insert(records[i]);
      return c.length;
    },
    (c) => {
      for (let i = 0; i < size; i++) c.insert(records[i]);
      return c.length;
    },
  ),
  reading(
    "RedBlackTree: contains",
    trees(numbers),
    (c) => {
      let total = 0;
      for (let i = 0; i < size; i++) total = (total * 3 + (c.contains(numbers[i] * 2) ? 1 : 0)) & 0xffffff;
      return total;
    },
    (c) => {
      let total = 0;
      for (let i = 0, end = c.end(); i < size; i++)
        total = (total * 3 + (c.find(numbers[i] * 2).equals(end) ? 0 : 1)) & 0xffffff;
      return total;
    },
  ),
  changing(
    "RedBlackTree: removeKey",
    trees(ascending),
    (c) => {
      for (let i = 0; i < size; i++) c.removeKey(numbers[i]);
      return c.length;
    },
    (c) => {
      for (let i = 0; i < size; i++) c.eraseElementByKey(numbers[i]);
      return c.length;
    },
  ),
  reading(
    "RedBlackTree: iterate",
    trees(numbers),
    (c) => {
      let total = 0;
      for (const x of c) total = (total * 3 + x) & 0xffffff;
      return total;
    },
    (c) => {
      let total = 0;
      for (const x of c) total = (total * 3 + x) & 0xffffff;
      return total;
    },
  ),
  changing(
    "BinaryHeap: insert",
    heaps([]),
    (c) => {
      for (let i = 0; i < size; i++) c.insert(numbers[i]);
      return c.front;
    },
    (c) => {
      for (let i = 0; i < size; i++) c.push(numbers[i]);
      return c.top();
    },
  ),
  changing(
    "BinaryHeap: removeFront",
    heaps(numbers),
    (c) => {
      let total = 0;
      for (let i = 0; i < size; i++) total = (total * 3 + c.removeFront()) & 0xffffff;
      return total;
    },
    (c) => {
      let total = 0;
      for (let i = 0; i < size; i++) total = (total * 3 + c.pop()) & 0xffffff;
      return total;
    },
  ),
  // A PriorityQueue has no iterator, so it drains a copy.
  reading(
    "BinaryHeap: iterate",
    heaps(numbers),
    (c) => {
      let total = 0;
      for (const x of c) total = (total * 3 + x) & 0xffffff;
      return total;
    },
    (c) => {
      let total = 0;
      for (const copy = new sdsl.PriorityQueue(c.toArray(), undefined, false); copy.length > 0;)
        total = (total * 3 + copy.pop()) & 0xffffff;
      return total;
    },
  ),
];
