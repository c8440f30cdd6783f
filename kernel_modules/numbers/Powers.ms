"Powers, roots and logarithms. They are exact where the operands and the result allow it. An
argument outside a function's domain signals DomainError."
{ module 'Powers'
  { use 'Standard' }

  { extend Number instance { behavior
    raisedTo: -> [ :exponent | exponent asExponentOf: self ]
    ** -> [ :exponent | self raisedTo: exponent ]
    raisedToInteger: -> [ :exponent |
      exponent < 0
        ifTrue: [ (self raisedToNatural: exponent negated) reciprocal ]
        ifFalse: [ self raisedToNatural: exponent ] ]
    raisedToNatural: -> [ :exponent | | power |
      "Internal. Unlike raisedToInteger:, it never makes a Fraction of an Integer."
      exponent = 0 ifTrue: [ ^self multiplicativeIdentity ].
      power := self.
      exponent highBit - 1 to: 1 by: -1 do: [ :position |
        power := power * power.
        (exponent bitAt: position) = 1 ifTrue: [ power := power * self ] ].
      power ]
    multiplicativeIdentity -> [ "Internal." 1 ]
    asExponentOf: -> [ :base | "Internal." base asFloat raisedToFloat: self asFloat ]

    sqrt -> [ self asFloat sqrt ]
    nthRoot: -> [ :degree |
      (degree isInteger and: [ degree > 0 ])
        ifFalse: [ DomainError signal: 'the degree of a root must be a positive integer' ].
      (self < 0 and: [ degree odd ]) ifTrue: [ ^(self negated nthRoot: degree) negated ].
      degree = 2 ifTrue: [ self sqrt ] ifFalse: [ self positiveRoot: degree ] ]
    positiveRoot: -> [ :degree | | top bottom |
      "Internal."
      top := self numerator nthRootTruncated: degree.
      bottom := self denominator nthRootTruncated: degree.
      (top / bottom raisedToNatural: degree) = self
        ifTrue: [ top / bottom ]
        ifFalse: [ self inexactRoot: degree ] ]
    inexactRoot: -> [ :degree | | scale root |
      "Internal. Finds 64 bits of the root in integers. A last 1 stands for all that follow."
      degree > 1000 ifTrue: [ ^(self ln / degree) exp ].
      scale := 65 - (self numerator highBit - self denominator highBit // degree).
      root := (self numerator bitShift: scale * degree) // self denominator.
      ((root nthRootTruncated: degree) bitOr: 1) asFloat timesTwoPower: scale negated ]

    exp -> [ self asFloat exp ]
    ln -> [ "The natural logarithm." self asFloat ln ]
    log -> [ "The logarithm to base 10." self asFloat log ]
    log2 -> [ self asFloat log2 ]
    log: -> [ :base | self ln / base ln ]
    floorLog: -> [ :base | | estimate |
      "The greatest integer power of the base that is not above the receiver."
      estimate := (self log: base) rounded.
      (base raisedToInteger: estimate) > self ifTrue: [ estimate - 1 ] ifFalse: [ estimate ] ]
    ceilingLog: -> [ :base | | below |
      "The least integer power of the base that is not below the receiver."
      below := self floorLog: base.
      (base raisedToInteger: below) < self ifTrue: [ below + 1 ] ifFalse: [ below ] ]
  } }

  { extend Float instance { behavior
    multiplicativeIdentity -> [ "Internal." 1.0 ]
    raisedToFloat: -> [ :exponent |
      "Internal."
      (self = 0.0 and: [ exponent < 0.0 ]) ifTrue: [ ^ZeroDivide signalWithDividend: 1.0 ].
      (self < 0.0 and: [ exponent fractionPart abs > 0.0 ])
        ifTrue: [ DomainError signal: 'a negative number has no real fractional power' ].
      self ieeePower: exponent ]
    sqrt -> [
      self < 0.0 ifTrue: [ DomainError signal: 'a negative number has no real square root' ].
      self ieeeSqrt ]
    positiveRoot: -> [ :degree |
      "Internal."
      self isFinite ifTrue: [ ^(self asFraction positiveRoot: degree) asFloat ].
      self sqrt ]
    exp -> primitive
    ln -> [ self checkedForLogarithm ieeeLn ]
    log -> [ self checkedForLogarithm ieeeLog10 ]
    log2 -> [ self checkedForLogarithm ieeeLog2 ]

    checkedForLogarithm (private) -> [
      self < 0.0 ifTrue: [ DomainError signal: 'a negative number has no real logarithm' ].
      self ]
    ieeePower: (private) -> primitive
    ieeeSqrt (private) -> primitive
    ieeeLn (private) -> primitive
    ieeeLog10 (private) -> primitive
    ieeeLog2 (private) -> primitive
  } }

  { extend Integer instance { behavior
    asExponentOf: -> [ :base | "Internal." base raisedToInteger: self ]
    sqrt -> [ | root |
      "An Integer if the receiver is a perfect square, else a Float."
      self > Float maxExactInteger ifTrue: [
        root := self sqrtFloor.
        ^root * root = self ifTrue: [ root ] ifFalse: [ self inexactRoot: 2 ] ].
      root := self asFloat sqrt.
      root truncated squared = self ifTrue: [ root truncated ] ifFalse: [ root ] ]
    ln -> [ self leadingFloat ln + (self surplusBits * 0.6931471805599453) ]
    log -> [ self leadingFloat log + (self surplusBits * 0.3010299956639812) ]
    log2 -> [ self leadingFloat log2 + self surplusBits ]

    "What must be shifted out for the rest to be a finite Float."
    surplusBits (private) -> [ self highBitOfMagnitude - 1023 max: 0 ]
    leadingFloat (private) -> [ (self >> self surplusBits) asFloat ]
  } }

  { extend Fraction instance { behavior
    asExponentOf: -> [ :base | | root |
      "Internal."
      root := base nthRoot: self denominator.
      root isFloat ifFalse: [ ^root raisedToInteger: self numerator ].
      (root isFinite and: [ base asFloat isInfinite or: [ self numerator = 1 ] ])
        ifTrue: [ ^root raisedToInteger: self numerator ].
      (base abs raisedTo: self asFloat) * (base sign raisedToNatural: self numerator \\ 2) ]
    sqrt -> [ self positiveRoot: 2 ]
    ln -> [ self logarithmBy: [ :each | each ln ] ]
    log -> [ self logarithmBy: [ :each | each log ] ]
    log2 -> [ self logarithmBy: [ :each | each log2 ] ]
    logarithmBy: (private) -> [ :function |
      (self asFloat between: Float fminNormalized and: Float fmax)
        ifTrue: [ function value: self asFloat ]
        ifFalse: [ (function value: self numerator) - (function value: self denominator) ] ]
  } }
}
