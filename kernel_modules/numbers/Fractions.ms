{ module 'Fractions'
  { use 'Standard' }

  "The exact quotient of two integers, such as `1 / 3`. It is in lowest terms, with a denominator
  above 1: a whole result is an Integer."
  Fraction -> {
    class { refines Number }
    instance { behavior
      { numerator numerator: (private) } -> variable
      { denominator denominator: (private) } -> variable

      + -> [ :addend | addend addedToFraction: self ]
      - -> [ :subtrahend | subtrahend subtractedFromFraction: self ]
      * -> [ :factor | factor multipliedByFraction: self ]
      / -> [ :divisor | divisor dividingFraction: self ]
      negated -> [ Fraction lowest: self numerator negated over: self denominator ]
      reciprocal -> [ Fraction lowest: self denominator * self sign over: self numerator abs ]

      < -> [ :other | (other excessOfFraction: self) < 0.0 ]
      <= -> [ :other | (other excessOfFraction: self) <= 0.0 ]
      > -> [ :other | (other excessOfFraction: self) > 0.0 ]
      >= -> [ :other | (other excessOfFraction: self) >= 0.0 ]
      = -> [ :other | other isNumber and: [ (other excessOfFraction: self) = 0.0 ] ]
      hash -> [
        "Over a power of two, the hash of the Float that the receiver may equal."
        self denominator isPowerOfTwo
          ifTrue: [ self asFloat hash ]
          ifFalse: [ (self numerator hash * 31 + self denominator hash) hash ] ]

      isFraction -> [ true ]
      isPowerOfTwo -> [ self numerator = 1 and: [ self denominator isPowerOfTwo ] ]
      sign -> [ self numerator sign ]
      reduced -> [ self ]
      truncated -> [ self numerator quo: self denominator ]
      floor -> [ self numerator // self denominator ]
      rounded -> [ self numerator * 2 + (self denominator * self sign) quo: self denominator * 2 ]
      asFloat -> [ "The nearest Float." self numerator asFloatOver: self denominator ]

      printOn: -> [ :stream |
        stream nextPut: $(; print: self numerator; nextPut: $/.
        stream print: self denominator; nextPut: $) ]

      addedToInteger: -> [ :integer |
        "Internal."
        Fraction lowest: integer * self denominator + self numerator over: self denominator ]
      subtractedFromInteger: -> [ :integer |
        "Internal."
        Fraction lowest: integer * self denominator - self numerator over: self denominator ]
      multipliedByInteger: -> [ :integer | "Internal." self times: integer over: 1 ]
      dividingInteger: -> [ :integer | "Internal." integer * self reciprocal ]
      excessOfInteger: -> [ :integer |
        "Internal."
        (integer * self denominator - self numerator) asFloat ]

      addedToFraction: -> [ :fraction |
        "Internal."
        self plus: fraction numerator over: fraction denominator ]
      subtractedFromFraction: -> [ :fraction |
        "Internal."
        fraction plus: self numerator negated over: self denominator ]
      multipliedByFraction: -> [ :fraction |
        "Internal."
        self times: fraction numerator over: fraction denominator ]
      dividingFraction: -> [ :fraction | "Internal." fraction * self reciprocal ]
      excessOfFraction: -> [ :fraction |
        "Internal."
        (fraction numerator * self denominator - (self numerator * fraction denominator)) asFloat ]

      addedToFloat: -> [ :float | "Internal." float + self asFloat ]
      subtractedFromFloat: -> [ :float | "Internal." float - self asFloat ]
      multipliedByFloat: -> [ :float | "Internal." float * self asFloat ]
      dividingFloat: -> [ :float | "Internal." float / self asFloat ]
      excessOfFloat: -> [ :float |
        "Internal."
        float isFinite ifTrue: [ self excessOfFraction: float asFraction ] ifFalse: [ float ] ]

      "These two cancel before they multiply, which keeps the operands of gcd: short."
      plus:over: (private) -> [ :top :bottom | | shared sum common |
        shared := self denominator gcd: bottom.
        sum := self numerator * (bottom // shared) + (top * (self denominator // shared)).
        common := sum gcd: shared.
        Fraction lowest: sum // common over: self denominator // shared * (bottom // common) ]
      times:over: (private) -> [ :top :bottom | | first second |
        first := self numerator gcd: bottom.
        second := top gcd: self denominator.
        Fraction
          lowest: self numerator // first * (top // second)
          over: self denominator // second * (bottom // first) ]
    }
    class { behavior
      numerator:denominator: -> [ :top :bottom |
        "The quotient in lowest terms, which is an Integer if it is whole."
        top asInteger / bottom asInteger ]
      reducing:over: -> [ :top :bottom | | common |
        "Internal. The arguments are integers, and the second is not zero."
        common := (top gcd: bottom) * bottom sign.
        self lowest: top // common over: bottom // common ]
      lowest:over: (private) -> [ :top :bottom |
        bottom = 1 ifTrue: [ ^top ].
        self basicNew numerator: top; denominator: bottom; yourself ]
      new -> [ Error signal: 'make a Fraction by dividing one integer by another' ]
    }
  }

  { extend Integer instance { behavior
    asFloatOver: -> [ :divisor | | scale |
      "Internal. The Float nearest to the quotient by a positive integer."
      (self abs <= Float maxExactInteger and: [ divisor <= Float maxExactInteger ])
        ifTrue: [ ^self asFloat / divisor asFloat ].
      self < 0 ifTrue: [ ^(self negated asFloatOver: divisor) negated ].
      "Scale the quotient to 53 bits, or to as many as a denormal has, so as to round once."
      scale := 53 - self highBitOfMagnitude + divisor highBitOfMagnitude.
      (self bitShift: scale - 53) >= divisor ifTrue: [ scale := scale - 1 ].
      scale := scale min: 1074.
      (self << (scale max: 0) nearestEvenQuotient: divisor << (scale negated max: 0)) asFloat
        timesTwoPower: scale negated ]
    nearestEvenQuotient: (private) -> [ :divisor | | quotient excess |
      quotient := self // divisor.
      excess := self - (quotient * divisor) * 2 - divisor.
      (excess > 0 or: [ excess = 0 and: [ quotient odd ] ])
        ifTrue: [ quotient + 1 ]
        ifFalse: [ quotient ] ]
  } }

  { extend Number instance { behavior
    approximationWithDenominatorUpTo: -> [ :limit | | rest top bottom lastTop lastBottom |
      "Internal. The last convergent of an exact number's continued fraction within the limit."
      top := self floor. bottom := 1. lastTop := 1. lastBottom := 0.
      rest := self - top.
      [ rest isZero ] whileFalse: [ | term nextTop nextBottom |
        term := rest reciprocal floor.
        rest := rest reciprocal - term.
        nextTop := term * top + lastTop. nextBottom := term * bottom + lastBottom.
        nextBottom > limit ifTrue: [ ^top / bottom ].
        lastTop := top. lastBottom := bottom. top := nextTop. bottom := nextBottom ].
      top / bottom ]
  } }
}
