"What Pharo has on magnitudes, numbers, fractions and scaled decimals, beyond the library."
{ module 'PharoNumbers'
  { use 'Standard' }

  { extend Magnitude instance { behavior
    beBetween:and: -> [ :bound :other | self min: (bound max: other) max: (bound min: other) ]
    compareWith:ifLesser:ifEqual:ifGreater: -> [ :other :lesser :equal :greater |
      self < other ifTrue: [ ^lesser value ].
      self = other ifTrue: [ equal value ] ifFalse: [ greater value ] ]
  } }

  { extend Number
    instance { behavior
      percent -> [ self / 100 ]
      reduce -> [ self ]
      raisedToFraction: -> [ :power | self raisedTo: power ]
      interpolateTo:at: -> [ :end :share | self * (1 - share) + (end * share) ]
      closeTo: -> [ :other |
        "Exact numbers are close only if they are equal."
        other isNumber and: [
          self isFloat | other isFloat
            ifTrue: [ self closeTo: other precision: Float defaultComparisonPrecision ]
            ifFalse: [ self = other ] ] ]
      asSmallPositiveDegrees -> [ self \\ 360 ]
      asSmallAngleDegrees -> [ "Above -180, and up to 180." 180 - (180 - self \\ 360) ]
      asExponentOf: -> [ :base |
        "By way of the logarithm, so that the last digits are Pharo's."
        base < 0 ifTrue: [ DomainError signal: 'a negative number has no real power of a Float' ].
        self = 0 ifTrue: [ ^base multiplicativeIdentity ].
        self = 1 ifTrue: [ ^base ].
        base = 0 ifFalse: [ ^(self * base ln) exp ].
        self < 0 ifTrue: [ ZeroDivide signalWithDividend: 1 ] ifFalse: [ base ] ]
    }
    class { behavior
      epsilon -> [ Float epsilon ]
    }
  }

  { extend Fraction instance { behavior
    asSmallerPowerOfTwo -> [ 2 raisedToInteger: (self checkPositive floorLog: 2) ]
    asLargerPowerOfTwo -> [ 2 raisedToInteger: (self checkPositive ceilingLog: 2) ]
    checkPositive (private) -> [ self > 0 ifTrue: [ self ] ifFalse: [ DomainError signalFrom: 0 ] ]
    asScaledDecimal -> [ | most |
      "With as many places as make it exact, if any do."
      most := self denominator highBit.
      (10 raisedTo: most) \\ self denominator = 0 ifFalse: [ ^super asScaledDecimal ].
      self asScaledDecimal: ((1 to: most) detect: [ :places |
        (10 raisedTo: places) \\ self denominator = 0 ]) ]
  } }

  "What users' classes refine in place of Fraction, whose own terms cannot be set."
  FractionForSubclasses -> {
    class { refines Fraction }
    instance { behavior
      { _numerator _numerator: } -> variable
      { _denominator _denominator: } -> variable
      numerator -> [ self _numerator ]
      denominator -> [ self _denominator ]
      setNumerator:denominator: -> [ :top :bottom |
        bottom = 0 ifTrue: [ ^ZeroDivide signalWithDividend: top ].
        self _numerator: top asInteger * bottom sign; _denominator: bottom asInteger abs; yourself ]
      reduced -> [ self numerator / self denominator ]
    }
    class { behavior
      new -> [ self basicNew ]
      numerator:denominator: -> [ :top :bottom | self new setNumerator: top denominator: bottom ]
    }
  }

  { extend ScaledDecimal instance { behavior
    _numerator -> alias ScaledDecimal numerator
    _denominator -> alias ScaledDecimal denominator

    * -> [ :factor |
      "No digit is lost: the scales add up."
      (factor isKindOf: ScaledDecimal)
        ifTrue: [ self asFraction * factor asFraction asScaledDecimal: self scale + factor scale ]
        ifFalse: [ self coerce: self asFraction * factor ] ]
    squared -> [ self coerce: self asFraction squared ]
    raisedToInteger: -> [ :power | self coerce: (self asFraction raisedToInteger: power) ]
    raisedTo: -> [ :power | self coerce: (self asFraction raisedTo: power) ]
    sqrt -> [ self coerce: self asFraction sqrt ]
    nthRoot: -> [ :degree | self coerce: (self asFraction nthRoot: degree) ]
    round: -> [ :places |
      (self asFraction round: places) asScaledDecimal: (self scale max: places) ]
    isPowerOfTwo -> [ self asFraction isPowerOfTwo ]
    coerce: -> [ :result |
      "What is exact gets the receiver's scale."
      result isFraction ifTrue: [ result asScaledDecimal: self scale ] ifFalse: [ result ] ]
    literalEqual: -> [ :other | (super literalEqual: other) and: [ self scale = other scale ] ]
  } }
}
