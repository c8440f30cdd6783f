"GNU Smalltalk's random numbers."
{ module 'GnuRandom'
  { use 'Standard' }
  LibraryRandom (private) -> { import Random from 'Standard' }

  "The Mersenne Twister MT19937, so that a seed gives the numbers that it gives in GNU Smalltalk."
  Random -> {
    class { refines LibraryRandom }
    instance { behavior
      { words (private) words: (private) } -> variable
      { index (private) index: (private) } -> variable

      seed: -> [ :number | | word |
        word := number truncated bitOr: 1.
        self
          index: 0;
          words: ((Array new: 624) replace: [ :each |
            word := (word bitXor: word >> 30) * 1812433253 bitAnd: 16rFFFFFFFF ]).
        super seed: number ]
      atEnd -> [ false ]
      next -> [ self draw / 4294967295.0 ]
      nextLimit: -> [ :limit |
        "An Integer from 0 to limit - 1."
        limit > 16rFFFFFFFF ifTrue: [ self nextBelow: limit ] ifFalse: [ self draw * limit >> 32 ] ]
      between:and: -> [ :low :high | (self nextLimit: high - low + 1) + low ]

      draw (private) -> [ | word |
        word := self twist: self index.
        self index: self index + 1 \\ 624.
        word := word bitXor: word >> 11.
        word := word bitXor: (word << 7 bitAnd: 16r9D2C5680).
        word := word bitXor: (word << 15 bitAnd: 16rEFC60000).
        word bitXor: word >> 18 ]
      twist: (private) -> [ :index | | joined |
        joined := ((self words at: index) bitAnd: 16r80000000)
          bitOr: ((self words atWrap: index + 1) bitAnd: 16r7FFFFFFF).
        self words
          at: index
          put: (((self words atWrap: index + 397) bitXor: joined >> 1)
            bitXor: (joined bitAnd: 1) * 16r9908B0DF) ]
    }
    class { behavior
      { common (private) common: (private) } -> variable
      source -> [ self common ifNil: [ self common: self new ] ]
      next -> [ self source next ]
      between:and: -> [ :low :high | self source between: low and: high ]
    }
  }
}
