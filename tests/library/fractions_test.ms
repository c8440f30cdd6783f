{ module 'fractions_test'
  { use 'Standard' }

  FractionTest -> {
    class { refines TestCase }
    instance { behavior
      testLowestTerms -> [
        self assert: { (6 / -4) numerator. (6 / -4) denominator } equals: #(-3 2).
        self assert: (Fraction numerator: 2 denominator: 4) equals: 1 / 2.
        self assert: (6 / -4) printString equals: '(-3/2)' ]
      testWholeResultsAreIntegers -> [
        self assert: 1 / 2 + (1 / 2) == 1.
        self assert: 1 / 2 - (1 / 2) == 0.
        self assert: 2 / 3 * 0 == 0.
        self assert: (-1 / 3) reciprocal == -3 ]
      testRounding -> [
        self
          assert: { (-5 / 2) floor. (-5 / 2) ceiling. (-5 / 2) truncated. (-5 / 2) rounded }
          equals: #(-3 -2 -2 -3).
        self assert: (2 / 3 round: 2) equals: 67 / 100.
        self assert: (7 / 2) fractionPart equals: 1 / 2 ]
      testPowers -> [
        self assert: (2 / 3) ** -2 equals: 9 / 4.
        self assert: (4 / 9) sqrt equals: 2 / 3.
        self assert: (1 / 2) sqrt equals: 0.5 sqrt ]
      testAsFloatAtTheEdges -> [
        self assert: (10 ** 400 + 1 / (10 ** 399)) asFloat equals: 10.0.
        self assert: (10 ** 400 / 3) asFloat equals: Float infinity.
        self assert: (2 ** -1075) asFloat equals: 0.0.
        self assert: (2 ** -1075 + (2 ** -1200)) asFloat equals: Float fmin ]
      testNew -> [ self should: [ Fraction new ] raise: Error ]
    }
  }

  ScaledDecimalTest -> {
    class { refines TestCase }
    instance { behavior
      price -> [ 3 / 2 asScaledDecimal: 2 ]
      testPrinting -> [
        self assert: self price printString equals: '1.50s2'.
        self assert: (-2 / 3 asScaledDecimal: 3) printString equals: '-0.667s3'.
        self assert: 7 asScaledDecimal printString equals: '7s0'.
        self assert: self price storeString equals: '((3/2) asScaledDecimal: 2)' ]
      testScaleOfResults -> [
        self assert: (self price + 1) printString equals: '2.50s2'.
        self assert: (1 - self price) printString equals: '-0.50s2'.
        self assert: (1 / 2 / self price) printString equals: '0.33s2'.
        self assert: (self price * (2 asScaledDecimal: 3)) printString equals: '3.000s3'.
        self assert: ((2 asScaledDecimal: 3) * self price) printString equals: '3.000s3'.
        self assert: self price negated squared printString equals: '2.25s2' ]
      testFloatsWin -> [
        self assert: self price + 0.25 == 1.75.
        self assert: 0.25 - self price == -1.25 ]
      testValueIsExact -> [
        self assert: (1 / 3 asScaledDecimal: 1) * 3 equals: 1.
        self assert: 1.5 equals: self price.
        self assert: 1 < self price & (self price < 2) & (self price <= self price).
        self assert: { self price floor. self price rounded. 4 // self price } equals: #(1 2 2) ]
      testErrors -> [
        self should: [ 1 / (self price * 0) ] raise: ZeroDivide.
        self should: [ 1 asScaledDecimal: -1 ] raise: Error ]
    }
  }
}
