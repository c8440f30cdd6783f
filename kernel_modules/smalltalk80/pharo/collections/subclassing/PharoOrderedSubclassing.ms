"What subclasses of OrderedCollection and SortedCollection inherit. A slot is an index of `array`."
{ module 'PharoOrderedSubclassing'
  { use 'Standard' }
  { use 'PharoSequenceSubclassing' }

  "The elements lie in `array`, from the slot `firstIndex` to the slot `lastIndex`."
  OrderedCollectionForSubclasses -> {
    class { refines OrderedCollection SequenceableCollectionForSubclasses }
    instance { behavior
      { _array _array: } -> variable
      { _firstIndex _firstIndex: } -> variable
      { _lastIndex _lastIndex: } -> variable

      setCollection: -> [ :storage | self _array: storage; reset; yourself ]
      setContents: -> [ :elements |
        self _array: elements; _firstIndex: 1; _lastIndex: elements size; yourself ]
      collector -> [ self _array ]
      reset -> [ self resetTo: 1 ]
      resetTo: -> [ :slot | self _firstIndex: slot; _lastIndex: slot - 1; yourself ]
      postCopy -> [ self _array: self _array copy. self ]

      size -> [ self count ]
      capacity -> [ self _array size ]
      at: -> [ :index | self _array at_: (self slotAt: index) ]
      at:put: -> [ :index :element | self _array at_: (self slotAt: index) put: element ]
      replaceFrom:to:with:startingAt: -> [ :start :stop :source :sourceStart | | elements |
        elements := source == self ifTrue: [ self stored ] ifFalse: [ source ].
        start to: stop do: [ :index |
          self at: index put: (elements at: index - start + sourceStart) ].
        self ]
      bulkCopy:from:into:at: -> [ :count :start :target :targetStart | false ]
      find: -> [ :target | self slotOf: target ifAbsent: [ self errorNotFound: target ] ]

      do: -> [ :block |
        self _firstIndex to: self _lastIndex do: [ :slot | block value: (self _array at_: slot) ].
        self ]
      reverseDo: -> [ :block | self stored reverseDo: block. self ]
      asArray -> [ self stored ]
      collect: -> [ :block | self transformed: (self stored collect: block) ]
      reversed -> [ self transformed: self stored reversed ]
      ofSize:filledBy: -> [ :size :block | self transformed: ((0 to: size - 1) collect: block) ]
      select: -> [ :predicate | self copyEmptyWith: (self stored select: predicate) ]
      reject: -> [ :predicate | self copyEmptyWith: (self stored reject: predicate) ]
      copyEmpty -> [ self species new ]
      copyFrom:to: -> [ :start :stop | self shallowCopy postCopyFrom: start + 1 to: stop + 1 ]
      postCopyFrom:to: -> [ :start :stop |
        self setContents: (self class arrayType
          withAll: ((start to: stop) collect: [ :index |
            self _array at_: (self slotAt: index - 1) ])) ]
      resultSpecies -> [ self speciesForTransform ]
      sort: -> [ :sortBlock |
        self _array
          replaceFrom_: self _firstIndex to: self _lastIndex with: (self stored sort: sortBlock).
        self ]

      addAll: -> [ :elements | self addAllLast: elements ]
      addLast: -> [ :element | self storeLast: element ]
      storeLast: -> [ :element |
        "Internal."
        self _lastIndex = self _array size ifTrue: [ self makeRoomAtLast ].
        self _array at_: (self _lastIndex: self _lastIndex + 1) put: element ]
      addFirst: -> [ :element |
        self _firstIndex = 1 ifTrue: [ self makeRoomAtFirst ].
        self _array at_: (self _firstIndex: self _firstIndex - 1) put: element ]
      add:beforeIndex: -> [ :element :index | self insert: element at: index ]
      add:afterIndex: -> [ :element :index | self insert: element at: index + 1 ]
      add:before: -> [ :element :successor | self insert: element before: (self find: successor) ]
      add:after: -> [ :element :predecessor |
        self insert: element before: (self find: predecessor) + 1 ]
      insert:at: (private) -> [ :element :index |
        (index between: 0 and: self count) ifFalse: [ ^self errorSubscriptBounds: index + 1 ].
        self insert: element before: self _firstIndex + index ]
      insert:before: -> [ :element :slot | | following hole |
        following := self _lastIndex - slot + 1.
        self storeLast: element.
        hole := self _lastIndex - following.
        self _array
          replaceFrom_: hole + 1 to: self _lastIndex with: self _array startingAt: hole;
          at_: hole put: element ]

      removeFirst -> [ self emptyCheck; vacate: (self _firstIndex: self _firstIndex + 1) - 1 ]
      removeLast -> [ self emptyCheck; vacate: (self _lastIndex: self _lastIndex - 1) + 1 ]
      removeAt: -> [ :index | | element |
        element := self at: index.
        self removeIndex_: self _firstIndex + index.
        element ]
      remove:ifAbsent: -> [ :element :absentBlock |
        self removeIndex_: (self slotOf: element ifAbsent: [ ^absentBlock value ]).
        element ]
      removeIndex: -> [ :slot |
        "Counted from 0, like all selectors that have a marked twin."
        self _array
          replaceFrom: slot to: self _lastIndex - 2 with: self _array startingAt: slot + 1.
        self vacate: self _lastIndex; _lastIndex: self _lastIndex - 1; yourself ]
      removeAllSuchThat: -> [ :predicate |
        self setContents: (self class arrayType withAll: (self stored reject: predicate)) ]
      removeAll -> [ self setCollection: (self class arrayType new: self _array size) ]

      makeRoomAtFirst -> [
        self count * 2 < self _array size
          ifTrue: [ self moveTo: self _array size // 2 + 1 inArrayOf: self _array size ]
          ifFalse: [ self growAtFirst ] ]
      makeRoomAtLast -> [
        self count * 2 < self _lastIndex
          ifTrue: [ self moveTo: self _firstIndex // 2 inArrayOf: self _array size ]
          ifFalse: [ self growAtLast ] ]
      growAtFirst -> [
        self moveTo: self _firstIndex + self growth inArrayOf: self _array size + self growth ]
      growAtLast -> [ self moveTo: self _firstIndex inArrayOf: self _array size + self growth ]
      compact -> [ self moveTo: self _firstIndex inArrayOf: self _lastIndex ]
      growth (private) -> [ self _array size max: 1 ]
      moveTo:inArrayOf: (private) -> [ :first :capacity | | last storage |
        last := first + self count - 1.
        storage := self class arrayType new: capacity.
        storage replaceFrom_: first to: last with: self _array startingAt: self _firstIndex.
        self _array: storage; _firstIndex: first; _lastIndex: last; yourself ]

      count (private) -> [ self _lastIndex - self _firstIndex + 1 ]
      stored (private) -> [ (self _array copyFrom_: self _firstIndex to: self _lastIndex) asArray ]
      slotAt: (private) -> [ :index |
        (index isInteger and: [ index >= 0 and: [ index < self count ] ])
          ifTrue: [ self _firstIndex + index ]
          ifFalse: [ self errorSubscriptBounds: index + 1 ] ]
      slotOf:ifAbsent: (private) -> [ :target :absentBlock |
        self _firstIndex to: self _lastIndex do: [ :slot |
          target = (self _array at_: slot) ifTrue: [ ^slot ] ].
        absentBlock value ]
      vacate: (private) -> [ :slot | | element |
        element := self _array at_: slot.
        self _array at_: slot put: self _array defaultElement.
        element ]
      transformed: (private) -> [ :elements | | result |
        result := self speciesForTransform new: elements size.
        elements do: [ :each | result addLast: each ].
        result ]
      copyEmptyWith: (private) -> [ :elements | | result |
        result := self copyEmpty.
        elements do: [ :each | result addNoSort: each ].
        result ]
    }
    class { behavior
      new -> [ self new: 10 ]
      new: -> [ :capacity | self basicNew setCollection: (self arrayType new: capacity) ]
      new:withAll: -> [ :size :element |
        self basicNew setContents: (self arrayType new: size withAll: element) ]
      ofSize: -> [ :size | (self new: size) setContents: (self arrayType new: size) ]
    }
  }

  "A SortedCollection on `array`, in the order of `sortBlock`."
  SortedCollectionForSubclasses -> {
    class { refines SortedCollection OrderedCollectionForSubclasses }
    instance { behavior
      { _sortBlock _sortBlock: } -> variable

      sortBlock -> [ self _sortBlock ]
      sortBlock: -> [ :block | self _sortBlock: block. self isEmpty ifFalse: [ self reSort ]. self ]
      sorts:before: -> [ :left :right |
        (self _sortBlock ifNil: [ ^left <= right ]) value: left value: right ]
      reSort -> [ self sort: self _firstIndex to: self _lastIndex ]
      sort:to: -> [ :first :last | | sorted |
        sorted := (self _array copyFrom_: first to: last)
          sort: [ :left :right | self sorts: left before: right ].
        self _array replaceFrom_: first to: last with: sorted.
        self ]

      add: -> [ :element | super insert: element before: (self indexForInserting: element) ]
      addAll: -> [ :elements |
        elements size * 3 > self size
          ifTrue: [ elements do: [ :each | self addNoSort: each ]. self reSort ]
          ifFalse: [ elements do: [ :each | self add: each ] ].
        elements ]
      addNoSort: -> [ :element | self storeLast: element ]
      insert:before: -> undefined
      indexForInserting: -> [ :element |
        self _firstIndex + (self partitionIndex: [ :each | self sorts: each before: element ]) ]
      copyFrom:to: -> alias OrderedCollectionForSubclasses copyFrom:to:
    }
    class { behavior
      withAll: -> [ :elements | (self new: elements size) addAll: elements; yourself ]
    }
  }
}
