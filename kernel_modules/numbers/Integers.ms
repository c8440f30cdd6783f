{ module 'Integers'
  { use 'Standard' }

  "A whole number of any size. Bit operations see it in two's complement."
  Integer -> {
    class { refines Number }
    instance { behavior
      + -> primitive [ :addend | addend addedToInteger: self ]
      - -> primitive [ :subtrahend | subtrahend subtractedFromInteger: self ]
      * -> primitive [ :factor | factor multipliedByInteger: self ]
      / -> [ :divisor |
        "Exact: the quotient of two integers is an Integer or a Fraction."
        divisor dividingInteger: self ]
      // -> primitive [ :divisor | divisor floorDividingInteger: self ]
      \\ -> primitive [ :divisor | divisor modulusOfInteger: self ]
      quo: -> primitive [ :divisor | divisor quotientOfInteger: self ]
      rem: -> primitive [ :divisor | divisor remainderOfInteger: self ]

      < -> primitive [ :other | (other excessOfInteger: self) < 0.0 ]
      <= -> primitive [ :other | (other excessOfInteger: self) <= 0.0 ]
      > -> primitive [ :other | (other excessOfInteger: self) > 0.0 ]
      >= -> primitive [ :other | (other excessOfInteger: self) >= 0.0 ]
      = -> primitive [ :other | other isNumber and: [ (other excessOfInteger: self) = 0.0 ] ]
      ~= -> primitive [ :other | (self = other) not ]
      "Has 30 bits, each of which depends on the whole receiver."
      hash -> primitive

      bitAnd: -> primitive [ :mask | self refuseBits ]
      bitOr: -> primitive [ :mask | self refuseBits ]
      bitXor: -> primitive [ :mask | self refuseBits ]
      bitShift: -> primitive [ :count |
        "Shifts left, or right if the count is negative."
        self refuseBits ]
      << -> primitive [ :count | self bitShift: (self shiftCount: count) ]
      >> -> primitive [ :count | self bitShift: 0 - (self shiftCount: count) ]
      "The number of binary digits in the receiver's magnitude; 0 for zero."
      highBitOfMagnitude -> primitive
      refuseBits (private) -> [ Error signal: 'bit operations need integers' ]
      shiftCount: (private) -> [ :count |
        count < 0 ifTrue: [ Error signal: 'the count of << or >> must not be negative' ].
        count ]

      isInteger -> [ true ]
      isFraction -> [ true ]
      isLiteral -> [ true ]
      even -> [ (self bitAnd: 1) = 0 ]
      odd -> [ (self bitAnd: 1) = 1 ]
      numerator -> [ self ]
      denominator -> [ 1 ]
      truncated -> [ self ]
      floor -> [ self ]
      ceiling -> [ self ]
      rounded -> [ self ]
      round: -> [ :places | places >= 0 ifTrue: [ self ] ifFalse: [ super round: places ] ]
      "The nearest Float, or an infinity."
      asFloat -> primitive

      printString: -> primitive [ :radix |
        "The digits in a radix from 2 to 36, with no prefix."
        Error signal: 'a radix must be an integer from 2 to 36' ]
      printString -> [ self printString: 10 ]
      printOn: -> [ :stream | stream nextPutAll: self printString ]

      addedToInteger: -> [ :integer | "Internal." integer + self ]
      subtractedFromInteger: -> [ :integer | "Internal." integer - self ]
      multipliedByInteger: -> [ :integer | "Internal." integer * self ]
      dividingInteger: -> [ :integer |
        "Internal."
        self = 0 ifTrue: [ ^ZeroDivide signalWithDividend: integer ].
        integer \\ self = 0
          ifTrue: [ integer // self ]
          ifFalse: [ Fraction reducing: integer over: self ] ]
      excessOfInteger: -> [ :integer | "Internal." (integer - self) asFloat ]
      "Internal. This and the next three are sent only to the divisor that primitives refuse: 0."
      floorDividingInteger: -> [ :integer | ZeroDivide signalWithDividend: integer ]
      modulusOfInteger: -> [ :integer | "Internal." ZeroDivide signalWithDividend: integer ]
      quotientOfInteger: -> [ :integer | "Internal." ZeroDivide signalWithDividend: integer ]
      remainderOfInteger: -> [ :integer | "Internal." ZeroDivide signalWithDividend: integer ]

      addedToFloat: -> [ :float | "Internal." float + self asFloat ]
      subtractedFromFloat: -> [ :float | "Internal." float - self asFloat ]
      multipliedByFloat: -> [ :float | "Internal." float * self asFloat ]
      dividingFloat: -> [ :float | "Internal." float / self asFloat ]
      "Internal."
      excessOfFloat: -> primitive

      addedToFraction: -> [ :fraction | "Internal." fraction addedToInteger: self ]
      subtractedFromFraction: -> [ :fraction | "Internal." fraction addedToInteger: self negated ]
      multipliedByFraction: -> [ :fraction | "Internal." fraction multipliedByInteger: self ]
      dividingFraction: -> [ :fraction |
        "Internal."
        self = 0 ifTrue: [ ^ZeroDivide signalWithDividend: fraction ].
        Fraction reducing: fraction numerator over: fraction denominator * self ]
      excessOfFraction: -> [ :fraction | "Internal." (fraction excessOfInteger: self) negated ]
    }
    class { behavior
      zero -> [ 0 ]
      one -> [ 1 ]
    }
  }
}
