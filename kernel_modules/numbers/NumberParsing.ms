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

      integer -> [ self signed: [ self digits ] ]
      number -> [ self signed: [ self unsignedNumber ] ]

      signed: (private) -> [ :magnitude |
        (self take: $-) ifTrue: [ ^magnitude value ifNotNil: [ :number | number negated ] ].
        self take: $+.
        magnitude value ]
      unsignedNumber (private) -> [ | whole |
        whole := self digits ifNil: [ ^self namedFloat ].
        (whole between: 2 and: 36) ifTrue: [
          (self after: $r read: [ self numberInRadix: whole ]) ifNotNil: [ :number | ^number ] ].
        self numberStartingWith: whole ]
      numberInRadix: (private) -> [ :named | | usual number |
        usual := self radix.
        self radix: named.
        number := self signed: [ self digits ifNotNil: [ :whole | self numberStartingWith: whole ] ].
        self radix: usual.
        number ]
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
          (self after: letter read: [ self inDecimal: [ self integer ] ])
            ifNotNil: [ :exponent | ^exponent ] ].
        nil ]
      scaleOr: (private) -> [ :places |
        "An s that starts a word is no part of the number."
        self after: $s read: [
          (self inDecimal: [ self digits ])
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
      digitBelow: (private) -> [ :limit | | code digit |
        "The value of the next character, which is not consumed."
        code := (self stream peek ifNil: [ ^nil ]) value.
        digit := (code between: $0 value and: $9 value)
          ifTrue: [ code - $0 value ]
          ifFalse: [ (code bitOr: 32) >= $a value ifFalse: [ ^nil ]. (code bitOr: 32) - $a value + 10 ].
        digit < limit ifTrue: [ digit ] ]

      inDecimal: (private) -> [ :read | | usual number |
        usual := self radix.
        self radix: 10.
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
        [ stream atEnd not and: [ stream peek value <= 32 ] ] whileTrue: [ stream next ] ]
    }
  }

  { extend Number
    class { behavior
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
    }
  }
  { extend Integer class { behavior  readWith: -> [ :reader | "Internal." reader integer ] } }
  { extend Float
    class { behavior
      readWith: -> [ :reader | "Internal." reader number ifNotNil: [ :number | number asFloat ] ]
    }
  }

  { extend String
    instance { behavior
      asNumber -> [ "The number that the text starts with; an Error if none." Number readFrom: self ]
      asFloat -> [ Float readFrom: self ]
      asInteger -> [
        "The first run of digits anywhere in the text, negative after a minus sign; nil if none."
        0 to: self size - 1 do: [ :index |
          ((self at: index) value between: $0 value and: $9 value)
            ifTrue: [ ^self integerWithDigitsAt: index ] ].
        nil ]
      asSignedInteger -> [ self asInteger ]
      asUnsignedInteger -> [ self asInteger ifNotNil: [ :integer | integer abs ] ]
      integerWithDigitsAt: (private) -> [ :index | | stream |
        stream := ReadStream on: self.
        stream position: ((index > 0 and: [ (self at: index - 1) = $- ])
          ifTrue: [ index - 1 ]
          ifFalse: [ index ]).
        Integer readFrom: stream ]
    }
  }
}
