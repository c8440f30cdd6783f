"GNU Smalltalk's numbers: rounding, bits, digits, and the coercion that subclasses of Number use."
{ module 'GnuNumbers'
  { use 'Standard' }

  { extend Object instance { behavior
    asInteger_ -> [ self asInteger ]
  } }

  { extend Number instance { behavior
    asInteger_ -> [ self rounded ]
    asFraction_ -> [ self asFraction ]
    asScaledDecimal_: -> [ :scale | self asFraction_ asScaledDecimal: scale ]
    asFloatD -> [ self asFloat ]
    asFloatE -> [ self asFloat ]
    asFloatQ -> [ self asFloat ]
    asString_ -> [ self displayString_ ]
    isExact -> [ self isFloat not ]
    isRational -> [ self isInteger or: [ self isFraction ] ]
    sqrt_ -> [ "Always a Float." self asFloat sqrt_ ]
    ln_ -> [ self asFloat ln_ ]
    log_ -> [ self ln_ / Float ln10 ]
    degreesToRadians -> [ self asFloat / 57.29577951308232 ]
    radiansToDegrees -> [ self asFloat * 57.29577951308232 ]
    arcSinh -> [ self arSinh ]
    arcCosh -> [ self arCosh ]
    arcTanh -> [ self arTanh ]
    closeTo: -> [ :other |
      other isNumber and: [
        self
          closeTo: other
          precision: (self * other = 0 ifTrue: [ 1 ] ifFalse: [ self abs max: other abs ])
            / 10000 ] ]
    positiveDifference: -> [ :other | self - other max: self zero ]
    withSignOf: -> [ :model | self sign: model ]
    to:collect: -> [ :stop :block | (self to: stop) collect: block ]
    to:by:collect: -> [ :stop :step :block | (self to: stop by: step) collect: block ]
    zeroDivide -> [ ZeroDivide signalWithDividend: self ]
    arithmeticError: -> [ :text | ArithmeticError signal: text ]

    "Of two numbers, the one of greater generality converts the other."
    generality -> abstract
    coerce: -> [ :number | number ]
    zero -> [ self coerce: 0 ]
    unity -> [ self coerce: 1 ]
    retry:coercing: -> [ :selector :other |
      self coercing: other do: [ :left :right | left perform: selector with: right ] ]
    retryRelationalOp:coercing: -> [ :selector :other | self retry: selector coercing: other ]
    retrySumCoercing: -> [ :other | self coercing: other do: [ :left :right | left + right ] ]
    retryDifferenceCoercing: -> [ :other |
      self coercing: other do: [ :left :right | left - right ] ]
    retryMultiplicationCoercing: -> [ :other |
      self coercing: other do: [ :left :right | left * right ] ]
    retryDivisionCoercing: -> [ :other | self coercing: other do: [ :left :right | left / right ] ]
    retryEqualityCoercing: -> [ :other |
      other isNumber and: [ self coercing: other do: [ :left :right | left = right ] ] ]
    retryInequalityCoercing: -> [ :other | (self retryEqualityCoercing: other) not ]
    adaptToNumber:andSend: -> [ :number :selector | number retry: selector coercing: self ]
    adaptToFloat:andSend: -> [ :float :selector | self adaptToNumber: float andSend: selector ]
    coercing:do: (private) -> [ :other :operation |
      self generality > other generality
        ifTrue: [ ^operation value: self value: (self coerce: other) ].
      self generality < other generality
        ifTrue: [ ^operation value: (other coerce: self) value: other ].
      self error: 'numbers of the same generality cannot be coerced' ]
  } }

  { extend Integer
    instance { behavior
      generality -> [ self isSmallInteger ifTrue: [ 100 ] ifFalse: [ 200 ] ]
      coerce: -> [ :number | number truncated ]
      isSmallInteger -> [ self between: Integer smallest and: Integer largest ]
      asScaledDecimal_: -> [ :scale | self asScaledDecimal: 0 ]
      divExact: -> [ :divisor | self quo: divisor ]
      binomial: -> [ :count | self take: count ]
      isBitSet: -> [ :position | (self bitAt: position) = 1 ]
      setBit: -> [ :position | self bitAt: position put: 1 ]
      clearBit: -> [ :position | self bitAt: position put: 0 ]

      radix_: -> [ :radix | radix printString, 'r', (self printString: radix) ]
      printStringRadix_: -> [ :radix | self radix_: radix ]
      storeOn_:base: -> [ :stream :radix | stream nextPutAll: (self radix_: radix). self ]
      displayString: -> [ :radix | self printString: radix ]
      printPaddedWith_:to: -> [ :filler :width | self printPaddedWith_: filler to: width base: 10 ]
      printPaddedWith_:to:base: -> [ :filler :width :radix |
        "The sign comes before any filler."
        self < 0 ifTrue: [ ^'-', (self negated printPaddedWith: filler to: width - 1 base: radix) ].
        self printPaddedWith: filler to: width base: radix ]
      printOn:paddedWith:to: -> [ :stream :filler :width |
        self printOn: stream paddedWith: filler to: width base: 10 ]
      printOn:paddedWith:to:base: -> [ :stream :filler :width :radix |
        stream nextPutAll: (self printPaddedWith_: filler to: width base: radix).
        self ]
    }
    class { behavior
      name -> [ self name: #SmallInteger if: Integer ]
      coerce: -> [ :number | number truncated ]
      bits -> [ 61 ]
      largest -> [ 16r3FFFFFFFFFFFFFFF ]
      smallest -> [ -16r4000000000000000 ]
    }
  }

  { extend Fraction instance { behavior
    generality -> [ 300 ]
    coerce: -> [ :number | number asFraction ]
    printOn_: -> [ :stream | stream print: self numerator; nextPut: $/; print: self denominator ]
  } }

  { extend ScaledDecimal instance { behavior
    generality -> [ 250 ]
    coerce: -> [ :number | number asFraction_ asScaledDecimal: self scale ]
    * -> [ :factor |
      factor isFloat ifTrue: [ ^self asFloat * factor ].
      (factor isKindOf: ScaledDecimal) ifFalse: [ ^self coerce: self asFraction * factor ].
      self asFraction * factor asFraction asScaledDecimal: (self scale max: factor scale) ]
    displayOn_: -> [ :stream | | unit |
      "The places beyond the scale are cut off."
      unit := 10 raisedTo: self scale.
      self negative ifTrue: [ stream nextPut: $- ].
      (self asFraction abs * unit) truncated / unit
        printOn: stream showingDecimalPlaces: self scale ]
    printOn_: -> [ :stream | stream display_: self; nextPut: $s; print: self scale ]
  } }
}
