"The receiver is evaluated first, then the arguments from left to right."
{ module 'EvaluationOrder'
  main -> { expression [ | a b c bump |
    a := 1.
    { a. a := 2. a. a := a + 1. a } printNl.           "=> #(1 2 2 3 3)"
    a := b := c := 4.
    { a. b. c } printNl.                               "=> #(4 4 4)"
    bump := [ a := a + 10 ].
    (a + bump value + a) printNl.                      "=> 32"
    (a between: bump value and: a) printNl.            "=> false"
    b := 1.
    (b + (b := 5); + b) printNl.                       "=> 6"
    (3 + 4; * 10; negated) printNl.                    "=> -3"
    (3 negated abs; + 1) printNl.                      "=> -2"
    c := 2.
    1 to: c do: [ :k | c := 10. k printNl ]            "=> 1" "=> 2"
  ] value }
}
