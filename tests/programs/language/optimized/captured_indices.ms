"An index that a closure holds must be the real sum, since the collector follows it."
{ module 'CapturedIndices'
  { use 'Standard' }

  Later -> {
    class { refines Object }
    class { behavior
      { action action: } -> variable
      { litter litter: } -> variable
      reading: -> [ :offset | | index |
        index := offset - 8.
        self action: [ #(5 6 7) at: index ] ]
      writing: -> [ :offset | | near far |
        near := offset + 12.
        far := near + 400.
        self action: [ [ (Array new: 3) at: far put: 0 ] value ] ]
    }
  }

  try -> { expression [
    1 to: 50 do: [ :k | Later litter: (Array new: k \\ 5) ].
    (Later action on: Error do: [ :e | e messageText ]) displayNl ] }

  main -> { expression [
    Later reading: 9.
    try value.                                         "=> 6"
    Later reading: (10 raisedTo: 20).
    try value.                                         "=> 99999999999999999992 is not a valid index"
    Later writing: (10 raisedTo: 20).
    try value.                                        "=> 100000000000000000412 is not a valid index"
    Later reading: -4611686018427387904.
    try value                                         "=> -4611686018427387912 is not a valid index"
  ] value }
}
