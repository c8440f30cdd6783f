"What Pharo has on floats, beyond the library."
{ module 'PharoFloats'
  { use 'Standard' }

  { extend Float
    instance { behavior
      "Pharo's class variables, which extensions read."
      _Pi -> [ Float pi ]
      _Halfpi -> [ Float halfPi ]
      _Twopi -> [ Float twoPi ]
      _ThreePi -> [ Float threePi ]
      _RadiansPerDegree -> [ Float pi / 180.0 ]
      _E -> [ Float e ]
      _Ln2 -> [ 2.0 ln ]
      _Ln10 -> [ 10.0 ln ]
      _Sqrt2 -> [ 2.0 sqrt ]
      _MaxVal -> [ Float fmax ]
      _MaxValLn -> [ Float maxLog ]
      _Infinity -> [ Float infinity ]
      _NegativeInfinity -> [ Float negativeInfinity ]
      _NegativeZero -> [ Float negativeZero ]
      _NaN -> [ Float nan ]

      at_: -> [ :position | self basicAt_: position ]
      basicAt_: -> [ :position |
        "One of the two words of 32 bits, the high one first."
        { self asIEEE64BitWord >> 32. self asIEEE64BitWord bitAnd: 16rFFFFFFFF } at_: position ]
      withWord:put: -> [ :position :word | | words |
        "Internal. What the converter makes of a store into `Float new: 2`."
        words := { self basicAt_: 1. self basicAt_: 2 }.
        words at_: position put: word.
        Float fromIEEE64Bit: words first << 32 + words last ]
      exponent_ -> [ self isFinite ifTrue: [ self exponent ] ifFalse: [ -1 ] ]
      literalEqual: -> [ :other | self == other ]
      reduce -> [ (self closeTo: self rounded) ifTrue: [ self rounded ] ifFalse: [ self ] ]
      safeArcCos -> [ (self min: 1.0 max: -1.0) arcCos ]
      degreeSin -> [ self isFinite ifTrue: [ super degreeSin ] ifFalse: [ self sin ] ]
      reciprocalLogBase2 -> [ 2 ln / self ln ]

      asApproximateFractionAtOrder: -> [ :order |
        "The continued fraction, cut after so many terms. An order of 0 sets no limit."
        order = 0 ifTrue: [ ^self asApproximateFraction ].
        self asApproximateFraction convergentOfOrder: order ]

      roundedToSinglePrecision -> [ | scale rounded |
        "Internal. Adding 2^52 drops the fraction, with ties going to even."
        self isFinite ifFalse: [ ^self ].
        scale := 23 - (self exponent max: -126).
        rounded := (self abs timesTwoPower: scale) + 4503599627370496.0 - 4503599627370496.0.
        rounded := rounded timesTwoPower: scale negated.
        self copySignTo: (rounded exponent > 127 ifTrue: [ Float infinity ] ifFalse: [ rounded ]) ]
      asIEEE32BitWord -> [
        self isNaN ifTrue: [ ^16r7FC00000 ].
        self signBit << 31 + self abs roundedToSinglePrecision singleMagnitudeBits ]
      singleMagnitudeBits (private) -> [
        "The leading 1 of a normal number carries into the exponent's field."
        self isInfinite ifTrue: [ ^16r7F800000 ].
        self < (1.0 timesTwoPower: -126) ifTrue: [ ^(self timesTwoPower: 149) truncated ].
        self exponent + 126 << 23 + (self timesTwoPower: 23 - self exponent) truncated ]
    }
    class { behavior
      fromIEEE64BitWord: -> [ :word | self fromIEEE64Bit: word ]
      fromIEEE32Bit: -> [ :word | | magnitude |
        word < 0 ifTrue: [ DomainError signalFrom: 0 ].
        magnitude := self
          singleWithExponent: (word >> 23 bitAnd: 255) fraction: (word bitAnd: 16r7FFFFF).
        (word bitAt: 32) = 0 ifTrue: [ magnitude ] ifFalse: [ magnitude negated ] ]
      singleWithExponent:fraction: (private) -> [ :exponent :fraction |
        exponent = 255 ifTrue: [ ^fraction = 0 ifTrue: [ self infinity ] ifFalse: [ self nan ] ].
        exponent = 0 ifTrue: [ ^fraction asFloat timesTwoPower: -149 ].
        (fraction + 16r800000) asFloat timesTwoPower: exponent - 150 ]

      denormalized -> [ true ]
      defaultComparisonPrecision -> [ 0.0001 ]
      threePi -> [ self pi * 3.0 ]
      maxLog -> [ self fmax ln ]
    }
  }

  { extend Number instance { behavior
    convergentOfOrder: -> [ :order |
      "Internal."
      (order = 0 or: [ self isInteger ]) ifTrue: [ ^self truncated ].
      self truncated + (self fractionPart reciprocal convergentOfOrder: order - 1) reciprocal ]
  } }
}
