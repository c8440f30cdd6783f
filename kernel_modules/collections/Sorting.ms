"Stable sorting. A sort block tells whether its first argument may precede its second; ties keep
their order whether it is written with `<` or with `<=`."
{ module 'Sorting'
  { use 'Standard' }
  Runtime (private) -> { from 'Runtime' }

  shortRun (private) -> { expression 8 }
  cachedRun (private) -> { expression 8192 }

  { extend Collection instance { behavior
    sorted -> [ self sorted: [ :left :right | left <= right ] ]
    sorted: -> [ :sortBlock |
      "A sorted copy: of the same kind for a sequence, and otherwise an Array."
      (Array withAll: self) mergeSortedBy: sortBlock ]
  } }

  { extend SequenceableCollection instance { behavior
    sorted: -> [ :sortBlock |
      (self resultSpecies ofSize: self size) fillWithSorted: self by: sortBlock ]
    sort -> [ self sort: [ :left :right | left <= right ] ]
    sort: -> [ :sortBlock |
      "Sorts in place. If the block fails, the receiver is left as it was."
      self fillWithSorted: self by: sortBlock ]
    fillWithSorted:by: (private) -> [ :source :sortBlock | | work |
      work := (Array new: source size)
        replaceFrom: 0 to: source size - 1 with: source startingAt: 0.
      self replaceFrom: 0 to: work size - 1 with: (work mergeSortedBy: sortBlock) startingAt: 0.
      self ]
    isSorted -> [ self isSortedBy: [ :left :right | left <= right ] ]
    isSortedBy: -> [ :sortBlock |
      self overlappingPairsDo: [ :left :right |
        ((sortBlock value: left value: right) or: [ (sortBlock value: right value: left) not ])
          ifFalse: [ ^false ] ].
      true ]
  } }

  { extend Array instance { behavior
    mergeSortedBy: -> [ :sortBlock | | allowsTies |
      "Internal. Answers the elements in order, using the receiver as scratch space. Comparing an
      element with itself tells how the block treats ties, and so which way round to ask it."
      self size < 2 ifTrue: [ ^self ].
      allowsTies := sortBlock value: self first value: self first.
      self mergeSortKeeping: [ :earlier :later |
        allowsTies
          ifTrue: [ sortBlock value: earlier value: later ]
          ifFalse: [ (sortBlock value: later value: earlier) not ] ] ]
    mergeSortKeeping: (private) -> [ :inOrder | | spare start |
      "Sorts short runs by insertion, then merges ever longer ones to and fro between two arrays.
      Each stretch is finished while its elements are in the cache."
      0 to: self size - 1 by: shortRun do: [ :first |
        self insertionSortFrom: first below: (first + shortRun min: self size) keeping: inOrder ].
      self size <= shortRun ifTrue: [ ^self ].
      spare := Array new: self size.
      start := 0.
      [ start < self size ] whileTrue: [ | end |
        end := start + cachedRun min: self size.
        self mergeRunsOf: shortRun from: start below: end using: spare keeping: inOrder.
        start := end ].
      self mergeRunsOf: cachedRun from: 0 below: self size using: spare keeping: inOrder.
      self ]
    insertionSortFrom:below:keeping: (private) -> [ :start :end :inOrder |
      start + 1 to: end - 1 do: [ :index | | element hole |
        element := self at: index.
        hole := index.
        [ hole = start or: [ inOrder value: (self at: hole - 1) value: element ] ]
          whileFalse: [ self at: hole put: (self at: hole - 1). hole := hole - 1 ].
        self at: hole put: element ] ]
    mergeRunsOf:from:below:using:keeping: (private) -> [ :shortest :first :limit :spare :inOrder |
      | source target width |
      source := self.
      target := spare.
      width := shortest.
      [ width < (limit - first) ] whileTrue: [ | start merged |
        start := first.
        [ start < limit ] whileTrue: [ | middle end |
          middle := start + width min: limit.
          end := middle + width min: limit.
          source mergeFrom: start and: middle below: end into: target keeping: inOrder.
          start := end ].
        merged := target.
        target := source.
        source := merged.
        width := width * 2 ].
      source == self ifFalse: [ source bulkCopy: limit - first from: first into: self at: first ] ]
    foresee: (private) -> [ :index |
      index < self size ifTrue: [ Runtime prefetch: (self at: index) ] ]
    mergeFrom:and:below:into:keeping: (private) -> [ :start :middle :end :target :inOrder |
      | left right next |
      left := next := start.
      right := middle.
      [ left < middle and: [ right < end ] ] whileTrue: [ | earlier later |
        end - start > cachedRun ifTrue: [ self foresee: left + 6; foresee: right + 6 ].
        earlier := self at: left.
        later := self at: right.
        (inOrder value: earlier value: later)
          ifTrue: [ target at: next put: earlier. left := left + 1 ]
          ifFalse: [ target at: next put: later. right := right + 1 ].
        next := next + 1 ].
      left < middle
        ifTrue: [ self bulkCopy: middle - left from: left into: target at: next ]
        ifFalse: [ self bulkCopy: end - right from: right into: target at: next ] ]
  } }
}
