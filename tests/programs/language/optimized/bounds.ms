"Bounds checks that look needless and are not."
{ module 'Bounds'
  { use 'Standard' }

  try -> { expression [ :action | (action on: Error do: [ :e | e messageText ]) displayNl ] }
  fromOne -> { expression [ :index | #(7 8) at: index - 1 ] }

  main -> { expression [
    try value: [ | a | a := Array new: 2. 0 to: a size do: [ :k | a at: k ] ].
                                                       "=> 2 is not a valid index"
    try value: [ | a | a := Array new: 2. 0 to: 1 do: [ :k | a at: k - 1 ] ].
                                                       "=> -1 is not a valid index"
    try value: [ | a | a := Array new: 2. a size to: 0 by: -1 do: [ :k | a at: k ] ].
                                                       "=> 2 is not a valid index"
    try value: [ | a | a := Array new: 3. 0 to: a size - 1 do: [ :k | a at: k. a size: 1 ] ].
                                                       "=> 1 is not a valid index"
    try value: [ | a | a := Array new: 3. 0 to: a size - 1 do: [ :k | a at: k. a := { 1 } ] ].
                                                       "=> 1 is not a valid index"
    try value: [ | a | a := Array new: 3. 0 to: a size - 1 do: [ :k | (Array new: 2) at: k ] ].
                                                       "=> 2 is not a valid index"
    try value: [ fromOne value: 2 ].                   "=> 8"
    try value: [ fromOne value: -4611686018427387904 ].
                                                      "=> -4611686018427387905 is not a valid index"
    try value: [ fromOne value: 4611686018427387904 ].
                                                       "=> 4611686018427387903 is not a valid index"
    try value: [ (Array new: 100000 withAll: 5) copy at: 99999 ]  "=> 5"
  ] value }
}
