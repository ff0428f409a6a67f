/** The public members of each module, as `__traits(allMembers)` lists them in Phobos 2.100, and the later `extrema`. */
export const PHOBOS: Record<string, string> = {
  "std.range.primitives": `
    isInputRange put isOutputRange isForwardRange isBidirectionalRange isRandomAccessRange hasMobileElements
    ElementType ElementEncodingType hasSwappableElements hasAssignableElements hasLvalueElements hasLength
    isInfinite hasSlicing walkLength popFrontN popBackN popFrontExactly popBackExactly moveFront moveBack moveAt
    empty save popFront popBack autodecodeStrings front back`,
  "std.range.interfaces": `
    InputRange ForwardRange BidirectionalRange RandomAccessFinite RandomAccessInfinite InputAssignable
    ForwardAssignable BidirectionalAssignable RandomFiniteAssignable OutputRange OutputRangeObject
    MostDerivedInputRange InputRangeObject inputRangeObject outputRangeObject UnsupportedRangeMethod`,
  "std.algorithm.searching": `
    all any balancedParens BoyerMooreFinder boyerMooreFinder commonPrefix count countUntil endsWith find canFind
    findAdjacent findAmong findSkip findSplit findSplitBefore findSplitAfter minCount maxCount minElement maxElement
    minPos maxPos minIndex maxIndex skipOver startsWith OpenRight until Until extrema`,
  "std.algorithm.comparison": `
    among castSwitch clamp cmp equal EditOp levenshteinDistance levenshteinDistanceAndPath max min mismatch
    predSwitch isSameLength AllocateGC isPermutation either`,
  "std.algorithm.iteration": `
    cache cacheBidirectional map each filter filterBidirectional group Group chunkBy splitWhen joiner reduce fold
    cumulativeFold splitter substitute sum mean uniq permutations Permutations`,
  "std.algorithm.sorting": `
    SortOutput completeSort isSorted isStrictlyMonotonic ordered strictlyOrdered partition pivotPartition
    isPartitioned partition3 makeIndex Merge merge multiSort sort schwartzSort partialSort topN topNCopy topNIndex
    nextPermutation nextEvenPermutation nthPermutation nthPermutationImpl`,
  "std.algorithm.setops": `
    cartesianProduct largestPartialIntersection largestPartialIntersectionWeighted MultiwayMerge multiwayMerge
    nWayUnion NWayUnion multiwayUnion SetDifference setDifference SetIntersection setIntersection
    SetSymmetricDifference setSymmetricDifference`,
  "std.algorithm.mutation": `
    bringToFront copy fill initializeAll move moveEmplace moveAll moveEmplaceAll moveSome moveEmplaceSome
    SwapStrategy remove reverse strip stripLeft stripRight swap swapAt swapRanges uninitializedFill`,
  "std.range": `
    retro stride chain choose chooseAmong roundRobin radial take Take takeExactly takeOne takeNone tail drop
    dropBack dropExactly dropBackExactly dropOne dropBackOne Repeat repeat generate Cycle cycle Zip zip
    StoppingPolicy Lockstep lockstep Recurrence recurrence Sequence sequence iota TransverseOptions FrontTransversal
    frontTransversal Transversal transversal Transposed transposed Indexed indexed Chunks chunks EvenChunks
    evenChunks slide only enumerate isTwoWayCompatible SearchPolicy SortedRangeOptions SortedRange assumeSorted
    RefRange refRange bitwise NullSink nullSink tee padLeft padRight isSomeFiniteCharInputRange`,
};
