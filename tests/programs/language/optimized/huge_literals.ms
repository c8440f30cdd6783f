"An integer of unknown size is no smaller for the subtraction of a literal, however large."
{ module 'HugeLiterals'
  main -> { expression [ | rest |
    rest := (1 bitShift: 600) - 36rZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZ.
    rest > 0 ifTrue: [ (rest + rest) highBit printNl ] ] value }  "=> 601"
}
