"Sequences that hold their elements in indexed state."
{ module 'Arrays'
  { use 'Standard' }
  Runtime (private) -> { from 'Runtime' }
  ElementwiseArithmetic (private) -> { from 'CollectionProtocols' }

  "A sequence whose size is given when it is made. A subclass declares the indexed state
  `{ size size: | at: at:put: }` of whichever kind it needs."
  ArrayedCollection -> {
    class { refines SequenceableCollection }
    instance { behavior
      replaceFrom:to:with:startingAt: -> [ :start :stop :source :sourceStart |
        (source bulkCopy: stop - start + 1 from: sourceStart into: self at: start)
          ifTrue: [ self ]
          ifFalse: [ super replaceFrom: start to: stop with: source startingAt: sourceStart ] ]
      bulkCopy:from:into:at: -> [ :count :start :target :targetStart |
        Runtime copy: count from: self at: start to: target at: targetStart ]
    }
    class { behavior
      new: -> [ :size |
        "An instance with that many blank elements."
        self basicNew: size ]
      with: -> [ :first | (self new: 1) at: 0 put: first; yourself ]
      with:with: -> [ :first :second | (self new: 2) at: 0 put: first; at: 1 put: second; yourself ]
      with:with:with: -> [ :first :second :third |
        (self new: 3) at: 0 put: first; at: 1 put: second; at: 2 put: third; yourself ]
      withAll: -> [ :elements | | result next |
        result := self new: elements size.
        next := 0.
        elements do: [ :each | result at: next put: each. next := next + 1 ].
        result ]
    }
  }

  "A sequence of any objects, at first nil. `#(1 $a)` is an immutable Array, and `{ a. b }` makes
  a new one."
  Array -> {
    class { refines ArrayedCollection ElementwiseArithmetic }
    instance { behavior
      { size size: | at: at:put: } -> variable

      atAllPut: -> primitive [ :element | super atAllPut: element ]

      isArray -> [ true ]
      asArray -> [ self class == Array ifTrue: [ self ] ifFalse: [ super asArray ] ]
      isLiteral -> [ self class == Array and: [ self allSatisfy: [ :each | each isLiteral ] ] ]
      isSelfEvaluating -> [
        self class == Array and: [ self allSatisfy: [ :each | each isSelfEvaluating ] ] ]
      printOn: -> [ :stream |
        "As a literal or in braces if that would read back, and otherwise like other collections."
        self isLiteral ifTrue: [ stream nextPut: $#. ^self printElementsOn: stream ].
        self isSelfEvaluating ifFalse: [ ^super printOn: stream ].
        stream nextPut: ${.
        self printOn: stream delimiter: '. '.
        stream nextPut: $}.
        self ]
      storeOn: -> [ :stream |
        self isLiteral ifTrue: [ ^self printOn: stream ].
        self class == Array ifFalse: [ ^super storeOn: stream ].
        self storeElementsOn: stream; yourself ]
    }
    class { behavior
      new:withAll: -> [ :size :element |
        self == Array ifFalse: [ ^super new: size withAll: element ].
        (self ofUnfilledSize: size) atAllPut: element; yourself ]
      "Internal. The sender sets every element before any is read, so none need be taken for nil."
      ofUnfilledSize: -> primitive [ :size | Runtime cannotInstantiate: self size: size ]
    }
  }

  "A sequence of integers from 0 to 255, at first 0. `#[1 2]` is an immutable ByteArray."
  ByteArray -> {
    class { refines ArrayedCollection }
    instance { behavior
      { size size: | at: at:put: } -> binary

      asByteArray -> [ self ]
      asInteger -> [
        "The bytes as an unsigned number, the most significant first."
        self inject: 0 into: [ :number :byte | number * 256 + byte ] ]
      hex -> [
        "Two lowercase hexadecimal digits for each byte."
        | digits |
        digits := String new: self size * 2.
        self keysAndValuesDo: [ :index :byte |
          digits at: index * 2 put: ('0123456789abcdef' at: byte // 16).
          digits at: index * 2 + 1 put: ('0123456789abcdef' at: byte \\ 16) ].
        digits ]
      isLiteral -> [ self class == ByteArray ]
      printOn: -> [ :stream |
        self isLiteral ifFalse: [ ^super printOn: stream ].
        stream nextPutAll: '#['.
        self printOn: stream delimiter: ' '.
        stream nextPut: $].
        self ]
      storeOn: -> [ :stream |
        self isLiteral ifTrue: [ self printOn: stream ] ifFalse: [ super storeOn: stream ] ]
    }
    class { behavior
      readHexFrom: -> [ :digits |
        "The inverse of `hex`, in either case."
        self withAll: (digits pairsCollect: [ :high :low |
          (self valueOfDigit: high) * 16 + (self valueOfDigit: low) ]) ]
      valueOfDigit: (private) -> [ :digit |
        '0123456789abcdef' indexOf: digit ifAbsent: [
          10 + ('ABCDEF' indexOf: digit ifAbsent: [ ^self error: 'not a hexadecimal digit' ]) ] ]
    }
  }

  { extend Object instance { behavior
    isSelfEvaluating -> [
      "Whether `printString` is an expression that gives an equal object."
      self isLiteral or: [ self isNumber or: [ self isPoint ] ] ]
  } }
}
