"Two rows of integers: the edit distances between `size` pairs of random texts."
{ module 'Edits'
  { use 'Standard' }
  { use 'Support' }

  { extend String instance { behavior
    editsTo: -> [ :other | | previous current |
      previous := (0 to: other size) asArray.
      current := Array new: other size + 1.
      1 to: self size do: [ :row | | letter done |
        letter := self at: row - 1.
        current at: 0 put: row.
        1 to: other size do: [ :column | | cost inserted replaced |
          cost := letter = (other at: column - 1) ifTrue: [ 0 ] ifFalse: [ 1 ].
          inserted := ((previous at: column) min: (current at: column - 1)) + 1.
          replaced := (previous at: column - 1) + cost.
          current at: column put: (inserted min: replaced) ].
        done := current.
        current := previous.
        previous := done ].
      previous last ]
  } }

  { extend Dice instance { behavior
    text -> [
      String streamContents: [ :stream |
        (self below: 200) + 200 timesRepeat: [ stream nextPut: (self pick: 'acgt') ] ] ]
  } }

  main -> { expression [ | dice checksum |
    dice := Dice new.
    checksum := Checksum new.
    problemSize timesRepeat: [ checksum add: (dice text editsTo: dice text) ].
    checksum printNl
  ] value }
}
