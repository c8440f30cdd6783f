"Exact division, text as code points, and hashed collections in the order of insertion."
{ module 'Rulings'
  { use 'Standard' }

  main -> { expression [ | table |
    (1 / 3 * 3 == 1) printNl.                          "=> true"
    { 'é世😀' size. ('é世😀' at: 2) value. 'abc' indexOf: $a } printNl.  "=> #(3 128512 0)"
    (#(30 1 20 1) asSet asArray) printNl.              "=> #(30 1 20)"
    table := Dictionary new at: #z put: 1; at: #a put: 2; at: #m put: 3; yourself.
    table removeKey: #z; at: #z put: 4.
    table keys asArray printNl                         "=> #(#a #m #z)"
  ] value }
}
