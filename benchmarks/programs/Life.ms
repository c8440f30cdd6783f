"Sets and Dictionaries keyed by small objects: `size` generations of Conway's game of life, on a
plane without edges."
{ module 'Life'
  { use 'Standard' }
  { use 'Support' }

  Cell -> {
    class { refines Object }
    instance { behavior
      { x x: (private) } -> variable
      { y y: (private) } -> variable

      = -> [ :other |
        self class == other class and: [ self x = other x and: [ self y = other y ] ] ]
      hash -> [ self x * 65599 + self y ]
      neighborsDo: -> [ :block |
        -1 to: 1 do: [ :dx |
          -1 to: 1 do: [ :dy |
            (dx = 0 and: [ dy = 0 ])
              ifFalse: [ block value: (Cell x: self x + dx y: self y + dy) ] ] ] ]
    }
    class { behavior
      x:y: -> [ :x :y | self new x: x; y: y; yourself ]
    }
  }

  Colony -> {
    class { refines Object }
    instance { behavior
      { cells cells: } -> variable

      step -> [ | survivors |
        survivors := Set new.
        self neighborCounts keysAndValuesDo: [ :cell :count |
          (count = 3 or: [ count = 2 and: [ self cells includes: cell ] ])
            ifTrue: [ survivors add: cell ] ].
        self cells: survivors ]
      neighborCounts -> [ | counts |
        counts := Dictionary new.
        self cells do: [ :cell |
          cell neighborsDo: [ :each |
            counts at: each put: (counts at: each ifAbsent: [ 0 ]) + 1 ] ].
        counts ]
    }
  }

  main -> { expression [ | dice colony checksum |
    dice := Dice new.
    colony := Colony new cells: Set new; yourself.
    1500 timesRepeat: [ colony cells add: (Cell x: (dice below: 64) y: (dice below: 64)) ].
    checksum := Checksum new.
    problemSize timesRepeat: [
      colony step.
      checksum add: (colony cells inject: 0 into: [ :sum :cell | sum + cell x abs + cell y abs ]) ].
    checksum printNl
  ] value }
}
