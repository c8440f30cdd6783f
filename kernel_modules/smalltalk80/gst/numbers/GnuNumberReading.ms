"Numbers in text. GNU Smalltalk reads as far as the text makes sense, and takes no digits for 0."
{ module 'GnuNumberReading'
  { use 'Standard' }

  "Reads one number from a stream."
  NumberReader (private) -> {
    class { refines Object }
    instance { behavior
      { in in: } -> variable
      { radix radix: } -> variable

      number -> [
        (self in peekFor: $-) ifTrue: [ self magnitude negated ] ifFalse: [ self magnitude ] ]
      magnitude (private) -> [ | exact isFloat |
        exact := self valueOf: self digits.
        isFloat := self in peekFor: $..
        isFloat ifTrue: [ exact := exact + self fraction ].
        (self radix = 10 and: [ (self in peekFor: $e) or: [ self in peekFor: $E ] ])
          ifTrue: [ ^(exact * (10 raisedTo: self exponent)) asFloat ].
        isFloat ifTrue: [ exact asFloat ] ifFalse: [ exact ] ]
      fraction (private) -> [ | digits |
        digits := self digits.
        (self valueOf: digits) / (self radix raisedTo: digits size) ]
      exponent (private) -> [
        (self in peekFor: $-) ifTrue: [ ^(self valueOf: self digits) negated ].
        self in peekFor: $+.
        self valueOf: self digits ]
      digits (private) -> [ self in nextWhile: [ :each | each asUppercase isDigit: self radix ] ]
      valueOf: (private) -> [ :digits |
        digits inject: 0 into: [ :value :each | value * self radix + each asUppercase digitValue ] ]
    }
  }

  { extend Class instance { behavior
    readFrom_: -> [ :stream | self readFrom: stream ]
  } }

  { extend Number class { behavior
    readFrom_: -> [ :stream | self readFrom_: stream radix: 10 ]
    readFrom_:radix: -> [ :stream :radix |
      NumberReader new in: stream readStream; radix: radix; number ]
  } }

  { extend Object instance { behavior
    asNumber_ -> [ self asNumber ]
  } }

  { extend String instance { behavior
    asNumber_ -> [ Number readFrom_: self readStream ]
    asInteger_ -> [
      (self notEmpty and: [ self first == $- ])
        ifTrue: [ (self digitsFrom: 1) negated ]
        ifFalse: [ self digitsFrom: 0 ] ]
    isNumeric -> [ self matchesRegex: '[0-9]*(\.[0-9]+)?' ]
    digitsFrom: (private) -> [ :start | | value |
      value := 0.
      self from: start to: self size - 1 do: [ :each |
        each isAsciiDigit ifFalse: [ ^value ].
        value := value * 10 + each value - $0 value ].
      value ]
  } }
}
