"Reading numbers as Pharo does, where `1e3` is an Integer."
{ module 'PharoNumberParser'
  { use 'Standard' }

  "Reads numbers from a String or stream, and leaves a stream just behind each."
  NumberParser -> {
    class { refines Object }
    instance { behavior
      { _sourceStream _sourceStream: } -> variable
      { _failBlock _failBlock: } -> variable
      { _maxExponent _maxExponent: } -> variable
      on: -> [ :source |
        self _sourceStream: (source isString ifTrue: [ source readStream ] ifFalse: [ source ]).
        self failBlock: nil ]
      failBlock: -> [ :block | "It may take a text and a position." self _failBlock: block. self ]
      maxExponent -> [ self _maxExponent ifNil: [ 10000 ] ]
      maxExponent: -> [ :limit | self _maxExponent: limit. self ]
      allowPlusSign -> [ false ]
      allowPlusSignInExponent -> [ self allowPlusSign ]
      exponentLetters -> [ 'edq' ]

      nextNumber -> [
        self signed: [ :fail |
          self
            inAnyRadix: [ :whole :radix | self numberFrom: whole radix: radix ifFail: fail ]
            ifNone: [ self namedFloat ifNil: [ fail value: 'a digit between 0 and 9' ] ] ] ]
      nextNumberBase: -> [ :radix |
        self signed: [ :fail |
          self numberFrom: (self digitsIn: radix ifFail: fail) radix: radix ifFail: fail ] ]
      nextInteger -> [
        self signed: [ :fail |
          self
            inAnyRadix: [ :whole :radix |
              whole * (radix raisedTo: ((self exponentIfFail: fail) ifNil: [ 0 ])) ]
            ifNone: [ fail value: 'Digit' ] ] ]
      nextIntegerBase: -> [ :radix | self signed: [ :fail | self digitsIn: radix ifFail: fail ] ]
      nextIntegerBase:ifFail: -> [ :radix :failure |
        self signed: [ :fail | self nextUnsignedIntegerBase: radix ifFail: [ ^failure value ] ] ]
      nextFraction -> [ | numerator |
        numerator := self nextInteger.
        (self take: $/) ifTrue: [ numerator / self nextInteger ] ifFalse: [ numerator ] ]
      nextScaledDecimal -> [
        self signed: [ :fail |
          self placesBehind: (self digitsIn: 10 ifFail: fail) radix: 10 do: [ :digits :places |
            digits / (10 raisedTo: places)
              asScaledDecimal: ((self scaleOr: places) ifNil: [ places ]) ] ] ]
      nextUnsignedIntegerBase: -> [ :radix |
        self digitsIn: radix ifFail: [ :what | self expected: what ] ]
      nextUnsignedIntegerBase:ifFail: -> [ :radix :failure |
        (self nextUnsignedIntegerOrNilBase: radix) ifNil: [ failure value ] ]
      nextUnsignedIntegerOrNilBase: -> [ :radix |
        (self seesDigitBelow: radix) ifTrue: [ Integer readFrom: self in base: radix ] ]
      peekSignIsMinus -> [ self minusOrPlusIf: self allowPlusSign ]
      expected: -> [ :what |
        self _failBlock
          ifNil: [ self error: 'Reading a number failed: ', what, ' expected' ]
          ifNotNil: [ :block | block cull: what, ' expected' cull: self in position + 1 ] ]

      signed: (private) -> [ :read | | isNegative magnitude |
        "The block is given one that ends the reading, and takes what was expected."
        isNegative := self peekSignIsMinus.
        magnitude := read value: [ :what | ^self expected: what ].
        isNegative ifTrue: [ magnitude negated ] ifFalse: [ magnitude ] ]
      inAnyRadix:ifNone: (private) -> [ :readRest :none | | first |
        first := self nextUnsignedIntegerBase: 10 ifFail: [ ^none value ].
        (self take: $r) ifFalse: [ ^readRest value: first value: 10 ].
        (first between: 2 and: 36) ifFalse: [ ^none value ].
        self signed: [ :fail |
          readRest
            value: (self nextUnsignedIntegerBase: first ifFail: [ ^none value ]) value: first ] ]
      numberFrom:radix:ifFail: (private) -> [ :whole :radix :fail |
        self placesBehind: whole radix: radix do: [ :digits :places | | exponent exact |
          exponent := self exponentIfFail: fail.
          exact := digits * (radix raisedTo: (exponent ifNil: [ 0 ]) - places).
          (exponent ifNil: [ self scaleOr: places ] ifNotNil: [ nil ])
            ifNotNil: [ :scale | ^exact asScaledDecimal: scale ].
          (places = 0 and: [ exact isInteger ]) ifTrue: [ exact ] ifFalse: [ exact asFloat ] ] ]
      placesBehind:radix:do: (private) -> [ :whole :radix :action | | start fraction places |
        "The action gets all digits as one integer, and how many stand behind the point."
        (self take: $.) ifFalse: [ ^action value: whole value: 0 ].
        start := self in position.
        fraction := self nextUnsignedIntegerBase: radix ifFail: [
          self in skip: -1.
          ^action value: whole value: 0 ].
        places := self in position - start.
        action value: whole * (radix raisedTo: places) + fraction value: places ]
      exponentIfFail: (private) -> [ :fail | | start isNegative magnitude |
        (self exponentLetters includes: self in peek) ifFalse: [ ^nil ].
        start := self in position.
        self in next.
        isNegative := self minusOrPlusIf: self allowPlusSignInExponent.
        magnitude := self nextUnsignedIntegerBase: 10 ifFail: [ self in position: start. ^nil ].
        magnitude > self maxExponent
          ifTrue: [ fail value: 'an exponent up to ', self maxExponent printString ].
        isNegative ifTrue: [ magnitude negated ] ifFalse: [ magnitude ] ]
      scaleOr: (private) -> [ :places |
        "An s that starts a word is no part of the number."
        (self take: $s) ifFalse: [ ^nil ].
        self nextUnsignedIntegerBase: 10 ifFail: [
          (self seesDigitBelow: 36) ifTrue: [ self in skip: -1. nil ] ifFalse: [ places ] ] ]
      namedFloat (private) -> [
        (self in nextMatchAll: 'Infinity') ifTrue: [ ^Float infinity ].
        (self in nextMatchAll: 'NaN') ifTrue: [ Float nan ] ]

      digitsIn:ifFail: (private) -> [ :radix :fail |
        self nextUnsignedIntegerBase: radix ifFail: [
          fail value: ('a digit between 0 and ' copyWith: (radix - 1) asCharacterDigit) ] ]
      seesDigitBelow: (private) -> [ :radix |
        (self in peek ifNil: [ ^false ]) digitValue between: 0 and: radix - 1 ]
      minusOrPlusIf: (private) -> [ :allowsPlus |
        (self take: $-) or: [ allowsPlus ifTrue: [ self take: $+ ]. false ] ]
      take: (private) -> [ :character | self in peekFor: character ]
      in (private) -> [ self _sourceStream ]
    }
    class { behavior
      on: -> [ :source | self new on: source ]
      parse: -> [ :source | (self on: source) nextNumber ]
      parse:onError: -> [ :source :failure | (self on: source) failBlock: failure; nextNumber ]
      isNumber: -> [ :source | | stream |
        self parse: (stream := source readStream) onError: [ ^false ].
        stream atEnd ]
      squeezeNumberOutOfString: -> [ :text | text squeezeOutNumber ]
      squeezeNumberOutOfString:onError: -> [ :text :failure |
        (text anySatisfy: [ :each | each isDigit ])
          ifTrue: [ text squeezeOutNumber ]
          ifFalse: [ failure value ] ]
    }
  }

  "Also takes white space before a number, and plus signs, as Squeak does."
  ExtendedNumberParser -> {
    class { refines NumberParser }
    instance { behavior
      allowPlusSign -> [ true ]
      nextNumber -> [ self _sourceStream skipSeparators. super nextNumber ]
    }
  }

  { extend Number class { behavior
    readFrom: -> [ :source |
      self readFrom: source ifFail: [ Error signal: 'Reading a number failed' ] ]
    readFrom:ifFail: -> [ :source :failure | ExtendedNumberParser parse: source onError: failure ]
    squeezeNumberOutOfString: -> [ :text | NumberParser squeezeNumberOutOfString: text ]
    squeezeNumberOutOfString:ifFail: -> [ :text :failure |
      NumberParser squeezeNumberOutOfString: text onError: failure ]
    readFromString: -> [ :text | self readFrom: text readStream ]
  } }
  { extend Integer class { behavior
    readFrom:ifFail: -> [ :source :failure | self readFrom: source base: 10 ifFail: failure ]
  } }
  { extend Float class { behavior
    readFrom:ifFail: -> [ :source :failure | self readFrom: source base: 10 ifFail: failure ]
  } }
  { extend Fraction class { behavior
    readFrom: -> [ :source | (NumberParser on: source) nextFraction ]
  } }
  { extend ScaledDecimal class { behavior
    readFrom: -> [ :source | (NumberParser on: source) nextScaledDecimal ]
  } }
}
