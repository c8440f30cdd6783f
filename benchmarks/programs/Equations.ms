"Floats in arrays: solves random systems of 1, 2, ... `size` linear equations by Gaussian
elimination with partial pivoting."
{ module 'Equations'
  { use 'Standard' }
  { use 'Support' }

  "Each row holds the coefficients of an equation, and then its right-hand side."
  LinearSystem -> {
    class { refines Object }
    instance { behavior
      { rows rows: } -> variable

      order -> [ self rows size ]
      solve -> [
        0 to: self order - 1 do: [ :column |
          self rows swap: column with: (self pivotIn: column).
          self eliminateBelow: column ].
        self substituteBack ]

      pivotIn: (private) -> [ :column |
        (column to: self order - 1) detectMax: [ :row | ((self rows at: row) at: column) abs ] ]
      eliminateBelow: (private) -> [ :column | | pivot |
        pivot := self rows at: column.
        column + 1 to: self order - 1 do: [ :index | | row factor |
          row := self rows at: index.
          factor := (row at: column) / (pivot at: column).
          column to: self order do: [ :k |
            row at: k put: (row at: k) - (factor * (pivot at: k)) ] ] ]
      substituteBack (private) -> [ | solution |
        solution := Array new: self order.
        self order - 1 to: 0 by: -1 do: [ :index | | row rest |
          row := self rows at: index.
          rest := row last.
          index + 1 to: self order - 1 do: [ :k | rest := rest - ((row at: k) * (solution at: k)) ].
          solution at: index put: rest / (row at: index) ].
        solution ]
    }
    class { behavior
      order:dice: -> [ :order :dice |
        self new
          rows: ((1 to: order) collect: [ :row |
            (0 to: order) collect: [ :column | (dice below: 20000) / 10000.0 - 0.99995 ] ]);
          yourself ]
    }
  }

  main -> { expression [ | dice checksum |
    dice := Dice new.
    checksum := Checksum new.
    1 to: problemSize do: [ :order |
      (LinearSystem order: order dice: dice) solve
        do: [ :x | checksum add: (x abs * 1000.0) truncated ] ].
    checksum printNl
  ] value }
}
