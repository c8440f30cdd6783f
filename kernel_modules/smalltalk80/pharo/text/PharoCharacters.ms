"What Pharo has on characters, beyond the library."
{ module 'PharoCharacters'
  { use 'Standard' }
  PrimitiveFailed (private) -> { from 'Pharo' }

  { extend Character
    instance { behavior
      isSeparator -> [
        "Neither the vertical tab nor the spaces beyond ASCII count."
        self value = 32 or: [ (self value between: 9 and: 13) and: [ self value ~= 11 ] ] ]
      isPunctuation_ -> [
        "Only brackets count."
        self isOpenPunctuation or: [ self isClosePunctuation ] ]
      isUppercaseLetter -> [ self isUppercase ]
      isLowercaseLetter -> [ self isLowercase ]
      isOctetCharacter -> [ self value < 256 ]
      isArrow -> [ self between: Character arrowLeft and: Character arrowDown ]
      isDoubleQuote -> [ self == $" ]
      isSafeForHTTP -> [ self isAscii and: [ self isAlphaNumeric or: [ '.-_' includes: self ] ] ]

      hex -> [ '16r', self printStringHex ]
      printStringHex -> [ self value printStringBase: 16 ]
      hexDigitValue -> [ (self digitValue between: 0 and: 15) ifTrue: [ self digitValue ] ]
      asHTMLString_ -> [
        #('&amp;' '&lt;' '&gt;') at: ('&<>' indexOf: self) ifAbsent: [ self asString ] ]

      shouldBePrintedAsLiteral -> [ self value between: 33 and: 255 ]
      storeOn: -> [ :stream |
        (self printString beginsWith: 'Character value:')
          ifTrue: [ stream nextPut: $(; print: self; nextPut: $) ]
          ifFalse: [ self printOn: stream ].
        self ]
    }
    class { behavior
      value: -> primitive [ :code |
        PrimitiveFailed signal: 'a code point must be an Integer from 0 to 16r10FFFF' ]

      home -> [ self value: 1 ]
      enter -> [ self value: 3 ]
      end -> [ self value: 4 ]
      insert -> [ self value: 5 ]
      pageUp -> [ self value: 11 ]
      pageDown -> [ self value: 12 ]
      arrowLeft -> [ self value: 28 ]
      arrowRight -> [ self value: 29 ]
      arrowUp -> [ self value: 30 ]
      arrowDown -> [ self value: 31 ]
      euro -> [ $€ ]
      centeredDot -> [ $· ]
      divide -> [ $÷ ]
      plusOrMinus -> [ $± ]
      times -> [ $× ]

      maxVal -> [ 16r10FFFF ]
      supportsNonASCII -> [ true ]
      separators -> [ #[32 13 9 10 12] asString ]
      allByteCharacters -> [ (0 to: 255) asByteArray asString ]
      specialCharacters -> [ '+-/\*~<>=@,%|&?!·÷±×' copy ]
    }
  }
}
