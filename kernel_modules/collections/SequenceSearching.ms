"Finding elements and runs of elements. A search that finds nothing answers -1."
{ module 'SequenceSearching'
  { use 'Standard' }

  { extend SequenceableCollection instance { behavior
    findFirst: -> [ :predicate |
      "The index of the first element that satisfies the predicate."
      self findFirst: predicate startingAt: 0 ]
    findFirst:startingAt: -> [ :predicate :start |
      start to: self size - 1 do: [ :index |
        (predicate value: (self at: index)) ifTrue: [ ^index ] ].
      -1 ]
    findLast: -> [ :predicate | self findLast: predicate startingAt: self size - 1 ]
    findLast:startingAt: -> [ :predicate :start |
      start to: 0 by: -1 do: [ :index | (predicate value: (self at: index)) ifTrue: [ ^index ] ].
      -1 ]
    detectIndex: -> [ :predicate |
      self detectIndex: predicate ifNone: [ NotFound signalNoMatchIn: self ] ]
    detectIndex:ifNone: -> [ :predicate :noneBlock |
      self found: (self findFirst: predicate) else: noneBlock ]
    found:else: (private) -> [ :index :absentBlock |
      index < 0 ifTrue: [ absentBlock value ] ifFalse: [ index ] ]

    indexOf: -> [ :target | self indexOf: target startingAt: 0 ]
    indexOf:ifAbsent: -> [ :target :absentBlock |
      self found: (self indexOf: target) else: absentBlock ]
    indexOf:startingAt: -> [ :target :start |
      self findFirst: [ :each | each = target ] startingAt: start ]
    indexOf:startingAt:ifAbsent: -> [ :target :start :absentBlock |
      self found: (self indexOf: target startingAt: start) else: absentBlock ]
    indexOfExisting: -> [ :target |
      "Internal."
      self indexOf: target ifAbsent: [ NotFound signalFor: target in: self ] ]
    identityIndexOf: -> [ :target | self findFirst: [ :each | each == target ] ]
    identityIndexOf:ifAbsent: -> [ :target :absentBlock |
      self found: (self identityIndexOf: target) else: absentBlock ]
    lastIndexOf: -> [ :target | self findLast: [ :each | each = target ] ]
    lastIndexOf:ifAbsent: -> [ :target :absentBlock |
      self found: (self lastIndexOf: target) else: absentBlock ]
    lastIndexOf:startingAt:ifAbsent: -> [ :target :start :absentBlock |
      self found: (self findLast: [ :each | each = target ] startingAt: start) else: absentBlock ]
    indexOfAnyOf: -> [ :targets | self indexOfAnyOf: targets startingAt: 0 ]
    indexOfAnyOf:ifAbsent: -> [ :targets :absentBlock |
      self found: (self indexOfAnyOf: targets) else: absentBlock ]
    indexOfAnyOf:startingAt: -> [ :targets :start |
      self findFirst: [ :each | targets includes: each ] startingAt: start ]
    indexOfAnyOf:startingAt:ifAbsent: -> [ :targets :start :absentBlock |
      self found: (self indexOfAnyOf: targets startingAt: start) else: absentBlock ]
    indicesOf: -> [ :target | (0 to: self size - 1) select: [ :index | (self at: index) = target ] ]

    before: -> [ :target | self at: (self indexOfExisting: target) - 1 ]
    before:ifAbsent: -> [ :target :absentBlock |
      self at: (self indexOf: target) - 1 ifAbsent: absentBlock ]
    after: -> [ :target | self at: (self indexOfExisting: target) + 1 ]
    after:ifAbsent: -> [ :target :absentBlock |
      self at: (self indexOf: target ifAbsent: [ ^absentBlock value ]) + 1 ifAbsent: absentBlock ]

    beginsWith: -> [ :prefix | prefix size <= self size and: [ self has: prefix at: 0 ] ]
    endsWith: -> [ :suffix |
      suffix size <= self size and: [ self has: suffix at: self size - suffix size ] ]
    beginsWithAnyOf: -> [ :prefixes | prefixes anySatisfy: [ :each | self beginsWith: each ] ]
    endsWithAnyOf: -> [ :suffixes | suffixes anySatisfy: [ :each | self endsWith: each ] ]
    includesSubCollection: -> [ :part | (self indexOfSubCollection: part) >= 0 ]
    indexOfSubCollection: -> [ :part | self indexOfSubCollection: part startingAt: 0 ]
    indexOfSubCollection:startingAt: -> [ :part :start |
      "Where a run of elements first occurs. An empty run occurs nowhere."
      part isEmpty ifTrue: [ ^-1 ].
      start to: self size - part size do: [ :index |
        (self has: part at: index) ifTrue: [ ^index ] ].
      -1 ]
    indexOfSubCollection:startingAt:ifAbsent: -> [ :part :start :absentBlock |
      self found: (self indexOfSubCollection: part startingAt: start) else: absentBlock ]

    partitionIndex: -> [ :predicate | | low high |
      "Internal. By bisection, how many elements satisfy a predicate that holds only of a prefix."
      low := 0.
      high := self size.
      [ low < high ] whileTrue: [ | middle |
        middle := low + high bitShift: -1.
        (predicate value: (self at: middle))
          ifTrue: [ low := middle + 1 ]
          ifFalse: [ high := middle ] ].
      low ]
    findBinaryIndex:ifNone: -> [ :compare :noneBlock | | index |
      "Searches a sorted sequence. The block answers 0 for the element wanted, a negative number
      if that lies before the one it is given, and a positive number if after."
      index := self partitionIndex: [ :each | (compare value: each) > 0 ].
      (index < self size and: [ (compare value: (self at: index)) = 0 ])
        ifTrue: [ index ]
        ifFalse: [ noneBlock value ] ]
    findBinaryIndex: -> [ :compare |
      self findBinaryIndex: compare ifNone: [ NotFound signalNoMatchIn: self ] ]
    findBinary:ifNone: -> [ :compare :noneBlock |
      self at: (self findBinaryIndex: compare ifNone: [ ^noneBlock value ]) ]
    findBinary: -> [ :compare | self at: (self findBinaryIndex: compare) ]
  } }
}
