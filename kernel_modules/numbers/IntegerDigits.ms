"The digits and prime factors of integers. As with bits, the lowest digit is digit 1."
{ module 'IntegerDigits'
  { use 'Standard' }

  { extend Integer instance { behavior
    digitAt:base: -> [ :position :radix |
      self abs // (radix raisedToNatural: position - 1) \\ radix ]
    byteAt: -> [ :position | "A byte of the magnitude." self digitAt: position base: 256 ]
    digitSum -> [ "The sum of the decimal digits." self crossSumBase: 10 ]
    crossSumBase: -> [ :radix |
      "The sum of the digits in a radix from 2 to 36."
      (self abs printString: radix) inject: 0 into: [ :sum :digit | sum + digit digitValue ] ]
    printSeparatedBy:every:signed:base:on: -> [ :separator :count :showsPlus :radix :stream |
      | digits |
      digits := self abs printString: radix.
      self < 0 ifTrue: [ stream nextPut: $- ] ifFalse: [ showsPlus ifTrue: [ stream nextPut: $+ ] ].
      digits keysAndValuesDo: [ :index :digit |
        (index > 0 and: [ digits size - index \\ count = 0 ]) ifTrue: [ stream nextPut: separator ].
        stream nextPut: digit ].
      self ]

    primeFactors -> [ | rest divisor |
      "An Array of the primes whose product is the receiver, smallest first, by trial division."
      rest := self.
      divisor := 2.
      Array streamContents: [ :factors |
        [ divisor * divisor <= rest ] whileTrue: [
          rest \\ divisor = 0
            ifTrue: [ factors nextPut: divisor. rest := rest // divisor ]
            ifFalse: [ divisor := divisor + 1 ] ].
        rest > 1 ifTrue: [ factors nextPut: rest ] ] ]
  } }
}
