"What all numbers share, and how numbers of different classes meet.

`a + b` asks b to finish the job, by a selector that names a's class: addedToInteger:,
addedToFloat: or addedToFraction:. Unless b has a method for that very class, it gets
addedToNumber:. Subtraction, multiplication and division go the same way.

`a < b` asks b for the excess of a: a value with exactly the sign of a - b, or NaN if the two have
no order. So one method serves all six comparisons."
{ module 'Arithmetic'
  { use 'Standard' }
  Runtime (private) -> { from 'Runtime' }

  "A quantity to calculate with. Integers and fractions are exact; a result is a Float if either
  operand is one."
  Number -> {
    class { refines Magnitude }
    instance { behavior
      + -> abstract
      - -> abstract
      * -> abstract
      / -> abstract
      asFloat -> abstract
      "The nearest integer toward zero."
      truncated -> abstract

      // -> [ :divisor | "The quotient, rounded toward negative infinity." (self / divisor) floor ]
      \\ -> [ :divisor |
        "What // leaves over. It has the sign of the divisor."
        self - (self // divisor * divisor) ]
      % -> [ :divisor | "The same as `\\`." self \\ divisor ]
      quo: -> [ :divisor | "The quotient, rounded toward zero." (self / divisor) truncated ]
      rem: -> [ :divisor |
        "What quo: leaves over. It has the sign of the receiver."
        self - ((self quo: divisor) * divisor) ]
      negated -> [ 0 - self ]
      abs -> [ self < 0 ifTrue: [ self negated ] ifFalse: [ self ] ]
      reciprocal -> [ 1 / self ]
      squared -> [ self * self ]
      cubed -> [ self * self * self ]

      isNumber -> [ true ]
      respondsToArithmetic -> [ true ]
      isZero -> [ self = 0 ]
      isNotZero -> [ self isZero not ]
      isFinite -> [ true ]
      isInfinite -> [ false ]
      isNaN -> [ false ]
      negative -> [ self < 0 ]
      positive -> [ "True for zero too." self >= 0 ]
      strictlyPositive -> [ self > 0 ]
      sign -> [
        "-1, 0 or 1."
        self > 0 ifTrue: [ 1 ] ifFalse: [ self < 0 ifTrue: [ -1 ] ifFalse: [ 0 ] ] ]
      signBit -> [ "1 if the receiver is negative, else 0." self < 0 ifTrue: [ 1 ] ifFalse: [ 0 ] ]
      sign: -> [ :model |
        "The receiver's magnitude with the sign of the argument."
        model copySignTo: self ]
      copySignTo: -> [ :number |
        "The argument's magnitude with the sign of the receiver."
        self signBit = 0 ifTrue: [ number abs ] ifFalse: [ number abs negated ] ]
      even -> [ self truncated even ]
      odd -> [ self even not ]
      isDivisibleBy: -> [ :divisor | divisor ~= 0 and: [ self \\ divisor = 0 ] ]
      closeTo: -> [ :other |
        "Whether the two differ by less than 0.0001 of the larger, or of 1 if either is zero."
        other isNumber ifFalse: [ ^false ].
        (self isZero or: [ other isZero ]) ifTrue: [ ^(self - other) abs < 0.0001 ].
        self = other or: [ (self - other) abs < ((self abs max: other abs) * 0.0001) ] ]
      closeTo:precision: -> [ :other :tolerance |
        "Whether the two differ by no more than the tolerance."
        self = other or: [ (self - other) abs <= tolerance ] ]

      floor -> [ | whole |
        whole := self truncated.
        self < whole ifTrue: [ whole - 1 ] ifFalse: [ whole ] ]
      ceiling -> [ self negated floor negated ]
      rounded -> [
        "The nearest integer. Halves go away from zero."
        (self * 2 + self sign) quo: 2 ]
      integerPart -> [ self truncated ]
      fractionPart -> [ self - self integerPart ]
      roundTo: -> [ :quantum |
        "The nearest multiple of the quantum."
        (self / quantum) rounded * quantum ]
      roundUpTo: -> [ :quantum | (self / quantum) ceiling * quantum ]
      roundDownTo: -> [ :quantum | (self / quantum) floor * quantum ]
      truncateTo: -> [ :quantum | (self quo: quantum) * quantum ]
      round: -> [ :places |
        "The nearest number with that many decimal places."
        self roundTo: (10 raisedToInteger: places negated) ]

      asNumber -> [ self ]
      asInteger -> [ self truncated ]
      asFraction -> [ "An Integer or a Fraction of the same value." self ]
      asExactFraction -> [ self asFraction ]
      asTrueFraction -> [ self asFraction ]
      storeOn: -> [ :stream | self printOn: stream ]

      timesRepeat: -> [ :block | | count |
        count := 1.
        [ count <= self ] whileTrue: [ block value. count := count + 1 ].
        self ]
      to:do: -> [ :stop :block | | each |
        each := self.
        [ each <= stop ] whileTrue: [ block value: each. each := each + 1 ].
        self ]
      to:by:do: -> [ :stop :step :block | | each |
        step = 0 ifTrue: [ Error signal: 'step must be non-zero' ].
        each := self.
        step < 0
          ifTrue: [ [ each >= stop ] whileTrue: [ block value: each. each := each + step ] ]
          ifFalse: [ [ each <= stop ] whileTrue: [ block value: each. each := each + step ] ].
        self ]
    }
  }

  { extend Object instance { behavior
    adaptToNumber:andSend: -> [ :number :selector |
      "Sent when the receiver is the argument of a number's +, -, * or /. Override it to take
      part in arithmetic."
      Error signal: 'expected a number, not ', (Runtime kindOf: self) ]

    addedToNumber: -> [ :number | "Internal." self adaptToNumber: number andSend: #+ ]
    subtractedFromNumber: -> [ :number | "Internal." self adaptToNumber: number andSend: #- ]
    multipliedByNumber: -> [ :number | "Internal." self adaptToNumber: number andSend: #* ]
    dividingNumber: -> [ :number | "Internal." self adaptToNumber: number andSend: #/ ]

    addedToInteger: -> [ :integer | "Internal." self addedToNumber: integer ]
    subtractedFromInteger: -> [ :integer | "Internal." self subtractedFromNumber: integer ]
    multipliedByInteger: -> [ :integer | "Internal." self multipliedByNumber: integer ]
    dividingInteger: -> [ :integer | "Internal." self dividingNumber: integer ]
    excessOfInteger: -> [ :integer | "Internal." self subtractedFromInteger: integer ]
    floorDividingInteger: -> [ :integer | "Internal." (self dividingInteger: integer) floor ]
    modulusOfInteger: -> [ :integer |
      "Internal."
      integer - ((self floorDividingInteger: integer) * self) ]
    quotientOfInteger: -> [ :integer | "Internal." (self dividingInteger: integer) truncated ]
    remainderOfInteger: -> [ :integer |
      "Internal."
      integer - ((self quotientOfInteger: integer) * self) ]

    addedToFloat: -> [ :float | "Internal." self addedToNumber: float ]
    subtractedFromFloat: -> [ :float | "Internal." self subtractedFromNumber: float ]
    multipliedByFloat: -> [ :float | "Internal." self multipliedByNumber: float ]
    dividingFloat: -> [ :float | "Internal." self dividingNumber: float ]
    excessOfFloat: -> [ :float | "Internal." self subtractedFromFloat: float ]

    addedToFraction: -> [ :fraction | "Internal." self addedToNumber: fraction ]
    subtractedFromFraction: -> [ :fraction | "Internal." self subtractedFromNumber: fraction ]
    multipliedByFraction: -> [ :fraction | "Internal." self multipliedByNumber: fraction ]
    dividingFraction: -> [ :fraction | "Internal." self dividingNumber: fraction ]
    excessOfFraction: -> [ :fraction | "Internal." self subtractedFromFraction: fraction ]
  } }
}
