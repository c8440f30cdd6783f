"Sequences that grow at either end."
{ module 'OrderedCollections'
  { use 'Standard' }
  ExtensibleSequence (private) -> { from 'CollectionProtocols' }
  ElementwiseArithmetic (private) -> { from 'CollectionProtocols' }

  "A sequence that grows and shrinks. Access by index takes constant time, and so, amortised, do
  adding and removing at either end."
  OrderedCollection -> {
    class { refines SequenceableCollection ExtensibleSequence ElementwiseArithmetic }
    instance { behavior
      "The `tally` elements lie in `storage` from `offset` on. All other slots are nil."
      { storage (private) storage: (private) } -> variable
      { offset (private) offset: (private) } -> variable
      { tally (private) tally: (private) } -> variable

      size -> [ self tally ]
      capacity -> [ self storage size ]
      at: -> [ :index |
        (index isInteger and: [ index >= 0 and: [ index < self tally ] ])
          ifTrue: [ self storage at: self offset + index ]
          ifFalse: [ SubscriptOutOfBounds signalFor: index ] ]
      at:put: -> [ :index :element |
        (index isInteger and: [ index >= 0 and: [ index < self tally ] ])
          ifTrue: [ self storage at: self offset + index put: element ]
          ifFalse: [ SubscriptOutOfBounds signalFor: index ] ]
      do: -> [ :block |
        "If the block changes the receiver, this takes at most as many steps as there
        were elements."
        0 to: self tally - 1 do: [ :index |
          index < self tally ifFalse: [ ^self ].
          block value: (self storage at: self offset + index) ].
        self ]
      select: -> [ :predicate | | result |
        result := self copyEmpty.
        self select: predicate thenDo: [ :each | result add: each ].
        result ]
      asArray -> [ self storage copyFrom: self offset to: self offset + self tally - 1 ]
      copyWith: -> [ :element | self copy add: element; yourself ]
      , -> [ :elements | self copy addAll: elements; yourself ]
      postCopy -> [ self storage: self storage copy. self ]

      addLast: -> [ :element |
        self offset + self tally = self storage size ifTrue: [ self makeRoomAtEnd ].
        self storage at: self offset + self tally put: element.
        self tally: self tally + 1.
        element ]
      addFirst: -> [ :element |
        self offset = 0 ifTrue: [ self makeRoomAtFront ].
        self offset: self offset - 1; tally: self tally + 1.
        self storage at: self offset put: element ]
      add:beforeIndex: -> [ :element :index | | slot |
        (self spans: 0 from: index) ifFalse: [ ^SubscriptOutOfBounds signalFor: index ].
        self offset + self tally = self storage size ifTrue: [ self makeRoomAtEnd ].
        slot := self offset + index.
        self move: self tally - index from: slot to: slot + 1; tally: self tally + 1.
        self storage at: slot put: element ]

      removeFirst -> [ | element |
        self tally = 0 ifTrue: [ ^CollectionIsEmpty signalWith: self ].
        element := self vacate: self offset.
        self offset: self offset + 1; tally: self tally - 1.
        element ]
      removeLast -> [
        self tally = 0 ifTrue: [ ^CollectionIsEmpty signalWith: self ].
        self tally: self tally - 1; vacate: self offset + self tally ]
      removeAt: -> [ :index | | slot element |
        (self spans: 1 from: index) ifFalse: [ ^SubscriptOutOfBounds signalFor: index ].
        index = 0 ifTrue: [ ^self removeFirst ].
        slot := self offset + index.
        element := self storage at: slot.
        self tally: self tally - 1; move: self tally - index from: slot + 1 to: slot.
        self vacate: self offset + self tally.
        element ]
      removeAll -> [ self clearWithCapacity: 4 ]

      replaceFrom:to:with:startingAt: -> [ :start :stop :source :sourceStart |
        stop < start ifTrue: [ ^self ].
        (self spans: stop - start + 1 from: start) ifFalse: [
          ^SubscriptOutOfBounds signalFor: (start < 0 ifTrue: [ start ] ifFalse: [ stop ]) ].
        self storage
          replaceFrom: self offset + start
          to: self offset + stop
          with: source
          startingAt: sourceStart.
        self ]
      bulkCopy:from:into:at: -> [ :count :start :target :targetStart |
        (self spans: count from: start) and: [
          self storage bulkCopy: count from: self offset + start into: target at: targetStart ] ]

      clearWithCapacity: (private) -> [ :capacity |
        self storage: (Array new: capacity); offset: 0; tally: 0; yourself ]
      growToSize: (private) -> [ :size |
        "A subclass's `new:` may have given less room than was asked for."
        self storage size < (self offset + size) ifTrue: [ self clearWithCapacity: size ].
        self tally: size; yourself ]
      spans:from: (private) -> [ :count :start |
        start isInteger and: [ start >= 0 and: [ start + count <= self tally ] ] ]
      vacate: (private) -> [ :slot | | element |
        element := self storage at: slot.
        self storage at: slot put: nil.
        element ]
      move:from:to: (private) -> [ :count :slot :newSlot |
        self storage bulkCopy: count from: slot into: self storage at: newSlot ]
      makeRoomAtEnd (private) -> [
        self offset > self growth
          ifTrue: [ self recenter ]
          ifFalse: [ self growWithOffset: self offset ] ]
      makeRoomAtFront (private) -> [
        self storage size - self tally > self growth
          ifTrue: [ self recenter ]
          ifFalse: [ self growWithOffset: self growth ] ]
      growth (private) -> [ self tally < 8 ifTrue: [ 8 ] ifFalse: [ self tally ] ]
      growWithOffset: (private) -> [ :newOffset | | larger |
        larger := Array new: self storage size + self growth.
        self storage bulkCopy: self tally from: self offset into: larger at: newOffset.
        self storage: larger; offset: newOffset ]
      recenter (private) -> [ | old new |
        "Leaves room at both ends, so that adding at each in turn does not slide to and fro."
        old := self offset.
        new := (self storage size - self tally) // 2.
        self move: self tally from: old to: new; offset: new.
        old to: old + self tally - 1 do: [ :slot |
          (slot < new or: [ slot >= (new + self tally) ]) ifTrue: [ self vacate: slot ] ] ]
    }
    class { behavior
      basicNew -> [ super basicNew clearWithCapacity: 0 ]
      new -> [ self new: 4 ]
      new: -> [ :capacity |
        "An empty collection with room for that many elements."
        super basicNew clearWithCapacity: capacity ]
      ofSize: -> [ :size | (self new: size) growToSize: size ]
    }
  }

  "A last-in, first-out collection. Its first element is the top."
  Stack -> {
    class { refines OrderedCollection }
    instance { behavior
      push: -> [ :element | self addFirst: element ]
      pop -> [ self removeFirst ]
      top -> [ self emptyCheck; first ]
    }
  }
}
