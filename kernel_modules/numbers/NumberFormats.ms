"Printing numbers in other radixes, padded, or with a fixed count of decimal places."
{ module 'NumberFormats'
  { use 'Standard' }

  { extend Number instance { behavior
    printStringBase: -> [ :radix |
      "The digits in a radix from 2 to 36, with no prefix."
      self printString: radix ]
    printOn:base: -> [ :stream :radix | stream nextPutAll: (self printString: radix) ]
    printShowingDecimalPlaces: -> [ :places |
      "Rounds to exactly that many places; halves go away from zero."
      self printString: 10 places: places ]
    printOn:showingDecimalPlaces: -> [ :stream :places |
      stream nextPutAll: (self printShowingDecimalPlaces: places) ]
    printString:places: -> [ :radix :places | | unit scaled |
      "Internal."
      self isFinite ifFalse: [ ^self printString ].
      places <= 0 ifTrue: [ ^self rounded printString: radix ].
      unit := radix raisedToNatural: places.
      scaled := (self asFraction * unit) rounded.
      (scaled < 0 ifTrue: [ '-' ] ifFalse: [ '' ]), (scaled abs // unit printString: radix), '.',
        (scaled abs \\ unit printPaddedWith: $0 to: places base: radix) ]
    printStringWithCommas -> [ self asStringWithCommas ]
    asStringWithCommas -> [
      "The whole part, with commas between groups of three digits."
      self truncated asStringWithCommas ]
  } }

  { extend Integer instance { behavior
    radix: -> [ :radix | self printString: radix ]
    printStringHex -> [ self printString: 16 ]
    printStringRadix: -> [ :radix |
      "The digits after a prefix that names the radix, as in 16rFF."
      (self < 0 ifTrue: [ '-' ] ifFalse: [ '' ]), radix printString, 'r',
        (self abs printString: radix) ]
    storeStringBase: -> [ :radix |
      radix = 10 ifTrue: [ self printString ] ifFalse: [ self printStringRadix: radix ] ]
    storeOn:base: -> [ :stream :radix | stream nextPutAll: (self storeStringBase: radix) ]
    storeStringHex -> [ self printStringRadix: 16 ]
    hex -> [ self printStringRadix: 16 ]

    printPaddedWith:to: -> [ :filler :width | self printPaddedWith: filler to: width base: 10 ]
    printPaddedWith:to:base: -> [ :filler :width :radix | | digits |
      "At least that wide. Zeros go after a minus sign, any other filler before it."
      (self < 0 and: [ filler = $0 ])
        ifTrue: [ ^'-', (self negated printPaddedWith: filler to: width - 1 base: radix) ].
      digits := self printString: radix.
      (String new: (width - digits size max: 0) withAll: filler), digits ]
    printString:paddedWith:to: -> [ :radix :filler :width |
      self printPaddedWith: filler to: width base: radix ]
    printStringBase:length:padded: -> [ :radix :width :withZeros |
      self printPaddedWith: (withZeros ifTrue: [ $0 ] ifFalse: [ $  ]) to: width base: radix ]
    printOn:base:length:padded: -> [ :stream :radix :width :withZeros |
      stream nextPutAll: (self printStringBase: radix length: width padded: withZeros) ]
    printStringLength: -> [ :width | self printStringLength: width padded: false ]
    printStringLength:padded: -> [ :width :withZeros |
      self printStringBase: 10 length: width padded: withZeros ]
    printStringPadded: -> [ :width | self printPaddedWith: $0 to: width ]
    printStringBase:nDigits: -> [ :radix :width | self printPaddedWith: $0 to: width base: radix ]
    asTwoCharacterString -> [ self printStringPadded: 2 ]
    asStringWithCommas -> [ | stream digits |
      stream := WriteStream on: String new.
      self < 0 ifTrue: [ stream nextPut: $- ].
      digits := self abs printString.
      0 to: digits size - 1 do: [ :index |
        (index > 0 and: [ digits size - index \\ 3 = 0 ]) ifTrue: [ stream nextPut: $, ].
        stream nextPut: (digits at: index) ].
      stream contents ]

    numberOfDigits -> [ "In decimal, without the sign." self numberOfDigitsInBase: 10 ]
    decimalDigitAt: -> [ :position |
      "The units are at position 1."
      self abs // (10 raisedToNatural: position - 1) \\ 10 ]
    decimalDigitLength -> [ self numberOfDigits ]
    numberOfDigitsInBase: -> [ :radix | (self abs printString: radix) size ]

    printStringRoman -> [ | stream rest |
      stream := WriteStream on: String new.
      self < 0 ifTrue: [ stream nextPut: $- ].
      rest := self abs.
      #(1000 900 500 400 100 90 50 40 10 9 5 4 1)
        with: #('M' 'CM' 'D' 'CD' 'C' 'XC' 'L' 'XL' 'X' 'IX' 'V' 'IV' 'I') do: [ :worth :numeral |
          rest // worth timesRepeat: [ stream nextPutAll: numeral ].
          rest := rest \\ worth ].
      stream contents ]
    asWords -> [
      "In English: 'one thousand, two hundred thirty-four'."
      self < 0 ifTrue: [ ^'negative ', self negated asWords ].
      self < 20 ifTrue: [
        ^#('zero' 'one' 'two' 'three' 'four' 'five' 'six' 'seven' 'eight' 'nine' 'ten' 'eleven'
          'twelve' 'thirteen' 'fourteen' 'fifteen' 'sixteen' 'seventeen' 'eighteen' 'nineteen')
          at: self ].
      self < 100 ifTrue: [
        ^(#('twenty' 'thirty' 'forty' 'fifty' 'sixty' 'seventy' 'eighty' 'ninety')
          at: self // 10 - 2), (self \\ 10 asWordsAfter: '-') ].
      self < 1000 ifTrue: [ ^(self // 100) asWords, ' hundred', (self \\ 100 asWordsAfter: ' ') ].
      self thousandsAsWords ]
    thousandsAsWords (private) -> [ | names groups unit |
      names := #(' thousand' ' million' ' billion' ' trillion' ' quadrillion' ' quintillion'
        ' sextillion' ' septillion' ' octillion' ' nonillion' ' decillion').
      groups := self numberOfDigits - 1 // 3 min: names size.
      unit := 1000 raisedToNatural: groups.
      (self // unit) asWords, (names at: groups - 1), (self \\ unit asWordsAfter: ', ') ]
    asWordsAfter: (private) -> [ :separator |
      self = 0 ifTrue: [ '' ] ifFalse: [ separator, self asWords ] ]
  } }

  { extend Fraction instance { behavior
    printString: -> [ :radix |
      '(', (self numerator printString: radix), '/', (self denominator printString: radix), ')' ]
  } }

  { extend ScaledDecimal instance { behavior
    printString: -> [ :radix |
      (self printString: radix places: self scale), 's', self scale printString ]
  } }

  { extend Float instance { behavior
    printString: -> [ :radix | | exact places unit |
      "In a radix other than 10, the fewest places that identify the receiver, and no exponent."
      (radix = 10 or: [ self isFinite not or: [ self isZero ] ]) ifTrue: [ ^self printString ].
      (radix between: 2 and: 36) ifFalse: [ ^self truncated printString: radix ].
      exact := self asFraction. places := 1. unit := radix.
      [ (exact roundTo: 1 / unit) asFloat = self ]
        whileFalse: [ places := places + 1. unit := unit * radix ].
      self printString: radix places: places ]
  } }
}
