{ module 'spelling_test'
  { use 'Standard' }

  StringSpellingTest -> {
    class { refines TestCase }
    instance { behavior
      testAffixes -> [
        self assert: 'file 12' stemAndNumericSuffix equals: #('file ' 12).
        self assert: 'file' numericSuffix equals: 0.
        self assert: '1 file 2' withoutLeadingDigits withoutTrailingDigits equals: 'file'.
        self assert: ('cat' asPluralBasedOn: #(1 2)) equals: 'cats'.
        self assert: ('abc' charactersExactlyMatching: 'abd') equals: 2 ]
      testEscapes -> [
        self assert: ('a"b' escapeCharacter: $") equals: 'a""b'.
        self assert: ('a""b' unescapeCharacter: $") equals: 'a"b'.
        self assert: 'a<b & c' asHTMLString equals: 'a&lt;b &amp; c' ]
    }
  }

  IntegerDigitsTest -> {
    class { refines TestCase }
    instance { behavior
      testDigits -> [
        self assert: -1234 digitSum equals: 10.
        self assert: (16r1234 byteAt: 2) equals: 16r12.
        self
          assert: (String streamContents: [ :out |
            255 printSeparatedBy: $_ every: 3 signed: true base: 2 on: out ])
          equals: '+11_111_111' ]
      testPrimeFactors -> [
        self assert: 360 primeFactors equals: #(2 2 2 3 3 5).
        self assert: 1 primeFactors equals: #() ]
    }
  }
}
