"What Cuis has on objects, numbers, collections and dates, and Pharo has not."
{ module 'CuisProtocol'
  { use 'Pharo' }
  RunningProgram (private) -> { from 'Program' }

  { extend Object instance { behavior
    is: -> [ :kind |
      "Whether the receiver's class, or one above it, has that name."
      self class withAllSuperclasses anySatisfy: [ :each | each name = kind ] ]
    shouldNotHappen -> [ self error: 'Should not happen' ]
    print -> [ Transcript showCr: self printString. self ]
  } }

  { extend Message instance { behavior
    keywords_ -> [ self selector keywords_ ]
    hasRightNumberOfArguments -> [ self numArgs = self selector numArgs ]
  } }

  { extend Number instance { behavior
    isComplex -> [ false ]
    mod: -> [ :divisor | "Euclid's remainder, which is never negative." self \\ divisor abs ]
    div: -> [ :divisor | self - (self mod: divisor) // divisor ]
    printStringFractionDigits: -> [ :count | self printShowingDecimalPlaces: count ]
    printOn:fractionDigits: -> [ :stream :count |
      stream nextPutAll: (self printStringFractionDigits: count).
      self ]
  } }

  { extend Float instance { behavior
    floatsAwayFrom: -> [ :other | other asFloat rank - self rank ]
    isWithin:floatsFrom: -> [ :count :other | (self floatsAwayFrom: other) abs <= count ]
    rank (private) -> [
      "Its place in the order of all Floats, counted from zero."
      self abs asIEEE64BitWord * (self < 0 ifTrue: [ -1 ] ifFalse: [ 1 ]) ]
  } }

  { extend ZeroDivide instance { behavior
    signalReceiver:selector:argument: -> [ :receiver :selector :argument |
      self dividend: receiver; signal ]
  } }

  { extend Collection instance { behavior
    groupBy: -> [ :keyBlock | self groupedBy: keyBlock ]
    groupBy:having: -> [ :keyBlock :test | (self groupBy: keyBlock) select: test ]
    product: -> [ :block | self inject: 1 into: [ :product :each | product * (block value: each) ] ]
    average:ifEmpty: -> [ :block :emptyBlock |
      self isEmpty ifTrue: [ emptyBlock value ] ifFalse: [ (self sum: block) / self size ] ]
  } }

  { extend SequenceableCollection instance { behavior
    penultimate -> [ self at_: self size - 1 ]
    antepenultimate -> [ self at_: self size - 2 ]
    penultimateIfAbsent: -> [ :block | self at_: self size - 1 ifAbsent: block ]
    antepenultimateIfAbsent: -> [ :block | self at_: self size - 2 ifAbsent: block ]
    lastIfEmpty: -> [ :block | self at_: self size ifAbsent: block ]
    firstAvailable: -> [ :count | self first: (count min: self size) ]
    lastAvailable: -> [ :count | self last: (count min: self size) ]
    with:anySatisfy: -> [ :others :test |
      self with: others do: [ :mine :its | (test value: mine value: its) ifTrue: [ ^true ] ].
      false ]
    with:allSatisfy: -> [ :others :test |
      (self with: others anySatisfy: [ :mine :its | (test value: mine value: its) not ]) not ]
    indexOfAnyIn:startingAt:ifAbsent: -> [ :wanted :start :absentBlock |
      start to: self size do: [ :index | (wanted includes: (self at_: index)) ifTrue: [ ^index ] ].
      absentBlock value ]
  } }

  { extend PositionableStream instance { behavior
    upTo:delimiterIsTerminator: -> [ :delimiter :isTerminator | | start piece |
      "With no terminator ahead, it answers nil and stays where it was."
      start := self position.
      piece := self upTo: delimiter.
      (isTerminator and: [ self position - start = piece size ]) ifFalse: [ ^piece ].
      self position: start.
      nil ]
  } }

  { extend Date instance { behavior  yearNumber -> [ self year ] } }

  { extend RunningProgram instance { behavior
    platformName -> [ self os platformName ]
    addToStartUpList:after: -> [ :class :earlier | self addToStartUpList: class ]
  } }
}
