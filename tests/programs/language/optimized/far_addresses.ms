"Indices that let the C compiler keep only a pointer far outside the holder while garbage is made."
{ module 'FarAddresses'
  { use 'Standard' }

  Far -> {
    class { refines Object }
    class { behavior
      { litter litter: } -> variable
      scatter: -> [ :mark |
        1 to: 40 do: [ :k | self litter: (Array new: 12 withAll: mark); litter: (String new: 24) ] ]
      values -> [ | squares total |
        squares := Array new: 12.
        0 to: 11 do: [ :k | squares at: k put: k * k ].
        total := 0.
        500000000 to: 500000011 do: [ :k |
          self scatter: k. total := total + (squares at: k - 500000000) ].
        total ]
      downwards -> [ | steps total |
        steps := Array new: 12.
        0 to: 11 do: [ :k | steps at: k put: k + 1 ].
        total := 0.
        -699999989 to: -700000000 by: -1 do: [ :k |
          total := total * 2 + (steps at: k + 700000000).
          self scatter: k ].
        total ]
      floats -> [ | halves total |
        halves := Array new: 12.
        0 to: 11 do: [ :k | halves at: k put: k * 0.5 ].
        total := 0.0.
        900000000 to: 900000011 do: [ :k |
          total := total + (halves at: k - 900000000). self scatter: k ].
        total ]
      text -> [ | letters total |
        letters := String new: 24.
        0 to: 23 do: [ :k | letters at: k put: $a ].
        total := 0.
        300000000 to: 300000023 do: [ :k |
          total := total + (letters at: k - 300000000) value.
          self scatter: k ].
        total ]
      stores -> [ | unread |
        unread := Array new: 12.
        800000000 to: 800000011 do: [ :k |
          self litter: (Array new: 12 withAll: k).
          unread at: k - 800000000 put: 1.
          (self litter includes: 1) ifTrue: [ ^'overwritten' ] ].
        'intact' ]
    }
  }

  main -> { expression [
    Far values printNl.                                "=> 506"
    Far downwards printNl.                             "=> 45057"
    Far floats printNl.                                "=> 33.0"
    Far text printNl.                                  "=> 2328"
    Far stores displayNl                               "=> intact"
  ] value }
}
