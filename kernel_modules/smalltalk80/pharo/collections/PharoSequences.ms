"What Pharo has on sequences, beyond the library."
{ module 'PharoSequences'
  { use 'Standard' }
  ElementwiseArithmetic (private) -> { from 'CollectionProtocols' }

  { extend SequenceableCollection instance { behavior
    anyOne -> [ self first ]
    errorOutOfBounds -> [ SubscriptOutOfBounds signal: 'indices are out of bounds' ]
    truncatedToSize: -> [ :limit |
      self size > limit ifTrue: [ self first: limit ] ifFalse: [ self ] ]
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
    indexOf:ifAbsent:using: -> [ :target :absentBlock :matches |
      self indexOf: target startingAt: 1 ifAbsent: absentBlock using: matches ]
    indexOf:startingAt:ifAbsent:using: -> [ :target :start :absentBlock :matches | | index |
      index := self findFirst_: [ :each | matches value: each value: target ] startingAt: start.
      index = 0 ifTrue: [ absentBlock value ] ifFalse: [ index ] ]
    findBinary:ifNone: -> [ :compare :noneBlock |
      self findBinary: compare do: [ :found | found ] ifNone: noneBlock ]
    findBinaryIndex_:ifNone: -> [ :compare :noneBlock |
      self findBinaryIndex: compare do: [ :found | found ] ifNone: noneBlock ]
    findBinaryIndex:do:ifNone: -> [ :compare :block :noneBlock | | before |
      "The last block may take the indices between which the element would lie."
      block value: 1
        + (self findBinaryIndex: compare ifNone: [
          before := self partitionIndex: [ :each | (compare value: each) > 0 ].
          ^noneBlock cull: before cull: before + 1 ]) ]
    findBinary:do:ifNone: -> [ :compare :block :noneBlock |
      self
        findBinaryIndex: compare
        do: [ :index | block value: (self at_: index) ]
        ifNone: [ :before :after |
          noneBlock
            cull: (self at_: before ifAbsent: [ nil ]) cull: (self at_: after ifAbsent: [ nil ]) ] ]

    bind: -> [ :block | block valueWithArguments: self asArray ]
    collect:from:to: -> [ :block :start :stop |
      stop + 1 < start ifTrue: [ self errorOutOfBounds ].
      (self copyFrom_: start to: stop) collect: block ]
    with:do: -> [ :other :block |
      "The other need only have the keys from 1 to its size."
      self size = other size ifFalse: [ ^SizeMismatch signalFor: self and: other ].
      1 to: self size do: [ :index | block value: (self at: index - 1) value: (other at_: index) ].
      self ]
    with:collect: -> [ :other :block |
      self size = other size ifFalse: [ ^SizeMismatch signalFor: self and: other ].
      self ofSize: self size filledBy: [ :index |
        block value: (self at: index) value: (other at_: index + 1) ] ]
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

    fold: -> [ :block | self emptyCheck. super fold: block ]
    reduce: -> [ :block | self reduceLeft: block ]
    reduceLeft: -> [ :block | | result step |
      "A block of more than two arguments takes the result so far and several elements."
      (block isBlock and: [ block numArgs > 2 ]) ifFalse: [ self emptyCheck. ^super fold: block ].
      step := block numArgs - 1.
      result := self emptyCheck first.
      1 to: self size - 1 by: step do: [ :start |
        result := block
          valueWithArguments: { result }, (self copyFrom: start to: start + step - 1) ].
      result ]
    reduceRight: -> [ :block | | result step |
      step := block isBlock ifTrue: [ block numArgs - 1 ] ifFalse: [ 1 ].
      result := self emptyCheck last.
      self size - 2 to: 0 by: step negated do: [ :stop |
        result := step = 1
          ifTrue: [ block value: (self at: stop) value: result ]
          ifFalse: [
            block
              valueWithArguments: (self copyFrom: stop - step + 1 to: stop) asArray, { result } ] ].
      result ]

    polynomialEval: -> [ :x |
      "The elements are the coefficients, the constant first."
      self reduceRight: [ :coefficient :higher | higher * x + coefficient ] ]
    +* -> [ :matrix | matrix preMultiplyByArray: self ]
    cumsum -> [ self scan: [ :sum :each | sum + each ] ]
    preMultiplyByArray: -> [ :row |
      self size = 1 ifTrue: [ row * self first ] ifFalse: [ self errorSizeMismatch ] ]
    @ -> [ :others | self with: others collect: [ :x :y | x @ y ] ]
    asStringWithCr -> [ self asMultilineString ]
  } }

  "Any operand but a number or a sequence says for itself how it combines with a collection."
  { extend ElementwiseArithmetic instance { behavior
    + -> [ :operand | self combineWith: operand named: #+ by: [ :left :right | left + right ] ]
    - -> [ :operand | self combineWith: operand named: #- by: [ :left :right | left - right ] ]
    * -> [ :operand | self combineWith: operand named: #* by: [ :left :right | left * right ] ]
    / -> [ :operand | self combineWith: operand named: #/ by: [ :left :right | left / right ] ]
    combineWith:named:by: (private) -> [ :operand :selector :block |
      operand isNumber ifTrue: [ ^self collect: [ :each | block value: each value: operand ] ].
      (operand isKindOf: SequenceableCollection)
        ifTrue: [ self with: operand collect: block ]
        ifFalse: [ operand adaptToCollection: self andSend: selector ] ]
  } }

  { extend ArrayedCollection
    instance { behavior
      add: -> undefined
      remove:ifAbsent: -> undefined
      removeAll -> undefined
      defaultElement -> [ nil ]
      fillFrom:with: -> [ :source :block | | next |
        next := 0.
        source do: [ :each | self at_: (next := next + 1) put: (block value: each) ].
        self ]
      storeOn: -> [ :stream | | changed |
        changed := self keys_ reject: [ :index | (self at_: index) = self defaultElement ].
        stream
          nextPutAll: '((';
          nextPutAll: self class name;
          nextPutAll: ' new: ';
          print: self size.
        stream nextPut: $).
        changed do: [ :index |
          stream nextPutAll: ' at: '; print: index; nextPutAll: ' put: '; store: (self at_: index).
          stream nextPut: $; ].
        stream nextPutAll: (changed isEmpty ifTrue: [ ')' ] ifFalse: [ ' yourself)' ]).
        self ]
    }
    class { behavior
      with:withAll: -> [ :first :rest | self withAll: { first }, rest ]
    }
  }

  { extend Array instance { behavior
    recursiveDo: -> [ :block |
      self do: [ :each | block value: each. each isArray ifTrue: [ each recursiveDo: block ] ] ]
    shouldBePrintedAsLiteral -> [ self isLiteral ]
    printAsLiteralFormOn: -> [ :stream | stream nextPut: $#. self printElementsOn: stream ]
    printAsSelfEvaluatingFormOn: -> [ :stream |
      stream nextPut: ${.
      self printOn: stream delimiter: '. '.
      stream nextPut: $}.
      self ]
  } }
}
