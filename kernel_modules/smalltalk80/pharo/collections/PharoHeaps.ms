"Pharo's Heap, which can tell its elements where they lie. It replaces the library's tree."
{ module 'PharoHeaps'
  { use 'Standard' }

  { extend Heap
    instance { behavior
      "A binary tree in the first `tally` slots: the children of i are at 2i and 2i + 1."
      { _array _array: } -> variable
      { _tally _tally: } -> variable
      { _sortBlock _sortBlock: } -> variable
      { _indexUpdateBlock _indexUpdateBlock: } -> variable

      setCollection: -> [ :storage | self setCollection: storage tally: 0 ]
      setCollection:tally: -> [ :storage :count | self _array: storage; _tally: count; yourself ]
      postCopy -> [ self _array: self _array copy. self ]
      array -> [ self _array ]
      size -> [ self _tally ]
      first -> [ self emptyCheck; at_: 1 ]
      at_: -> [ :index |
        index > self _tally ifTrue: [ ^self errorSubscriptBounds: index ].
        self _array at_: index ]
      do: -> [ :block |
        1 to: self _tally do: [ :slot |
          slot > self _tally ifTrue: [ ^self ].
          block value: (self _array at_: slot) ].
        self ]

      sortBlock -> [ self _sortBlock ]
      sortBlock: -> [ :block | self _sortBlock: block; reSort; yourself ]
      sorts:before: -> [ :left :right |
        (self _sortBlock ifNil: [ ^left <= right ]) value: left value: right ]
      indexUpdateBlock: -> [ :block |
        "The block takes each element that moves, and its new index."
        self _indexUpdateBlock: block; yourself ]
      reSort -> [ self _tally // 2 to: 1 by: -1 do: [ :slot | self downHeap: slot ]. self ]
      sorted -> [ self sorted: [ :left :right | self sorts: left before: right ] ]
      fullySort -> [ self sorted withIndexDo_: [ :each :slot | self put: each in: slot ]. self ]

      add: -> [ :element |
        self _tally = self _array size ifTrue: [ self grow ].
        self raise: element from: (self _tally: self _tally + 1).
        element ]
      grow -> [ self _array: (self _array grownBy: (self _tally max: 5)); yourself ]
      trim -> [ self _array: (self _array first: self _tally); yourself ]
      removeFirst -> [ self emptyCheck; privateRemoveAt: 1 ]
      remove:ifAbsent: -> [ :element :absentBlock |
        self withIndexDo_: [ :each :slot | each = element ifTrue: [ ^self privateRemoveAt: slot ] ].
        absentBlock value ]
      removeAll -> [ self setCollection: (Array new: 4) ]
      removeAt_: -> [ :index | self at_: index; privateRemoveAt: index ]
      privateRemoveAt: -> [ :slot | | removed last |
        removed := self _array at_: slot.
        last := self _array at_: self _tally.
        self _array at_: self _tally put: nil.
        slot > (self _tally: self _tally - 1)
          ifFalse: [ self raise: last from: (self sinkHole: slot) ].
        removed ]

      upHeap: -> [ :slot | self raise: (self _array at_: slot) from: slot. self ]
      downHeap: -> [ :slot | | element hole child |
        element := self _array at_: slot.
        hole := slot.
        [ (child := self firstChildOf: hole) > self _tally
            or: [ self sorts: element before: (self _array at_: child) ] ]
          whileFalse: [ self put: (self _array at_: child) in: hole. hole := child ].
        self put: element in: hole; yourself ]
      sinkHole: (private) -> [ :slot | | hole child |
        "Down to a leaf. What fills it seldom rises far, so this halves the comparisons."
        hole := slot.
        [ (child := self firstChildOf: hole) > self _tally ]
          whileFalse: [ self put: (self _array at_: child) in: hole. hole := child ].
        hole ]
      raise:from: (private) -> [ :element :slot | | hole parent |
        hole := slot.
        [ hole > 1 and: [
            self sorts: element before: (parent := self _array at_: (hole bitShift: -1)) ] ]
          whileTrue: [ self put: parent in: hole. hole := hole bitShift: -1 ].
        self put: element in: hole ]
      firstChildOf: (private) -> [ :slot | | left |
        "The one that sorts first."
        left := slot + slot.
        (left < self _tally
            and: [ self sorts: (self _array at_: left + 1) before: (self _array at_: left) ])
          ifTrue: [ left + 1 ]
          ifFalse: [ left ] ]
      put:in: (private) -> [ :element :slot |
        self _array at_: slot put: element.
        self _indexUpdateBlock ifNotNil: [ :block | block value: element value: slot ] ]
    }
    class { behavior
      basicNew -> [ super basicNew setCollection: #() ]
      new: -> [ :capacity | self basicNew setCollection: (Array new: capacity) ]
      withAll: -> [ :elements | self withAll: elements sortBlock: nil ]
      withAll:sortBlock: -> [ :elements :block |
        (self basicNew setCollection: elements asNewArray tally: elements size) sortBlock: block ]
    }
  }
}
