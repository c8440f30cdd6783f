"`==` on numbers and characters compares class and value, however they are stored."
{ module 'Identity'
  { use 'Standard' }

  Box -> { class { refines Object } instance { behavior  { held held: } -> variable } }

  main -> { expression [ | large infinity nans |
    large := 1 bitShift: 80.
    { large == (1 bitShift: 80). large - large + 1 == 1. 1 == 1.0 } printNl.
                                                       "=> #(true true false)"
    { 1e300 == (1e300 / 2 * 2). 0.5 == (1 / 2.0). 0.0 == -0.0. 0.0 = -0.0 } printNl.
                                                       "=> #(true true false true)"
    { $a == 'a' first. Box new == Box new. (1 / 2) == (1 / 2) } printNl.  "=> #(true false false)"
    "The sign of a NaN depends on who computed it, so there is only one."
    infinity := 1e308 * 10.
    nans := { infinity - infinity. (infinity - infinity) negated. infinity * 0. Float nan }.
    (nans collect: [ :each | each == Float nan ]) printNl.  "=> #(true true true true)"
    (nans collect: [ :each | each identityHash ]) asSet size printNl.  "=> 1"
    (nans first = nans first) printNl.                 "=> false"
    (Box new held: nans first; held) isNil printNl     "=> false"
  ] value }
}
