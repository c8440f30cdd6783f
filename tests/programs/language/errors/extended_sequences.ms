"Named state added to the classes of literals, and behaviour added to all class objects."
{ module 'ExtendedSequences'
  { use 'Standard' }

  { extend Array instance { behavior  { scale scale: } -> variable } }
  { extend String instance { behavior  { origin origin: } -> variable } }
  { extend Class instance { behavior  shouted -> [ self name, '!' ] } }

  main -> { expression [ | array |
    { #(1 2) scale. 'a' origin. { 1 } scale. (Array new: 1) scale. 3 printString origin } printNl.
                                                       "=> #(nil nil nil nil nil)"
    array := { 1. 2 } scale: 0.5; yourself.
    { array scale. array at: 1. array copy scale. #(3 4) at: 1 } printNl.  "=> #(0.5 2 0.5 4)"
    ([ #(1 2) scale: 1.5 ] on: ModificationForbidden do: [ :e | #refused ]) printNl.  "=> #refused"
    ('a' copy origin: 2.5; origin) printNl.            "=> 2.5"
    Integer shouted displayNl                          "=> Integer!"
  ] value }
}
