"What the programs share. support.h and support.js are its twins."
{ module 'Support'
  { use 'Standard' }

  "The size of the job: the program's one argument."
  problemSize -> { expression Smalltalk arguments first asNumber }

  "A linear congruential generator, simple enough to draw the same numbers in any language."
  Dice -> {
    class { refines Object }
    instance { behavior
      { seed (private) seed: } -> variable

      below: -> [ :limit |
        self seed: (self seed * 1664525 + 1013904223 bitAnd: 16r3FFFFFFF).
        (self seed bitShift: -10) \\ limit ]
      pick: -> [ :choices | choices at: (self below: choices size) ]
    }
    class { behavior
      new -> [ super new seed: 42; yourself ]
    }
  }

  "A digest of natural numbers and of their order."
  Checksum -> {
    class { refines Object }
    instance { behavior
      { value value: (private) } -> variable

      add: -> [ :number | self value: self value * 31 + number \\ 1000003 ]
      printOn: -> [ :stream | stream print: self value ]
    }
    class { behavior
      new -> [ super new value: 0; yourself ]
    }
  }
}
