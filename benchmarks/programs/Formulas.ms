"Polymorphic sends: evaluates random formulas, trees of seven classes, at `size` points."
{ module 'Formulas'
  { use 'Standard' }
  { use 'Support' }

  Formula -> {
    class { refines Object }
    instance { behavior
      valueAt: -> abstract
    }
  }

  Constant -> {
    class { refines Formula }
    instance { behavior
      { number number: } -> variable
      valueAt: -> [ :x | self number ]
    }
  }

  Unknown -> {
    class { refines Formula }
    instance { behavior
      valueAt: -> [ :x | x ]
    }
  }

  Operation -> {
    class { refines Formula }
    instance { behavior
      { left left: } -> variable
      { right right: } -> variable

      valueAt: -> [ :x | self combine: (self left valueAt: x) with: (self right valueAt: x) ]
      combine:with: -> abstract
    }
  }

  Sum -> {
    class { refines Operation }
    instance { behavior
      combine:with: -> [ :a :b | a + b \\ 10007 ]
    }
  }

  Product -> {
    class { refines Operation }
    instance { behavior
      combine:with: -> [ :a :b | a * b \\ 10007 ]
    }
  }

  Distance -> {
    class { refines Operation }
    instance { behavior
      combine:with: -> [ :a :b | (a - b) abs ]
    }
  }

  Maximum -> {
    class { refines Operation }
    instance { behavior
      combine:with: -> [ :a :b | a max: b ]
    }
  }

  Mean -> {
    class { refines Operation }
    instance { behavior
      combine:with: -> [ :a :b | a + b // 2 ]
    }
  }

  Author -> {
    class { refines Object }
    instance { behavior
      { dice dice: } -> variable

      formulaOfDepth: -> [ :depth |
        depth = 0 ifTrue: [ ^self leaf ].
        (self dice pick: { Sum. Product. Distance. Maximum. Mean }) new
          left: (self formulaOfDepth: depth - 1);
          right: (self formulaOfDepth: (self dice below: depth));
          yourself ]
      leaf -> [
        (self dice below: 2) = 0 ifTrue: [ ^Unknown new ].
        Constant new number: (self dice below: 100); yourself ]
    }
  }

  main -> { expression [ | author formulas checksum |
    author := Author new dice: Dice new; yourself.
    formulas := (1 to: 10) collect: [ :each | author formulaOfDepth: 7 ].
    checksum := Checksum new.
    1 to: problemSize do: [ :x |
      formulas do: [ :formula | checksum add: (formula valueAt: x \\ 10007) ] ].
    checksum printNl
  ] value }
}
