"Counts up to its argument, with one comparison and one addition a step."
{ module 'Loop'
  { use 'Standard' }

  main -> { expression [ | limit count |
    limit := Smalltalk arguments first asInteger.
    count := 0.
    [ count < limit ] whileTrue: [ count := count + 1 ].
    count printNl
  ] value }
}
