"Collections whose elements have positions: access, enumeration and change in place."
{ module 'Sequences'
  { use 'Standard' }

  "Elements at the indices from 0 to `size - 1`. A subclass supplies `size` and `at:`, and
  `at:put:` if it can be changed. Copies are made by sending `ofSize:` to `species` and filling the
  result with `at:put:`, so a subclass either supplies `new:` or answers Array as its species."
  SequenceableCollection -> {
    class { refines Collection IndexedCollection }
    instance { behavior
      size -> abstract
      isSequenceable -> [ true ]

      at:ifAbsent: -> [ :index :absentBlock |
        (index isInteger and: [ index >= 0 and: [ index < self size ] ])
          ifTrue: [ self at: index ]
          ifFalse: [ absentBlock value ] ]
      atWrap: -> [ :index |
        "The element at an index that counts round and round, so that -1 is the last."
        self at: index \\ self size ]
      atWrap:put: -> [ :index :element | self at: index \\ self size put: element ]
      atPin: -> [ :index |
        "The element at the nearest valid index."
        self at: ((index min: self size - 1) max: 0) ]
      atAll: -> [ :indices |
        self ofSize: indices size filledBy: [ :index | self at: (indices at: index) ] ]
      first -> [ self at: 0 ]
      second -> [ self at: 1 ]
      third -> [ self at: 2 ]
      fourth -> [ self at: 3 ]
      fifth -> [ self at: 4 ]
      sixth -> [ self at: 5 ]
      seventh -> [ self at: 6 ]
      eighth -> [ self at: 7 ]
      ninth -> [ self at: 8 ]
      middle -> [ self at: self size // 2 ]
      last -> [ self at: self size - 1 ]
      nextToLast -> [ self atLast: 1 ]
      atLast: -> [ :index |
        "The element at an index counted from the end, where the last is 0."
        self at: self size - 1 - index ]
      atLast:put: -> [ :index :element | self at: self size - 1 - index put: element ]
      atLast:ifAbsent: -> [ :index :absentBlock |
        self at: self size - 1 - index ifAbsent: absentBlock ]

      = -> [ :other |
        "Whether the argument is of the same species and has equal elements in the same order."
        self == other or: [ self species == other species and: [ self hasEqualElements: other ] ] ]
      hasEqualElements: -> [ :other |
        (other isSequenceable and: [ self size = other size ]) and: [ self has: other at: 0 ] ]
      has:at: -> [ :part :start |
        "Internal. Whether the elements from an index on, which must exist, are those of a part."
        0 to: part size - 1 do: [ :index |
          (self at: start + index) = (part at: index) ifFalse: [ ^false ] ].
        true ]
      hash -> [ self inject: self size into: [ :hash :each | (hash + each hash) identityHash ] ]

      do: -> [ :block | self from: 0 to: self size - 1 do: block ]
      from:to:do: -> [ :start :stop :block |
        start to: stop do: [ :index | block value: (self at: index) ].
        self ]
      allButFirstDo: -> [ :block | self from: 1 to: self size - 1 do: block ]
      allButLastDo: -> [ :block | self from: 0 to: self size - 2 do: block ]
      keysAndValuesDo: -> [ :block |
        "Evaluates the block with each index and its element."
        0 to: self size - 1 do: [ :index | block value: index value: (self at: index) ].
        self ]
      withIndexDo: -> [ :block |
        self keysAndValuesDo: [ :index :each | block value: each value: index ] ]
      reverseDo: -> [ :block | self reverseWithIndexDo: [ :each :index | block value: each ] ]
      reverseWithIndexDo: -> [ :block |
        self size - 1 to: 0 by: -1 do: [ :index | block value: (self at: index) value: index ].
        self ]
      with:do: -> [ :other :block |
        "Evaluates the block with the elements at each index. The sizes must agree."
        self size = other size ifFalse: [ ^SizeMismatch signalFor: self and: other ].
        self keysAndValuesDo: [ :index :each | block value: each value: (other at: index) ] ]
      with:with:do: -> [ :second :third :block |
        self size = second size ifFalse: [ ^SizeMismatch signalFor: self and: second ].
        self size = third size ifFalse: [ ^SizeMismatch signalFor: self and: third ].
        self keysAndValuesDo: [ :index :each |
          block value: each value: (second at: index) value: (third at: index) ] ]
      reverseWith:do: -> [ :other :block | self reversed with: other reversed do: block ]

      collect: -> [ :block |
        self ofSize: self size filledBy: [ :index | block value: (self at: index) ] ]
      withIndexCollect: -> [ :block |
        "The block takes an element and its index."
        self ofSize: self size filledBy: [ :index | block value: (self at: index) value: index ] ]
      collectWithIndex: -> [ :block | self withIndexCollect: block ]
      with:collect: -> [ :other :block |
        self size = other size ifFalse: [ ^SizeMismatch signalFor: self and: other ].
        self withIndexCollect: [ :each :index | block value: each value: (other at: index) ] ]
      select: -> [ :predicate | | kept count |
        kept := self resultSpecies ofSize: self size.
        count := 0.
        self select: predicate thenDo: [ :each | kept at: count put: each. count := count + 1 ].
        count = kept size ifTrue: [ kept ] ifFalse: [ kept first: count ] ]
      withIndexSelect: -> [ :predicate |
        self
          atAll: (self keys select: [ :index | predicate value: (self at: index) value: index ]) ]
      scan: -> [ :block | | result |
        "The successive results of `fold:`, beginning with the first element."
        self withIndexCollect: [ :each :index |
          result := index = 0 ifTrue: [ each ] ifFalse: [ block value: result value: each ] ] ]
      reduceLeft: -> [ :block | self fold: block ]
      reduceRight: -> [ :block |
        "Folds from the right: the block takes an element and the result so far."
        self reversed fold: [ :result :each | block value: each value: result ] ]
      ofSize:filledBy: -> [ :size :block | | species result |
        "Internal. A new sequence of the block's value for each index."
        species := self resultSpecies.
        result := species == Array
          ifTrue: [ Array ofUnfilledSize: size ]
          ifFalse: [ species ofSize: size ].
        0 to: size - 1 do: [ :index | result at: index put: (block value: index) ].
        result ]

      copyFrom:to: -> [ :start :stop | | size |
        "The elements from one index to another, both included."
        stop < start ifTrue: [ ^self resultSpecies ofSize: 0 ].
        start < 0 ifTrue: [ ^SubscriptOutOfBounds signalFor: start ].
        stop < self size ifFalse: [ ^SubscriptOutOfBounds signalFor: stop ].
        size := stop - start + 1.
        (self resultSpecies ofSize: size)
          replaceFrom: 0 to: size - 1 with: self startingAt: start;
          yourself ]
      first: -> [ :count | self copyFrom: 0 to: count - 1 ]
      last: -> [ :count | self copyFrom: self size - count to: self size - 1 ]
      , -> [ :suffix | | size |
        suffix isSequenceable ifFalse: [ ^self appendUnordered: suffix ].
        size := self size + suffix size.
        (self resultSpecies ofSize: size)
          replaceFrom: 0 to: self size - 1 with: self startingAt: 0;
          replaceFrom: self size to: size - 1 with: suffix startingAt: 0;
          yourself ]
      appendUnordered: (private) -> [ :suffix |
        suffix isCollection
          ifTrue: [ self, suffix asArray ]
          ifFalse: [
            self error: 'only a collection can be appended, not ', suffix briefDescription ] ]
      copyWith: -> [ :element |
        (self resultSpecies ofSize: self size + 1)
          replaceFrom: 0 to: self size - 1 with: self startingAt: 0;
          at: self size put: element;
          yourself ]
      reversed -> [ | result next |
        result := self resultSpecies ofSize: self size.
        next := 0.
        self reverseDo: [ :each | result at: next put: each. next := next + 1 ].
        result ]
      reverse -> [
        "A reversed copy, like `reversed`."
        self reversed ]

      atAllPut: -> [ :element | self from: 0 to: self size - 1 put: element. self ]
      from:to:put: -> [ :start :stop :element |
        start to: stop do: [ :index | self at: index put: element ].
        element ]
      replace: -> [ :block |
        "Replaces each element with the block's value for it."
        self keysAndValuesDo: [ :index :each | self at: index put: (block value: each) ] ]
      replaceAll:with: -> [ :old :new |
        self keysAndValuesDo: [ :index :each | each = old ifTrue: [ self at: index put: new ] ] ]
      replaceFrom:to:with: -> [ :start :stop :source |
        source size = (stop - start + 1) ifFalse: [ ^SizeMismatch signal: 'sizes do not match' ].
        self replaceFrom: start to: stop with: source startingAt: 0 ]
      replaceFrom:to:with:startingAt: -> [ :start :stop :source :sourceStart | | shift |
        "Copies elements of a source into a range. The source may be the receiver."
        shift := sourceStart - start.
        (source == self and: [ shift < 0 ])
          ifTrue: [
            stop to: start by: -1 do: [ :index | self at: index put: (self at: index + shift) ] ]
          ifFalse: [
            start to: stop do: [ :index | self at: index put: (source at: index + shift) ] ].
        self ]
      reverseInPlace -> [
        0 to: self size // 2 - 1 do: [ :index | self swap: index with: self size - 1 - index ].
        self ]
    }
    class { behavior
      new: -> abstract
      ofSize: -> [ :size |
        "An instance that has that many elements, ready for `at:put:`."
        self new: size ]
      new:withAll: -> [ :size :element | (self ofSize: size) atAllPut: element; yourself ]
    }
  }
}
