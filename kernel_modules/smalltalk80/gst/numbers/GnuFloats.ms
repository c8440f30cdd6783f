"GNU Smalltalk's FloatD, for which every Float stands."
{ module 'GnuFloats'
  { use 'Standard' }

  { extend Float
    instance { behavior
      generality -> [ 410 ]
      coerce: -> [ :number | number asFloat ]
      sqrt_ -> [ self < 0.0 ifTrue: [ Float nan ] ifFalse: [ self sqrt ] ]
      ln_ -> [ self < 0.0 ifTrue: [ Float nan ] ifFalse: [ self ln ] ]
      asExponentOf: -> [ :base | "Internal." base asFloat raisedToFloat: self ]
      roundTo: -> [ :quantum | (self / quantum) rounded asFloat * quantum ]
      truncateTo: -> [ :quantum | (self quo: quantum) asFloat * quantum ]
      // -> [ :divisor | divisor = 0 ifTrue: [ self zeroDivide ] ifFalse: [ super // divisor ] ]
      quo: -> [ :divisor | divisor = 0 ifTrue: [ self zeroDivide ] ifFalse: [ super quo: divisor ] ]
      dividingFloat: -> [ :float |
        "Internal. Sent only to a zero, by which a Float may be divided."
        float * (self signBit = 1 ifTrue: [ Float negativeInfinity ] ifFalse: [ Float infinity ]) ]

      asFraction_ -> [ | unit |
        "The first convergent of the continued fraction that is as near as a Float can tell."
        self = 0.0 ifTrue: [ ^0 ].
        unit := 2 raisedTo: self exponent.
        self significand abs convergent * unit * self sign ]
      convergent (private) -> [ | rest last before |
        rest := self.
        last := 1 @ 0.
        before := 0 @ 1.
        [ | next |
          next := last * rest truncated + before.
          before := last.
          last := next.
          rest fractionPart = 0.0
            or: [ (last x asFloat / last y asFloat - self) abs < Float epsilon ] ]
          whileFalse: [ rest := rest fractionPart reciprocal ].
        last x / last y ]

      printOn_: -> [ :stream |
        self isNaN ifTrue: [ ^stream nextPutAll: 'NaN' ].
        self signBit = 1 ifTrue: [ ^stream nextPut: $-; print_: self negated ].
        self isInfinite ifTrue: [ ^stream nextPutAll: 'Inf' ].
        self = 0.0 ifTrue: [ ^stream nextPutAll: '0.0' ].
        self digitsAndPlaceDo: [ :count :place | | digits whole |
          digits := count printString trimRight: [ :each | each == $0 ].
          whole := count numberOfDigits + place.
          self exponent abs > Float precision
            ifFalse: [ ^self print: digits pointAfter: whole on: stream ].
          self print: digits pointAfter: 1 on: stream.
          stream nextPut: $d; print: whole - 1 ] ]
      digitsAndPlaceDo: (private) -> [ :block | | gap place units tolerance tens |
        "The receiver as a count of the coarsest power of ten that tells it from both neighbours.
        These are not always the shortest digits, and a last digit 0 is never rounded up."
        gap := 2 raisedTo: self exponent - 52.
        place := (gap * 2) floorLog: 10.
        (self differs: gap at: (10 raisedTo: place)) ifFalse: [ place := place - 1 ].
        units := self asFraction / (10 raisedTo: place).
        tolerance := gap / (gap isInteger ifTrue: [ 4 ] ifFalse: [ 2 ]) / (10 raisedTo: place).
        tens := units floor + 4 // 10 * 10.
        block
          value: (((units - tens) abs < tolerance or: [ units floor = tens ])
            ifTrue: [ tens ]
            ifFalse: [ (units - (1 / 2)) ceiling ])
          value: place ]
      differs:at: (private) -> [ :gap :unit | | rest |
        rest := self asFraction \\ unit.
        rest < gap and: [ rest + gap >= unit ] ]
      print:pointAfter:on: (private) -> [ :digits :count :stream | | padded whole |
        whole := count max: 1.
        padded := (digits padLeftTo: digits size + whole - count with: $0)
          padRightTo: whole + 1 with: $0.
        stream
          nextPutAll: (padded first: whole);
          nextPut: $.;
          nextPutAll: (padded allButFirst: whole) ]
    }
    class { behavior
      name -> [ self name: #FloatD if: Float ]
      coerce: -> [ :number | number asFloat ]
      decimalDigits -> [ 15 ]
      ln10 -> [ 10 ln ]
      log10Base2 -> [ 10 log2 ]
      fromBytes: -> [ :bytes | self fromIEEE64Bit: bytes asByteArray asInteger ]
    }
  }
}
