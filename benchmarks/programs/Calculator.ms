"Exceptions, early returns and streams: writes `size` sums and evaluates each by recursive descent.
Some have a typing mistake, and some divide by zero."
{ module 'Calculator'
  { use 'Standard' }
  { use 'Support' }

  ParseError -> {
    class { refines Error }
    instance { behavior
      { position position: } -> variable
    }
  }

  Pupil -> {
    class { refines Object }
    instance { behavior
      { dice dice: } -> variable

      exercise -> [ String streamContents: [ :stream | self writeDepth: 3 on: stream ] ]
      writeDepth:on: -> [ :depth :stream |
        (self dice below: 200) = 0 ifTrue: [ ^stream nextPut: $? ].
        depth = 0 ifTrue: [ ^stream print: (self dice below: 100) ].
        stream nextPut: $(.
        self writeDepth: depth - 1 on: stream.
        (self dice below: 2) + 1 timesRepeat: [
          stream nextPut: (self dice pick: '++-*/').
          self writeDepth: (self dice below: depth) on: stream ].
        stream nextPut: $) ]
    }
  }

  "Works with natural numbers: products wrap round, and subtraction is distance."
  Calculator -> {
    class { refines Object }
    instance { behavior
      { input input: } -> variable

      sum -> [ | result |
        result := self product.
        [ (self input peekFor: $+)
            ifTrue: [ result := result + self product ]
            ifFalse: [
              (self input peekFor: $-) ifFalse: [ ^result ].
              result := (result - self product) abs ] ] repeat ]
      product -> [ | result |
        result := self factor.
        [ (self input peekFor: $*)
            ifTrue: [ result := result * self factor \\ 10007 ]
            ifFalse: [
              (self input peekFor: $/) ifFalse: [ ^result ].
              result := result // self factor ] ] repeat ]
      factor -> [ | result |
        (self input peekFor: $() ifFalse: [ ^self number ].
        result := self sum.
        (self input peekFor: $)) ifFalse: [ self fail ].
        result ]
      number -> [ | result |
        self atDigit ifFalse: [ self fail ].
        result := 0.
        [ self atDigit ] whileTrue: [ result := result * 10 + self input next digitValue ].
        result ]
      atDigit -> [ self input atEnd not and: [ self input peek isDigit ] ]
      fail -> [ ParseError new position: self input position; signal ]
    }
    class { behavior
      evaluate: -> [ :text | (self new input: text readStream; yourself) sum ]
    }
  }

  main -> { expression [ | pupil checksum |
    pupil := Pupil new dice: Dice new; yourself.
    checksum := Checksum new.
    problemSize timesRepeat: [
      checksum add: ([ Calculator evaluate: pupil exercise ]
        on: ParseError
        do: [ :error | error position ]
        on: ZeroDivide
        do: [ :error | 7 ]) ].
    checksum printNl
  ] value }
}
