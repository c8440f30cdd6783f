{ module 'number_text_test'
  { use 'Standard' }

  NumberPrintingTest -> {
    class { refines TestCase }
    instance { behavior
      testRadix -> [
        self assert: (-255 printString: 16) equals: '-FF'.
        self assert: (0 printString: 2) equals: '0'.
        self assert: (-255 printStringRadix: 16) equals: '-16rFF'.
        self assert: (5 / 3 printString: 2) equals: '(101/11)'.
        self assert: (-2.625 printString: 2) equals: '-10.101'.
        self should: [ 1 printString: 37 ] raise: Error.
        self should: [ 0.5 printString: 1 ] raise: Error ]
      testBeyondPythonsDigitLimit -> [ | text |
        text := (10 ** 5000 - 1) printString.
        self assert: text equals: (String new: 5000 withAll: $9) ]
      testPadding -> [
        self assert: (-7 printPaddedWith: $0 to: 4) equals: '-007'.
        self assert: (-7 printStringLength: 4) equals: '  -7'.
        self assert: (12345 printPaddedWith: $0 to: 2) equals: '12345'.
        self assert: (5 printPaddedWith: $0 to: 8 base: 2) equals: '00000101' ]
      testCommas -> [
        self assert: -1234567 asStringWithCommas equals: '-1,234,567'.
        self assert: 100 asStringWithCommas equals: '100' ]
      testDecimalPlaces -> [
        self assert: (3.14159 printShowingDecimalPlaces: 3) equals: '3.142'.
        self assert: (-0.999 printShowingDecimalPlaces: 2) equals: '-1.00'.
        self assert: (1 / 200 printShowingDecimalPlaces: 2) equals: '0.01'.
        self assert: (2.5 printShowingDecimalPlaces: 0) equals: '3'.
        self assert: (7 printShowingDecimalPlaces: 1) equals: '7.0' ]
      testFloats -> [
        self
          assert: (#(100.0 999999.5 1.0e6 0.0001 1.0e-5 -1.25e100 5.0e-324)
            collect: [ :each | each printString ])
          equals: #('100.0' '999999.5' '1.0e6' '0.0001' '1.0e-5' '-1.25e100' '5.0e-324').
        self assert: Float negativeZero printString equals: '-0.0'.
        self assert: Float nan printString equals: 'Float nan'.
        self assert: Float negativeInfinity printString equals: 'Float infinity negated' ]
      testDigits -> [
        self
          assert: { -120 numberOfDigits. 0 numberOfDigits. 120 decimalDigitAt: 2 }
          equals: #(3 1 2) ]
      testRoman -> [
        self assert: 1994 printStringRoman equals: 'MCMXCIV'.
        self assert: 'MCMXCIV' romanNumber equals: 1994.
        self should: [ 'MQ' romanNumber ] raise: Error ]
      testWords -> [
        self assert: -40 asWords equals: 'negative forty'.
        self assert: 2001213 asWords equals: 'two million, one thousand, two hundred thirteen' ]
    }
  }

  NumberParsingTest -> {
    class { refines TestCase }
    instance { behavior
      read:leaving: -> [ :text :rest | | stream number |
        stream := ReadStream on: text.
        number := Number readFrom: stream.
        self assert: stream upToEnd equals: rest.
        number ]
      testIntegers -> [
        self
          assert: (#(' 42' '-7' '+7' '16rFF' '16r-ff' '-2r101') collect: [ :each | each asNumber ])
          equals: #(42 -7 7 255 -255 -5).
        self assert: (3 ** 200) printString asNumber equals: 3 ** 200.
        self assert: (Integer readFrom: 'zz' base: 36) equals: 1295.
        self assert: (Integer readFrom: '12.5') == 12 ]
      testFloats -> [
        self assert: '0.1' asNumber == 0.1.
        self assert: '1e3' asNumber == 1000.0.
        self assert: '2.5E+2' asNumber == 250.0.
        self assert: '-0.0' asNumber == Float negativeZero.
        self assert: '2r1.1e2' asNumber == 6.0.
        self assert: (Float readFrom: '3') == 3.0.
        self assert: '-Infinity' asNumber equals: Float negativeInfinity.
        self assert: 'NaN' asNumber isNaN ]
      testFloatsAreCorrectlyRounded -> [
        self assert: '9007199254740993.0' asNumber equals: 9007199254740992.
        self assert: '9007199254740993.00000000000000000001' asNumber equals: 9007199254740994.
        self assert: '2.4703282292062328e-324' asNumber equals: Float fmin.
        self assert: '2.4703282292062327e-324' asNumber equals: 0 ]
      testAbsurdExponents -> [
        self assert: '1e99999999999999999999' asNumber equals: Float infinity.
        self assert: '1e-99999999999999999999' asNumber equals: 0 ]
      testScaledDecimals -> [
        self assert: '1.5s2' asNumber printString equals: '1.50s2'.
        self assert: '-1.25s' asNumber printString equals: '-1.25s2' ]
      testWhatFollowsIsLeft -> [
        self assert: (self read: '12. Next' leaving: '. Next') == 12.
        self assert: (self read: '3eggs' leaving: 'eggs') == 3.
        self assert: (self read: '3e-' leaving: 'e-') == 3.
        self assert: (self read: '2rabbits' leaving: 'rabbits') == 2.
        self assert: (self read: '5sheep' leaving: 'sheep') == 5.
        self assert: (self read: '1.5.6' leaving: '.6') == 1.5 ]
      testNoNumber -> [
        #('' '-' 'abc' '.5' 'Inf') do: [ :text |
          self should: [ text asNumber ] raise: Error.
          self assert: (Number readFrom: text ifFail: [ #none ]) equals: #none ] ]
      testFromStringTakesTheWholeText -> [
        self assert: (Number fromString: ' 2.5 ') equals: 2.5.
        self should: [ Number fromString: '2.5 kg' ] raise: Error.
        self should: [ Integer fromString: '2.5' ] raise: Error ]
      testNumbersWithinText -> [
        self assert: (#('12' 'a-12.5' '7up' 'none') collect: [ :each | each asInteger ])
          equals: #(12 -12 7 nil).
        self assert: 'costs 2.50 now' squeezeOutNumber equals: 2.5 ]
    }
  }
}
