"Arrays that hold only floats keep them raw, and still mix with those that do not."
{ module 'FloatArrays'
  { use 'Standard' }

  floats -> { expression Array new: 3 }
  mixed -> { expression Array new: 3 }
  main -> { expression [ | list |
    floats at: 0 put: 1.5; at: 2 put: 1.0e300.
    floats printNl.                                    "=> #(1.5 nil 1.0e300)"
    floats copy printNl.                               "=> #(1.5 nil 1.0e300)"
    mixed at: 0 put: #other.
    mixed replaceFrom: 0 to: 2 with: floats startingAt: 0.
    mixed printNl.                                     "=> #(1.5 nil 1.0e300)"
    floats replaceFrom: 1 to: 2 with: #(2.0e-300 nil) startingAt: 0.
    floats printNl.                                    "=> #(1.5 2.0e-300 nil)"
    ({ floats. mixed } collect: [ :each | each at: 1 ]) printNl.    "=> #(2.0e-300 nil)"
    list := OrderedCollection new.
    1 to: 100 do: [ :each | list addFirst: each / 4.0 ].
    { list first. list last. list sum } printNl.       "=> #(25.0 0.25 1262.5)"
    ([ :a :b | a - b ] valueWithArguments: ((1 to: 2) collect: [ :n | n / 2.0 ])) printNl    "=> -0.5"
  ] value }
}
