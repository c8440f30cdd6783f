"Stable sorting. A sort block tells whether its first argument may precede its second; ties keep
their order whether it is written with `<` or with `<=`."
{ module 'Sorting'
  { use 'Standard' }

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
    mergeSortKeeping: (private) -> [ :inOrder | | source target width |
      "Sorts short runs by insertion, then merges ever longer ones to and fro between two arrays."
      width := 8.
      0 to: self size - 1 by: 8 do: [ :start |
        self insertionSortFrom: start below: (start + 8 min: self size) keeping: inOrder ].
      self size <= width ifTrue: [ ^self ].
      source := self.
      target := Array new: self size.
      [ width < self size ] whileTrue: [ | merged |
        merged := source mergeRunsOf: width into: target keeping: inOrder.
        target := source.
        source := merged.
        width := width * 2 ].
      source ]
    insertionSortFrom:below:keeping: (private) -> [ :start :end :inOrder |
      start + 1 to: end - 1 do: [ :index | | element hole |
        element := self at: index.
        hole := index.
        [ hole = start or: [ inOrder value: (self at: hole - 1) value: element ] ]
          whileFalse: [ self at: hole put: (self at: hole - 1). hole := hole - 1 ].
        self at: hole put: element ] ]
    mergeRunsOf:into:keeping: (private) -> [ :width :target :inOrder | | start |
      start := 0.
      [ start < self size ] whileTrue: [ | middle end |
        middle := start + width min: self size.
        end := middle + width min: self size.
        self mergeFrom: start and: middle below: end into: target keeping: inOrder.
        start := end ].
      target ]
    mergeFrom:and:below:into:keeping: (private) -> [ :start :middle :end :target :inOrder |
      | left right next |
      left := next := start.
      right := middle.
      [ left < middle and: [ right < end ] ] whileTrue: [ | earlier later |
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
