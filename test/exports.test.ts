// Every name here is a promise to users. Add to these lists with care, and never take from them.
import ts from "typescript";
import { describe, expect, test } from "vitest";

const EXPORTS = {
  caprange: {
    values: `
      adapt all any appender asArray ascending bisect combinations countBy descending distinct first groupBy intersperse largest last maxBy minBy pairwise pipe slice smallest toMap toPartitioned toSet toSorted assumeSorted bitwise bringToFront byCodeUnit byGrapheme cache canFind capabilitiesOf
      cartesianProduct chain choose chooseAmong chunkBy chunkOn chunks cmp commonPrefix copy count countUntil
      cumulativeFold cycle decodeUtf8 drop dropBack dropBackExactly dropBackOne dropExactly dropOne dropWhile each
      encodeUtf8 endsWith enumerate equal evenChunks extrema fill filter find findAdjacent findAmong findSplit
      findSplitAfter findSplitBefore flatMap fold from frontTransversal generate group hasAssignableElements
      hasLength hasSlicing inclusiveRange indexed iota isBidirectionalRange isForwardRange isInfinite isInputRange
      isOutputRange isPermutation isRandomAccessRange isSameLength isSorted joiner levenshteinDistance lockstep
      makeIndex map maxCount maxElement maxIndex mean memoize merge minCount minElement minIndex mismatch
      multiwayMerge multiwayUnion nextPermutation nullSink only padLeft padRight partialSort partition partition3
      permutations popBackExactly popBackN popFrontExactly popFrontN put putAll radial randomShuffle range
      recurrence reduce refRange remove repeat restrict retro reverse roundRobin sequence setDifference
      setIntersection setSymmetricDifference skipOver slide sort sortBy splitter startsWith stride strip stripLeft
      stripRight substitute sum swapAt swapRanges tail take takeExactly takeNone takeOne takeWhile tee text toArray
      topN transposed transversal uniq until walkLength zip zipLongest zipStrict`,
    types: `
      After AfterAll Among Appender AssignableRandomAccessSource BidirectionalRange BidirectionalRangeLike BidirectionalSource
      CapabilitiesOf Capability CapabilityRecord Comparator ElementType FiniteSource ForwardRange ForwardRangeLike
      ForwardSource HasAssignableElements HasLength HasSlicing IfSized InputRange InputRangeLike IsBidirectionalRange
      IsForwardRange IsInfinite IsInputRange IsOutputRange IsRandomAccessRange JointOutcome KeptWith NotesAfter NotesOf Outcome OutputRange Pipeline Proved
      RandomAccessRange RandomAccessRangeLike RandomAccessSource Range RecordOfArray SearchPolicy SortedPipeline SortedRange
      SortedSource Source When WritableElement`,
  },
  "caprange/testing": {
    values: `
      checkRange expectRange testSources`,
    types: `
      AssignableTestRange CheckRangeOptions EndlessIndexedTestRange EndlessTestRange RangeExpectation
      SizedTestRange SliceableTestRange`,
  },
  "caprange/containers": {
    values: `
      BinaryHeap DList RedBlackTree SList Vector`,
    types: `
      ReadonlyBinaryHeap ReadonlyDList ReadonlyRedBlackTree ReadonlySList ReadonlyVector`,
  },
  "caprange/fuse": {
    values: `
      fuse fuseAll`,
    types: "",
  },
  "caprange/async": {
    values: `
      file follow fromAsync lines paged`,
    types: `
      AsyncAfter AsyncAfterAll AsyncCapabilitiesOf AsyncCapability AsyncElementType AsyncNotesOf AsyncRange AsyncSource ByteSource
      FileSource LinesOptions PagedSource`,
  },
  "caprange/parallel": {
    values: `
      parallel task`,
    types: `
      Parallel ParallelOptions Task`,
  },
};

const names = (...lists: string[]) => lists.join(" ").split(/\s+/).filter(Boolean).sort();
const built = (entry: string) => `dist${entry.slice("caprange".length)}/index`;
const program = ts.createProgram(
  Object.keys(EXPORTS).map((entry) => `${built(entry)}.d.ts`),
  { noLib: true, types: [], module: ts.ModuleKind.NodeNext },
);
const checker = program.getTypeChecker();

describe.each(Object.entries(EXPORTS))("%s", (entry, { values, types }) => {
  test("exports exactly these values", async () => {
    const module = await import(new URL(`../${built(entry)}.js`, import.meta.url).href);
    expect(Object.keys(module).sort()).toEqual(names(values));
  });

  test("declares exactly these values and types", () => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(`${built(entry)}.d.ts`)!)!;
    expect(
      checker
        .getExportsOfModule(module)
        .map(({ name }) => name)
        .sort(),
    ).toEqual(names(values, types));
  });
});
