"Loads and checks that look repeated, and loops whose checks cannot all be made beforehand."
{ module 'RepeatedLoads'
  { use 'Standard' }

  Rows -> {
    class { refines Object }
    instance { behavior
      { upper upper: } -> variable
      { lower lower: } -> variable
      { count count: } -> variable

      plus: -> [ :other | | before |
        before := self count. other count: before + 1. before + self count ]
      around: -> [ :block | self count + (block value; yourself) numArgs + self count ]
      crossed -> [ self upper at: 0 put: 1. self lower at: 0 put: 2. self upper at: 0 ]
      fillTo: -> [ :last | 0 to: last do: [ :k | self upper at: k put: k + 10 ] ]
      swapWhileFilling -> [
        0 to: 2 do: [ :k | self upper at: k put: 7. self upper: self lower ] ]
      accumulate -> [
        1 to: self upper size - 1 do: [ :k |
          self upper at: k put: (self upper at: k) * (self upper at: k - 1) + 1 ].
        self upper last ]
      cube: -> [ :x | x * x * x + self count - x ]
      depth: -> [ :n | n = 0 ifTrue: [ ^self count ]. self count: n. (self depth: n - 1) + self count ]
    }
    class { behavior
      upper:lower: -> [ :upper :lower | self new upper: upper; lower: lower; count: 1; yourself ]
    }
  }

  try -> { expression [ :action | (action on: Error do: [ :e | e messageText ]) displayNl ] }

  main -> { expression [ | rows shared |
    shared := Array new: 3 withAll: 0.
    rows := Rows upper: shared lower: shared.
    (rows plus: (Rows upper: shared lower: shared)) printNl.  "=> 2"
    (rows plus: rows) printNl.                                "=> 3"
    (rows around: [ rows count: 40 ]) printNl.                "=> 42"
    rows crossed printNl.                                     "=> 2"
    try value: [ rows fillTo: 3 ].                            "=> 3 is not a valid index"
    shared printNl.                                           "=> #(10 11 12)"
    try value: [ rows lower: (Array new: 2 withAll: 0); swapWhileFilling ].
                                                              "=> 2 is not a valid index"
    { shared. rows upper } printNl.                           "=> #(#(7 11 12) #(0 7))"
    try value: [ rows upper: #(1 2); fillTo: 1 ].             "=> this Array is immutable"
    (rows upper: { 3. 1073741823. 1073741824. 5 }; accumulate) printNl.
                                                              "=> 17293822558365286406"
    rows count: 0.
    (rows cube: 1073741823) printNl.                          "=> 1237940035826615763226066944"
    (rows cube: -4611686018427387904) highBitOfMagnitude printNl.  "=> 186"
    (rows depth: 3) printNl                                   "=> 4"
  ] value }
}
