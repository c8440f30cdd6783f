"What Pharo has on sequences, beyond the library, and its arrays of numbers."
{ module 'PharoSequences'
  { use 'Standard' }

  { extend SequenceableCollection
    instance { behavior
      copyLast: -> [ :count | self last: count ]
      takeFirst: -> [ :count | "At most that many." self first: (count min: self size) ]
      copyGrownBy: -> [ :count | self grownBy: count ]
      trim: -> [ :predicate | self trimBoth: predicate ]
      lastIndexOf:startingAt: -> [ :target :start |
        self lastIndexOf_: target startingAt: start ifAbsent: [ 0 ] ]
      copyUpToSubCollection: -> [ :part |
        self first: (self indexOfSubCollection: part startingAt: 0 ifAbsent: [ self size ]) ]
      splitOnFirst: -> [ :separator | { self copyUpTo: separator. self copyAfter: separator } ]
      lastIndexOfAnyOf:startingAt:ifAbsent: -> [ :targets :start :absentBlock | | index |
        index := self findLast_: [ :each | targets includes: each ] startingAt: start.
        index = 0 ifTrue: [ absentBlock value ] ifFalse: [ index ] ]
      findBinaryIndex:do:ifNone: -> [ :compare :block :noneBlock | | before |
        "The last block may take the indices between which the element would lie."
        block value: (self findBinaryIndex_: compare ifNone: [
          before := self partitionIndex: [ :each | (compare value: each) > 0 ].
          ^noneBlock cull: before cull: before + 1 ]) ]
      findBinary:do:ifNone: -> [ :compare :block :noneBlock |
        self
          findBinaryIndex: compare
          do: [ :index | block value: (self at_: index) ]
          ifNone: [ :before :after |
            noneBlock
              cull: (self at_: before ifAbsent: [ nil ])
              cull: (self at_: after ifAbsent: [ nil ]) ] ]

      bind: -> [ :block | block valueWithArguments: self asArray ]
      collect:from:to: -> [ :block :start :stop | (self copyFrom_: start to: stop) collect: block ]
      with:with:collect: -> [ :second :third :block |
        self withIndexCollect: [ :each :index |
          block value: each value: (second at: index) value: (third at: index) ] ]
      with:inject:into: -> [ :other :initial :block | | result |
        result := initial.
        self with: other do: [ :mine :its | result := block value: result value: mine value: its ].
        result ]
      selectWithIndex: -> [ :predicate | self withIndexSelect_: predicate ]
      paddedWith:do: -> [ :other :block |
        "Like `with:do:`, with nil for what the shorter sequence lacks."
        0 to: (self size max: other size) - 1 do: [ :index |
          block
            value: (self at: index ifAbsent: [ nil ]) value: (other at: index ifAbsent: [ nil ]) ].
        self ]
      withIndexDo:separatedBy: -> [ :block :separatorBlock |
        self withIndexDo_: [ :each :index |
          index > 1 ifTrue: [ separatorBlock value ].
          block value: each value: index ] ]
      overlappingPairsWithIndexDo: -> [ :block |
        1 to: self size - 1 do: [ :index |
          block value: (self at: index - 1) value: (self at: index) value: index ].
        self ]
      groupsDo: -> [ :block | self groupsOf: block numArgs atATimeDo: block ]
      groupsCollect: -> [ :block | self groupsOf: block numArgs atATimeCollect: block ]
      piecesCutWhere:do: -> [ :predicate :block | (self piecesCutWhere: predicate) do: block. self ]
      aggregateRuns: -> [ :block |
        "The longest runs of elements for which the block answers the same."
        (self piecesCutWhere: [ :left :right |
          (block value: left) ~= (block value: right) ]) asArray ]
      asDigitsToPower:do: -> [ :count :block |
        "Evaluates the block with every sequence of that many elements, in the same Array."
        self fill: (Array new: count) from: 0 do: block.
        self ]
      fill:from:do: (private) -> [ :digits :position :block |
        position = digits size ifTrue: [ ^block value: digits ].
        self do: [ :each |
          digits at: position put: each.
          self fill: digits from: position + 1 do: block ] ]

      reduce: -> [ :block | self reduceLeft: block ]
      reduceLeft: -> [ :block | | result step |
        "A block of more than two arguments takes the result so far and several elements."
        (block isBlock and: [ block numArgs > 2 ]) ifFalse: [ ^self fold: block ].
        step := block numArgs - 1.
        result := self emptyCheck first.
        1 to: self size - 1 by: step do: [ :start |
          result := block
            valueWithArguments: { result }, (self copyFrom: start to: start + step - 1) ].
        result ]

      +* -> [ :matrix | matrix preMultiplyByArray: self ]
      cumsum -> [ self scan: [ :sum :each | sum + each ] ]
      closeTo: -> [ :other |
        self size = other size and: [
          (self asArray with: other collect: [ :mine :its | mine closeTo: its ])
            allSatisfy: [ :each | each ] ] ]
      preMultiplyByArray: -> [ :row |
        (row with: self collect: [ :left :right | left * right ]) sum ]
      @ -> [ :others | self with: others collect: [ :x :y | x @ y ] ]
      readStreamFrom:to: -> [ :start :stop | ReadStream on_: self from: start to: stop ]
    }
    class { behavior
      streamContents:limitedTo: -> [ :writer :limit | | all |
        all := self streamContents: writer.
        all first: (all size min: limit) ]
      << -> [ :writer | self streamContents: writer ]
    }
  }

  { extend OrderedCollection instance { behavior
    reset -> [ self removeAll ]
    find: -> [ :target | (self indexOfExisting: target) + 1 ]
    insert:before: -> [ :element :index | self add_: element beforeIndex: index ]
    at:ifAbsentPut: -> [ :index :block |
      "Grows to that size if need be. nil counts as absent."
      [ self size < index ] whileTrue: [ self addLast: nil ].
      (self at_: index) ifNil: [ self at_: index put: block value ] ]
    addAllFirstUnlessAlreadyPresent: -> [ :elements |
      self addAllFirst: (elements reject: [ :each | self includes: each ]).
      elements ]
  } }

  { extend LinkedList instance { behavior
    linkOf: -> [ :element | self linkAt: (self indexOfExisting: element) ]
    removeLink: -> [ :link | self removeAt: (self indexOfLink: link). link ]
    add:afterLink: -> [ :element :link | self add: element afterIndex: (self indexOfLink: link) ]
    add:beforeLink: -> [ :element :link | self add: element beforeIndex: (self indexOfLink: link) ]
    indexOfLink: (private) -> [ :link |
      self keys detect: [ :index | (self linkAt: index) == link ] ]
  } }

  { extend Interval instance { behavior
    extent -> [ self stop - self start ]
  } }

  { extend ByteArray instance { behavior
    byteAt: -> [ :index | self at_: index ]
    byteAt:put: -> [ :index :byte | self at_: index put: byte ]
    byteSize -> [ self size ]
    bitXor: -> [ :other | self with: other collect: [ :left :right | left bitXor: right ] ]
    unsignedShortAt:bigEndian: -> [ :index :bigEndian |
      self unsigned: 2 at: index bigEndian: bigEndian ]
    unsignedLongAt:bigEndian: -> [ :index :bigEndian |
      self unsigned: 4 at: index bigEndian: bigEndian ]
    shortAt:bigEndian: -> [ :index :bigEndian |
      ((self unsignedShortAt: index bigEndian: bigEndian) bitXor: 16r8000) - 16r8000 ]
    longAt:bigEndian: -> [ :index :bigEndian |
      ((self unsignedLongAt: index bigEndian: bigEndian) bitXor: 16r80000000) - 16r80000000 ]
    unsignedShortAt:put:bigEndian: -> [ :index :number :bigEndian |
      self unsigned: 2 at: index put: number bigEndian: bigEndian ]
    unsignedLongAt:put:bigEndian: -> [ :index :number :bigEndian |
      self unsigned: 4 at: index put: number bigEndian: bigEndian ]
    unsigned:at:bigEndian: (private) -> [ :size :index :bigEndian | | bytes |
      bytes := self copyFrom_: index to: index + size - 1.
      (bigEndian ifTrue: [ bytes ] ifFalse: [ bytes reversed ]) asInteger ]
    unsigned:at:put:bigEndian: (private) -> [ :size :index :number :bigEndian | | bytes |
      bytes := number asByteArrayOfSize: size.
      bigEndian ifFalse: [ bytes reverseInPlace ].
      self replaceFrom_: index to: index + size - 1 with: bytes.
      number ]
  } }

  "Internal. An Array of one kind of number, at first zeros."
  NumberArray (private) -> {
    class { refines Array }
    instance { behavior
      "The number that is stored in place of the argument."
      storable: -> abstract
      at:put: -> [ :index :number | super at: index put: (self storable: number). number ]
      replaceFrom:to:with:startingAt: -> [ :start :stop :source :sourceStart | | numbers |
        numbers := Array new: stop - start + 1.
        numbers replaceFrom: 0 to: stop - start with: source startingAt: sourceStart.
        numbers keysAndValuesDo: [ :index :number | self at: start + index put: number ].
        self ]
      isArray -> [ false ]
    }
    class { behavior
      new: -> [ :size | (super new: size) atAllPut: 0; yourself ]
    }
  }

  IntegerArray -> {
    class { refines NumberArray }
    instance { behavior
      storable: -> [ :number |
        (number isInteger and: [ number between: -16r80000000 and: 16r7FFFFFFF ])
          ifTrue: [ number ]
          ifFalse: [ self errorImproperStore ] ]
    }
  }

  WordArray -> {
    class { refines NumberArray }
    instance { behavior
      storable: -> [ :number |
        (number isInteger and: [ number between: 0 and: 16rFFFFFFFF ])
          ifTrue: [ number ]
          ifFalse: [ self errorImproperStore ] ]
    }
  }

  Float32Array -> {
    class { refines NumberArray }
    instance { behavior
      storable: -> [ :number | number asFloat roundedToSinglePrecision ]
    }
  }

  Float64Array -> {
    class { refines NumberArray }
    instance { behavior
      storable: -> [ :number | number asFloat ]
    }
  }

  { extend Collection instance { behavior
    asIntegerArray -> [ IntegerArray withAll: self ]
    asWordArray -> [ WordArray withAll: self ]
    asFloatArray -> [ self asFloat32Array ]
    asFloat32Array -> [ Float32Array withAll: self ]
    asFloat64Array -> [ Float64Array withAll: self ]
  } }
}
