"An integer of unknown size is no smaller for the subtraction of a literal, however large."
{ module 'HugeLiterals'
  { use 'Standard' }
  main -> { expression [ | rest |
    rest := (1 bitShift: 600) - 36rZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZZ.
    rest > 0 ifTrue: [ (rest + rest) highBit printNl ] ] value }  "=> 601"
  greater -> { expression (-18446744073709551617 max: 'abc' size) printNl }   "=> 3"
  store -> { expression
    ([ (ByteArray new: 1) at: 0 put: 18446744073709551617 ] on: Error do: [ :e | #refused ])
      printNl }                                                   "=> #refused"
}
