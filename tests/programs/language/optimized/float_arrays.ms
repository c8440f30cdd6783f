"Arrays that hold only floats keep them raw, and still mix with those that do not."
{ module 'FloatArrays'
  { use 'Standard' }

  main -> { expression [ | raw mixed |
    raw := Array new: 3.
    raw at: 0 put: 1e300; at: 1 put: -0.0.
    mixed := Array new: 3 withAll: #none.
    mixed replaceFrom: 0 to: 2 with: raw startingAt: 0.
    mixed printNl.                                     "=> #(1.0e300 -0.0 nil)"
    raw replaceFrom: 1 to: 2 with: #(nil 2.5) startingAt: 0.
    raw copy printNl.                                  "=> #(1.0e300 nil 2.5)"
    ({ raw. mixed. #(1 2 3) } collect: [ :each | each at: 2 ]) printNl.  "=> #(2.5 nil 3)"
    ([ :a :b | a + b ] valueWithArgs: (Array new: 2 withAll: 0.5)) printNl  "=> 1.0"
  ] value }
}
