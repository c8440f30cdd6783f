{ module 'floats_test'
  { use 'Standard' }

  FloatTest -> {
    class { refines TestCase }
    instance { behavior
      testContagion -> [
        self assert: 1 + 0.5 == 1.5.
        self assert: 0.5 - (1 / 4) == 0.25.
        self assert: 1 / 4 * 2.0 == 0.5.
        self assert: 10 ** 400 * 1.0 equals: Float infinity ]
      testComparisonsAreExact -> [
        self assert: 9007199254740993 > 9007199254740992.0.
        self assert: 9007199254740992.0 ~= 9007199254740993.
        self assert: 10 ** 400 < Float infinity.
        self assert: 10 ** 400 > Float fmax.
        self assert: 0.1 > (1 / 10).
        self assert: 10 ** -400 > 0.0 ]
      testNaNHasNoOrder -> [
        { 1. 10 ** 30. 1 / 2. 1.0. Float nan } do: [ :each |
          self deny: each < Float nan | (each >= Float nan) | (each = Float nan).
          self deny: Float nan <= each | (Float nan > each) | (Float nan = each).
          self assert: each ~= Float nan ] ]
      testClassification -> [ | samples |
        samples := { 1.0e300. Float negativeInfinity. Float nan }.
        self assert: (samples collect: [ :each | each isFinite ]) equals: #(true false false).
        self assert: (samples collect: [ :each | each isInfinite ]) equals: #(false true false).
        self assert: (samples collect: [ :each | each isNaN ]) equals: #(false false true) ]
      testRounding -> [ | samples |
        samples := #(-2.5 -0.4 0.49999999999999994 0.5 2.5).
        self assert: (samples collect: [ :each | each rounded ]) equals: #(-3 0 0 1 3).
        self assert: (samples collect: [ :each | each floor ]) equals: #(-3 -1 0 0 2).
        self assert: (samples collect: [ :each | each ceiling ]) equals: #(-2 0 1 1 3).
        self assert: 4503599627370497.0 rounded equals: 4503599627370497.
        self assert: 1.0e20 truncated equals: 10 ** 20.
        self assert: { -2.25 integerPart. -2.25 fractionPart } equals: #(-2.0 -0.25).
        self should: [ Float nan truncated ] raise: DomainError.
        self should: [ Float infinity floor ] raise: DomainError ]
      testRoundingToPlaces -> [
        self assert: { 3.14159 round: 2. 2.675 round: 2. 1250 round: -2 } equals: #(3.14 2.67 1300).
        self assert: { 17 roundTo: 5. 17 roundUpTo: 5. -17 roundDownTo: 5 } equals: #(15 20 -20).
        self assert: { -17 truncateTo: 5. 1.3 roundTo: 0.25 } equals: #(-15 1.25) ]
      testCloseTo -> [
        self assert: (0.1 + 0.2 closeTo: 0.3).
        self assert: (0 closeTo: 0.00001).
        self deny: (1.0 closeTo: 1.001).
        self deny: (1.0 closeTo: nil).
        self assert: (1.0 closeTo: 1.001 precision: 0.01) ]
      testFractions -> [
        self assert: 0.1 asFraction equals: 3602879701896397 / (1 << 55).
        self assert: Float fmin asFraction equals: 2 ** -1074.
        self assert: 0.1 asMinimalDecimalFraction equals: 1 / 10.
        self assert: 1.0e23 asMinimalDecimalFraction equals: 10 ** 23.
        self assert: (-1 / 3) asFloat asApproximateFraction equals: -1 / 3 ]
      testAnatomy -> [
        self
          assert: { 12.0 exponent. 12.0 significand. Float fmin exponent }
          equals: #(3 1.5 -1074).
        self assert: 1.0 ulp equals: Float epsilon.
        self assert: 1.0 successor equals: 1 + Float epsilon.
        self assert: 0.0 predecessor equals: Float fmin negated.
        self assert: Float fmax successor equals: Float infinity.
        self assert: { 0.0 signBit. Float negativeZero signBit } equals: #(0 1).
        self assert: 1.0 asIEEE64BitWord equals: 16r3FF0000000000000.
        self assert: (1.0 timesTwoPower: 1 << 40) equals: Float infinity ]
      testEveryNaNIsAFloat -> [ | holder |
        "Optimised code uses this bit pattern for nil."
        holder := (Float fromIEEE64Bit: 16r7FF4000000000001) @ 0.
        self assert: holder x isNaN.
        self assert: holder x asIEEE64BitWord equals: Float nan asIEEE64BitWord ]
      testEdgesOfFunctions -> [
        self assert: { 1000 exp. 1000 cosh. 1 arTanh } asSet equals: { Float infinity } asSet.
        self
          assert: { 0.0 ln. -1000 sinh. -1.0e300 raisedTo: 3.0 } asSet
          equals: { Float negativeInfinity } asSet.
        self
          assert: ({ 2 arcSin. 0 arCosh. Float infinity sin } allSatisfy: [ :each | each isNaN ]).
        self assert: (2.5 raisedTo: 0) == 1.0.
        self assert: (27.0 nthRoot: 3) == 3.0.
        self should: [ -1.0 sqrt ] raise: DomainError.
        self should: [ 0.0 raisedTo: -1.5 ] raise: ZeroDivide ]
      testAngles -> [
        self assert: 180 degreesToRadians equals: Float pi.
        self assert: (1 arcTan: -1) radiansToDegrees equals: 135.
        self
          assert: (#(0 90 180 -90 720) collect: [ :each | each degreeSin ])
          equals: #(0 1 0 -1 0).
        self assert: 60 degreeCos closeTo: 0.5 ]
    }
  }
}
