"The choice of how many digits a Float prints."
{ module 'PharoFloatPolicies'
  { use 'Standard' }

  "Holds the policy that prints the magnitudes of Floats while a block runs. It is no
  DynamicVariable, so that a program which never sets it is known to print as the library does."
  FloatPrintPolicy -> {
    class { refines Object }
    class { behavior
      "Internal. Nil outside `value:during:`."
      { chosen chosen: (private) } -> variable
      value -> [ self chosen ifNil: [ ExactFloatPrintPolicy new ] ]
      value:during: -> [ :policy :block | | outer |
        outer := self chosen.
        self chosen: policy.
        block ensure: [ self chosen: outer ] ]
    }
  }

  "As many digits as tell a Float from its neighbours."
  ExactFloatPrintPolicy -> {
    class { refines Object }
    instance { behavior
      absPrint:on:base: -> [ :float :stream :radix | float absPrintExactlyOn: stream base: radix ]
    }
  }

  "At most 15 digits, which hides small errors of rounding."
  InexactFloatPrintPolicy -> {
    class { refines Object }
    instance { behavior
      absPrint:on:base: -> [ :float :stream :radix | float absPrintInexactlyOn: stream base: radix ]
    }
  }

  "The library's primitive under a private name, since the next extension replaces it."
  { extend Float instance { behavior
    printString (private) -> primitive
    exactPrintString -> [ "Internal." self printString ]
  } }

  { extend Float instance { behavior
    printString -> [
      FloatPrintPolicy chosen
        ifNil: [ self exactPrintString ]
        ifNotNil: [ :policy | self printStringBy: policy ] ]
    printStringBy: (private) -> [ :policy |
      (self isFinite not or: [ self isZero ]) ifTrue: [ ^self exactPrintString ].
      String streamContents: [ :out |
        self negative ifTrue: [ out nextPut: $- ].
        policy absPrint: self abs on: out base: 10 ] ]

    absPrintExactlyOn:base: -> [ :stream :radix |
      stream nextPutAll: (radix = 10
        ifTrue: [ self abs exactPrintString ]
        ifFalse: [ self abs printString: radix ]).
      self ]
    absPrintInexactlyOn:base: -> [ :stream :radix |
      (self round: 14 - (self abs floorLog: 10)) absPrintExactlyOn: stream base: radix ]
  } }
}
