{ module 'Floats'
  { use 'Standard' }

  "An IEEE 754 number of double precision. Division by zero signals ZeroDivide; overflow answers
  an infinity. Comparisons with integers and fractions are exact."
  Float -> {
    class { refines Number }
    instance { behavior
      + -> primitive [ :addend | addend addedToFloat: self ]
      - -> primitive [ :subtrahend | subtrahend subtractedFromFloat: self ]
      * -> primitive [ :factor | factor multipliedByFloat: self ]
      / -> primitive [ :divisor | divisor dividingFloat: self ]
      negated -> primitive
      abs -> primitive
      "The receiver times 2 to the power of an integer."
      timesTwoPower: -> primitive

      < -> primitive [ :other | (other excessOfFloat: self) < 0.0 ]
      <= -> primitive [ :other | (other excessOfFloat: self) <= 0.0 ]
      > -> primitive [ :other | (other excessOfFloat: self) > 0.0 ]
      >= -> primitive [ :other | (other excessOfFloat: self) >= 0.0 ]
      = -> primitive [ :other | other isNumber and: [ (other excessOfFloat: self) = 0.0 ] ]
      ~= -> [ :other | (self = other) not ]
      hash -> [
        (self isFinite and: [ self = self truncated ])
          ifTrue: [ self truncated hash ]
          ifFalse: [ self asIEEE64BitWord hash ] ]

      isFloat -> [ true ]
      isLiteral -> [ self isFinite ]
      isNaN -> [ self ~= self ]
      isFinite -> [ self - self = 0.0 ]
      isInfinite -> [ self abs > Float fmax ]
      isPowerOfTwo -> [ self isFinite and: [ self significand = 1.0 ] ]
      signBit -> [
        "1 if the receiver is negative or is -0.0, else 0."
        (self < 0.0 or: [ self = 0.0 and: [ self asIEEE64BitWord > 0 ] ])
          ifTrue: [ 1 ]
          ifFalse: [ 0 ] ]

      truncated -> primitive [ self refuseConversion ]
      floor -> primitive [ self refuseConversion ]
      rounded -> [ | almostHalf |
        almostHalf := 0.49999999999999994.
        "Adding 0.5 itself would carry the float just below it up to 1."
        (self < 0.0 ifTrue: [ self - almostHalf ] ifFalse: [ self + almostHalf ]) truncated ]
      integerPart -> [ self isFinite ifTrue: [ self truncated asFloat ] ifFalse: [ self ] ]
      round: -> [ :places |
        self isFinite ifFalse: [ ^self ].
        self copySignTo: (self asFraction round: places) asFloat ]
      refuseConversion (private) -> [ DomainError signal: 'an infinity or NaN has no exact value' ]

      asFloat -> [ self ]
      asFraction -> [ | scale |
        "The exact value, as an Integer or a Fraction."
        self isFinite ifFalse: [ ^self refuseConversion ].
        scale := 52 - self exponent.
        scale <= 0 ifTrue: [ ^self truncated ].
        (self timesTwoPower: scale) truncated / (1 << scale) ]
      asMinimalDecimalFraction -> [ | exact places |
        "The Fraction with the fewest decimal places that converts back to the receiver."
        exact := self asFraction.
        places := self isZero ifTrue: [ 0 ] ifFalse: [ -1 - self abs log floor ].
        [ (exact round: places) asFloat = self ] whileFalse: [ places := places + 1 ].
        exact round: places ]
      asApproximateFraction -> [
        "The closest convergent of the receiver's continued fraction with a denominator of at
        most 10^10: 0.3333333333333333 gives 1/3."
        self asFraction approximationWithDenominatorUpTo: 10000000000 ]

      "The receiver's 64 bits as a natural number. All NaNs answer the same."
      asIEEE64BitWord -> primitive
      exponent -> [ | biased |
        "The power of two of the leading binary digit; -1 for zero."
        self = 0.0 ifTrue: [ ^-1 ].
        biased := self abs asIEEE64BitWord >> 52.
        biased = 0 ifTrue: [ (self timesTwoPower: 64) exponent - 64 ] ifFalse: [ biased - 1023 ] ]
      significand -> [ self timesTwoPower: self exponent negated ]
      significandAsInteger -> [ (self abs / self ulp) truncated ]
      ulp -> [
        "The value of the last binary digit."
        self isFinite ifFalse: [ ^self abs ].
        self = 0.0 ifTrue: [ ^Float fmin ].
        (1.0 timesTwoPower: self exponent - 52) max: Float fmin ]
      successor -> [
        "The next greater Float."
        self = 0.0 ifTrue: [ ^Float fmin ].
        self < Float infinity ifFalse: [ ^self ].
        Float fromIEEE64Bit: self asIEEE64BitWord + self sign ]
      predecessor -> [ "The next smaller Float." self negated successor negated ]

      "The fewest digits that read back as the receiver: 0.1, 100.0, 1.0e16, 1.0e-5."
      printString -> primitive
      printOn: -> [ :stream | stream nextPutAll: self printString ]

      addedToFloat: -> [ :float | "Internal." float + self ]
      subtractedFromFloat: -> [ :float | "Internal." float - self ]
      multipliedByFloat: -> [ :float | "Internal." float * self ]
      dividingFloat: -> [ :float |
        "Internal. Sent only to the divisor that the primitive refuses: zero."
        ZeroDivide signalWithDividend: float ]
      excessOfFloat: -> [ :float |
        "Internal."
        float = self ifTrue: [ 0.0 ] ifFalse: [ float - self ] ]

      addedToInteger: -> [ :integer | "Internal." integer asFloat + self ]
      subtractedFromInteger: -> [ :integer | "Internal." integer asFloat - self ]
      multipliedByInteger: -> [ :integer | "Internal." integer asFloat * self ]
      dividingInteger: -> [ :integer | "Internal." integer asFloat / self ]
      excessOfInteger: -> [ :integer | "Internal." (integer excessOfFloat: self) negated ]

      addedToFraction: -> [ :fraction | "Internal." fraction asFloat + self ]
      subtractedFromFraction: -> [ :fraction | "Internal." fraction asFloat - self ]
      multipliedByFraction: -> [ :fraction | "Internal." fraction asFloat * self ]
      dividingFraction: -> [ :fraction | "Internal." fraction asFloat / self ]
      excessOfFraction: -> [ :fraction | "Internal." (fraction excessOfFloat: self) negated ]
    }
    class { behavior
      "The Float with the low 64 bits of a natural number."
      fromIEEE64Bit: -> primitive

      zero -> [ 0.0 ]
      one -> [ 1.0 ]
      pi -> [ 3.141592653589793 ]
      halfPi -> [ 1.5707963267948966 ]
      twoPi -> [ 6.283185307179586 ]
      e -> [ 2.718281828459045 ]
      infinity -> [ self fmax * 2.0 ]
      negativeInfinity -> [ self infinity negated ]
      nan -> [ self fromIEEE64Bit: 16r7FF8000000000000 ]
      negativeZero -> [ 0.0 negated ]
      epsilon -> [ "The gap between 1.0 and the next Float." 2.220446049250313e-16 ]
      machineEpsilon -> [ self epsilon ]
      fmax -> [ "The largest finite Float." 1.7976931348623157e308 ]
      fmin -> [ "The smallest positive Float." 5.0e-324 ]
      fminDenormalized -> [ self fmin ]
      fminNormalized -> [ 2.2250738585072014e-308 ]
      maxExactInteger -> [ "Every integer up to this one is a Float exactly." 9007199254740992 ]
      precision -> [ "The number of binary digits." 53 ]
      emax -> [ 1023 ]
      emin -> [ -1022 ]
      radix -> [ 2 ]
    }
  }
}
