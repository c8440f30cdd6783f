"Reading numbers from text."
{ module 'NumberParsing'
  { use 'Standard' }

  "Internal. Reads one number from a stream, after any white space, and leaves the stream just
  behind it. Each reading method answers nil if there is none."
  NumberReader (private) -> {
    class { refines Object }
    instance { behavior
      { stream (private) stream: (private) } -> variable
      { radix (private) radix: (private) } -> variable
      "How many digits the last run had."
      { digitCount (private) digitCount: (private) } -> variable

      integer -> [ | sign |
        sign := self sign.
        self digits ifNotNil: [ :magnitude | magnitude * sign ] ]
      number -> [ | sign |
        sign := self sign.
        self unsignedNumber ifNotNil: [ :magnitude | magnitude * sign ] ]

      sign (private) -> [ (self take: $-) ifTrue: [ -1 ] ifFalse: [ self take: $+. 1 ] ]
      unsignedNumber (private) -> [ | whole |
        whole := self digits ifNil: [ ^self namedFloat ].
        (whole between: 2 and: 36) ifTrue: [
          (self after: $r read: [ self inRadix: whole read: [ self numberAfterRadix ] ])
            ifNotNil: [ :number | ^number ] ].
        self numberStartingWith: whole ]
      numberAfterRadix (private) -> [ | sign |
        sign := self sign.
        self digits ifNotNil: [ :whole | (self numberStartingWith: whole) * sign ] ]
      numberStartingWith: (private) -> [ :whole | | digits places |
        digits := whole. places := 0.
        (self after: $. read: [ self digits ]) ifNotNil: [ :fraction |
          places := self digitCount.
          digits := whole * (self radix raisedToNatural: places) + fraction ].
        self exponent ifNotNil: [ :exponent | ^self float: digits timesPower: exponent - places ].
        (self scaleOr: places) ifNotNil: [ :scale |
          ^digits / (self radix raisedToNatural: places) asScaledDecimal: scale ].
        places = 0 ifTrue: [ whole ] ifFalse: [ self float: digits timesPower: places negated ] ]
      exponent (private) -> [
        'eEdq' do: [ :letter |
          (self after: letter read: [ self inRadix: 10 read: [ self integer ] ])
            ifNotNil: [ :exponent | ^exponent ] ].
        nil ]
      scaleOr: (private) -> [ :places |
        "An s that starts a word is no part of the number."
        self after: $s read: [
          (self inRadix: 10 read: [ self digits ])
            ifNil: [ (self digitBelow: 36) ifNil: [ places ] ifNotNil: [ nil ] ] ] ]
      namedFloat (private) -> [
        (self takeAll: 'Infinity') ifTrue: [ ^Float infinity ].
        (self takeAll: 'NaN') ifTrue: [ Float nan ] ]

      float:timesPower: (private) -> [ :digits :exponent |
        "Correctly rounded. An exponent far out of range is settled without raising to it."
        (digits = 0 or: [ digits highBit + exponent < -1100 ]) ifTrue: [ ^0.0 ].
        exponent > 1100 ifTrue: [ ^Float infinity ].
        exponent < 0
          ifTrue: [ digits asFloatOver: (self radix raisedToNatural: exponent negated) ]
          ifFalse: [ (digits * (self radix raisedToNatural: exponent)) asFloat ] ]

      digits (private) -> [ | value limit |
        "Reads runs of doubling length, so that a long number takes few large multiplications."
        self digitCount: 0.
        value := self digitsUpTo: (limit := 16).
        [ self digitCount = limit ] whileTrue: [
          value := self append: limit to: value.
          limit := limit * 2 ].
        self digitCount > 0 ifTrue: [ value ] ]
      digitsUpTo: (private) -> [ :limit | | value |
        (self digitBelow: self radix) ifNil: [ ^0 ].
        limit > 16 ifTrue: [ ^self append: limit // 2 to: (self digitsUpTo: limit // 2) ].
        value := 0.
        limit timesRepeat: [
          value := value * self radix + ((self digitBelow: self radix) ifNil: [ ^value ]).
          self stream next.
          self digitCount: self digitCount + 1 ].
        value ]
      append:to: (private) -> [ :limit :high | | before low |
        before := self digitCount.
        low := self digitsUpTo: limit.
        high * (self radix raisedToNatural: self digitCount - before) + low ]
      digitBelow: (private) -> [ :limit | | digit |
        "The value of the next character, which is not consumed."
        digit := (self stream peek ifNil: [ ^nil ]) digitValue.
        (digit >= 0 and: [ digit < limit ]) ifTrue: [ digit ] ]

      inRadix:read: (private) -> [ :radix :read | | usual number |
        usual := self radix.
        self radix: radix.
        number := read value.
        self radix: usual.
        number ]
      after:read: (private) -> [ :marker :read | | start |
        "Puts the marker back if nothing can be read after it."
        self stream peek = marker ifFalse: [ ^nil ].
        start := self stream position.
        self stream next.
        read value ifNil: [ self stream position: start. nil ] ]
      take: (private) -> [ :character |
        self stream peek = character and: [ self stream next. true ] ]
      takeAll: (private) -> [ :word |
        (self after: (word at: 0) read: [
          ((word copyFrom: 1 to: word size - 1) allSatisfy: [ :each | self take: each ])
            ifTrue: [ word ] ]) notNil ]
    }
    class { behavior
      on:radix: -> [ :source :radix | | stream |
        (radix isInteger and: [ radix between: 2 and: 36 ])
          ifFalse: [ Error signal: 'a radix must be an integer from 2 to 36' ].
        stream := source isString ifTrue: [ ReadStream on: source ] ifFalse: [ source ].
        self skipSpaceIn: stream.
        self new stream: stream; radix: radix; yourself ]
      skipSpaceIn: -> [ :stream |
        [ stream atEnd not and: [ stream peek isSeparator ] ] whileTrue: [ stream next ] ]
    }
  }

  { extend Number class { behavior
    readFrom: -> [ :source |
      "Reads a number from the start of a String or stream, written as a literal is: -12, 16rFF,
      2.5, 1e-3 (a Float), 1.50s2. What follows it is left unread."
      self readFrom: source base: 10 ]
    readFrom:ifFail: -> [ :source :failure | self readFrom: source base: 10 ifFail: failure ]
    readFrom:base: -> [ :source :radix |
      self readFrom: source base: radix ifFail: [ Error signal: 'Reading a number failed' ] ]
    readFrom:radix: -> [ :source :radix | self readFrom: source base: radix ]
    readFrom:base:ifFail: -> [ :source :radix :failure |
      (self readWith: (NumberReader on: source radix: radix)) ifNil: [ failure value ] ]
    readWith: -> [ :reader | "Internal." reader number ]
    fromString: -> [ :text |
      "The text must hold one number, and nothing else but white space."
      self fromString: text ifFail: [ Error signal: 'not a number: ''', text, '''' ] ]
    fromString:ifFail: -> [ :text :failure | | stream number |
      stream := ReadStream on: text.
      number := self readFrom: stream ifFail: [ ^failure value ].
      NumberReader skipSpaceIn: stream.
      stream atEnd ifTrue: [ number ] ifFalse: [ failure value ] ]
  } }
  { extend Integer class { behavior  readWith: -> [ :reader | "Internal." reader integer ] } }
  { extend Float class { behavior
    readWith: -> [ :reader | "Internal." reader number ifNotNil: [ :number | number asFloat ] ]
  } }

  { extend String instance { behavior
    asNumber -> [
      "The number that the text starts with; an Error if none."
      Number readFrom: self ]
    squeezeOutNumber -> [
      "The first number anywhere in the text; an Error if none."
      Number readFrom: (self streamAtFirstNumber ifNil: [ self ]) ]
    asFloat -> [ Float readFrom: self ]
    asInteger -> [
      "The first run of digits anywhere in the text, negative after a minus sign; nil if none."
      self streamAtFirstNumber ifNotNil: [ :stream | Integer readFrom: stream ] ]
    asSignedInteger -> [ self asInteger ]
    asUnsignedInteger -> [ self asInteger ifNotNil: [ :integer | integer abs ] ]
    streamAtFirstNumber (private) -> [ | start |
      start := 0.
      [ start = self size ifTrue: [ ^nil ]. (self at: start) isAsciiDigit ]
        whileFalse: [ start := start + 1 ].
      (start > 0 and: [ (self at: start - 1) = $- ]) ifTrue: [ start := start - 1 ].
      (ReadStream on: self) position: start; yourself ]
    romanNumber -> [ | total last |
      "The value of a Roman numeral such as 'MCMXC'."
      total := 0. last := 0.
      self reverseDo: [ :letter | | worth |
        worth := #(0 1 5 10 50 100 500 1000) at: ('IVXLCDM' indexOf: letter) + 1.
        (worth = 0 and: [ letter ~= $- ]) ifTrue: [ Error signal: 'not a Roman numeral: ', self ].
        total := worth < last ifTrue: [ total - worth ] ifFalse: [ total + worth ].
        last := worth ].
      (self beginsWith: '-') ifTrue: [ total negated ] ifFalse: [ total ] ]
  } }
}
