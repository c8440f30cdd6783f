{ module 'Randoms'
  { use 'Standard' }

  "A generator of pseudo-random numbers (xoshiro128**), unfit for secrets. A seed gives the same
  sequence on every run and machine; `Random new` takes its seed from the system."
  Random -> {
    class { refines Object }
    instance { behavior
      { seed firstSeed: (private) } -> variable
      { a (private) a: (private) } -> variable
      { b (private) b: (private) } -> variable
      { c (private) c: (private) } -> variable
      { d (private) d: (private) } -> variable

      seed: -> [ :number |
        "Starts the sequence that belongs to the number, and answers the receiver."
        self firstSeed: number.
        self a: (self seedWord: 1); b: (self seedWord: 2); c: (self seedWord: 3).
        self d: ((self seedWord: 4) bitOr: 1).
        self ]

      next -> [
        "A Float from 0 up to, but not including, 1."
        (self nextWord >> 5 * 67108864 + (self nextWord >> 6)) asFloat / 9007199254740992.0 ]
      next: -> [ :count |
        "An Array of that many Floats."
        self next: count into: (Array new: count) ]
      next:into: -> [ :count :array |
        0 to: count - 1 do: [ :index | array at: index put: self next ].
        array ]
      nextBetween:and: -> [ :low :high |
        "A Float from low up to, but not including, high."
        self next * (high - low) + low ]
      nextBelow: -> [ :limit | | width drawn |
        "An Integer from 0 to limit - 1, each equally likely."
        limit > 0 ifFalse: [ Error signal: 'the range of a random integer must not be empty' ].
        width := (limit - 1) highBit.
        [ (drawn := self nextBits: width) < limit ] whileFalse.
        drawn ]
      nextInteger: -> [ :limit | "An Integer from 1 to the limit." (self nextBelow: limit) + 1 ]
      nextInt: -> [ :limit | self nextInteger: limit ]
      nextIntegerBetween:and: -> [ :low :high |
        "Both bounds are included."
        (self nextBelow: high - low + 1) + low ]
      nextBoolean -> [ (self nextBits: 1) = 1 ]

      nextBits: (private) -> [ :width | | low |
        width <= 32 ifTrue: [ ^self nextWord >> (32 - width) ].
        low := width // 2.
        (self nextBits: width - low) << low + (self nextBits: low) ]
      nextWord (private) -> [ | word shifted |
        word := (self rotate: (self b * 5 bitAnd: 16rFFFFFFFF) by: 7) * 9 bitAnd: 16rFFFFFFFF.
        shifted := self b << 9 bitAnd: 16rFFFFFFFF.
        self c: (self c bitXor: self a); d: (self d bitXor: self b).
        self b: (self b bitXor: self c); a: (self a bitXor: self d).
        self c: (self c bitXor: shifted); d: (self rotate: self d by: 11).
        word ]
      rotate:by: (private) -> [ :word :count |
        (word << count bitAnd: 16rFFFFFFFF) bitOr: word >> (32 - count) ]
      seedWord: (private) -> [ :index | | key |
        key := self seed isInteger ifTrue: [ self seed ] ifFalse: [ self seed hash ].
        (key * 16 + index) hash << 2 bitXor: (key * 16 + index + 8) hash ]
    }
    class { behavior
      new -> [ self seed: self entropy ]
      seed: -> [ :number | self basicNew seed: number ]
      entropy (private) -> primitive
    }
  }

  "The generator behind atRandom. Seed it to make a whole program repeatable."
  SharedRandom -> { expression Random new }

  { extend Integer instance { behavior
    atRandom -> [ "An Integer from 1 to the receiver." self atRandom: SharedRandom ]
    atRandom: -> [ :generator | generator nextInteger: self ]
  } }
}
