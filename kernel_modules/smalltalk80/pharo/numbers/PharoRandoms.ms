"Pharo's random numbers: a seed gives the same sequence here as there."
{ module 'PharoRandoms'
  { use 'Standard' }
  LibraryRandom (private) -> { import Random from 'Standard' }

  "O'Neill's PCG, XSH RR, with 31 bits a draw. Its 64 bits of state are kept in two halves, so that
  no large integer is made."
  Random -> {
    class { refines LibraryRandom }
    instance { behavior
      { _seed _seed: } -> variable
      { high (private) high: (private) } -> variable
      { low (private) low: (private) } -> variable

      seed -> [ self _seed ]
      seed: -> [ :number | | state |
        state := (self _seed: number asInteger) + 16r14057B7EF767814F.
        self high: (state >> 32 bitAnd: 16rFFFFFFFF); low: (state bitAnd: 16rFFFFFFFF); advance.
        self ]
      useClockBasedSeed -> [ self seed: LibraryRandom new seed ]
      useUnixRandomGeneratorSeed -> [ self useClockBasedSeed. true ]

      maxValue -> [ 16r7FFFFFFF ]
      next -> [ self privateNextValue / 2147483648.0 ]
      nextValue -> [ self next ]
      nextBoolean -> [ self next < 0.5 ]
      nextBelow: -> [ :limit |
        limit > 0 ifFalse: [ Error signal: 'the range of a random integer must not be empty' ].
        self privateNextValue * limit // 2147483648 ]
      privateNextValue -> [ | word turn |
        word := (self high << 5 + (self low >> 27) bitXor: self high >> 13) bitAnd: 16rFFFFFFFF.
        turn := self high >> 27.
        self advance.
        word >> turn + ((word bitAnd: 1 << turn - 1) << (32 - turn)) bitAnd: self maxValue ]

      advance (private) -> [ | bottom middle |
        "Multiplies by 16r5851F42D4C957F2D and adds 16r14057B7EF767814F."
        bottom := self low * 16r7F2D + 16rF767814F.
        middle := self low * 16r4C95 + (bottom >> 16).
        self high: (middle >> 16 + 16r14057B7E + (self multiply: self high by: 16r4C957F2D)
            + (self multiply: self low by: 16r5851F42D)
          bitAnd: 16rFFFFFFFF).
        self low: (middle bitAnd: 16rFFFF) << 16 + (bottom bitAnd: 16rFFFF) ]
      multiply:by: (private) -> [ :word :factor |
        "Only the low 32 bits are right."
        word * (factor bitAnd: 16rFFFF) + ((word * (factor >> 16) bitAnd: 16rFFFF) << 16) ]
    }
    class { behavior
      new -> [ self basicNew useClockBasedSeed ]
      seed: -> [ :number | self new seed: number ]
    }
  }

  "The generator behind an Integer's `atRandom`."
  SharedRandom -> {
    class { refines Random }
    class { behavior
      { global (private) global: (private) } -> variable
      globalGenerator -> [ self global ifNil: [ self global: self new ] ]
      reset -> [ self global: nil. self ]
    }
  }

  { extend Integer instance { behavior
    atRandom -> [
      self = 0
        ifTrue: [ 0 ]
        ifFalse: [ (self abs atRandom: SharedRandom globalGenerator) * self sign ] ]
  } }
}
