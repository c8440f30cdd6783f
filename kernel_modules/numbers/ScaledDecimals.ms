{ module 'ScaledDecimals'
  { use 'Standard' }

  "An exact number that prints with a fixed count of decimal places, its scale: `1.50s2`. The scale
  affects only printing. A result has the larger scale of its operands."
  ScaledDecimal -> {
    class { refines Number }
    instance { behavior
      { asFraction exactValue: (private) } -> variable
      { scale scale: (private) } -> variable

      + -> [ :addend | self scaled: self asFraction + addend ]
      - -> [ :subtrahend | self scaled: self asFraction - subtrahend ]
      * -> [ :factor | self scaled: self asFraction * factor ]
      / -> [ :divisor | self scaled: self asFraction / divisor ]

      < -> [ :other | self asFraction < other ]
      <= -> [ :other | self asFraction <= other ]
      > -> [ :other | self asFraction > other ]
      >= -> [ :other | self asFraction >= other ]
      = -> [ :other | self asFraction = other ]
      hash -> [ self asFraction hash ]

      isLiteral -> [ "Whether it prints exactly." (self round: self scale) = self ]
      numerator -> [ self asFraction numerator ]
      denominator -> [ self asFraction denominator ]
      truncated -> [ self asFraction truncated ]
      integerPart -> [ self scaled: self truncated ]
      round: -> [ :places | self scaled: (self asFraction round: places) ]
      asFloat -> [ self asFraction asFloat ]

      printOn: -> [ :stream |
        self printOn: stream showingDecimalPlaces: self scale.
        stream nextPut: $s; print: self scale ]
      storeOn: -> [ :stream |
        stream nextPut: $(; print: self asFraction; nextPutAll: ' asScaledDecimal: '.
        stream print: self scale; nextPut: $) ]

      addedToNumber: -> [ :number | "Internal." self scaled: number + self asFraction ]
      subtractedFromNumber: -> [ :number | "Internal." self scaled: number - self asFraction ]
      multipliedByNumber: -> [ :number | "Internal." self scaled: number * self asFraction ]
      dividingNumber: -> [ :number | "Internal." self scaled: number / self asFraction ]
      excessOfInteger: -> [ :integer | "Internal." self asFraction excessOfInteger: integer ]
      excessOfFloat: -> [ :float | "Internal." self asFraction excessOfFloat: float ]
      excessOfFraction: -> [ :fraction | "Internal." self asFraction excessOfFraction: fraction ]

      scaled: (private) -> [ :result |
        "A Float or a Point stays what it is."
        (result isKindOf: ScaledDecimal)
          ifTrue: [ ^result asScaledDecimal: (self scale max: result scale) ].
        result isFraction ifTrue: [ result asScaledDecimal: self scale ] ifFalse: [ result ] ]
    }
    class { behavior
      newFromNumber:scale: -> [ :number :scale |
        (scale isInteger and: [ scale >= 0 ])
          ifFalse: [ Error signal: 'a scale must be a natural number' ].
        self basicNew exactValue: number asFraction; scale: scale; yourself ]
      new -> [ Error signal: 'make a ScaledDecimal with asScaledDecimal:' ]
    }
  }

  { extend Number instance { behavior
    asScaledDecimal: -> [ :scale | ScaledDecimal newFromNumber: self scale: scale ]
    asScaledDecimal -> [ self asScaledDecimal: 8 ]
  } }
  { extend Integer instance { behavior  asScaledDecimal -> [ self asScaledDecimal: 0 ] } }
  { extend Float instance { behavior  asScaledDecimal -> [ self asScaledDecimal: 14 ] } }
  { extend ScaledDecimal instance { behavior  asScaledDecimal -> [ self ] } }
}
