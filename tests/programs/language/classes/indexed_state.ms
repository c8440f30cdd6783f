"Appendix E.6 to E.9: sizes, indices and elements, for each kind of indexed state."
{ module 'IndexedState'
  { use 'Standard' }

  Buffer -> {
    class { refines Object }
    instance { behavior
      { size size: | at: at:put: } -> variable
      { bytes bytes: | byte: byte:put: } -> binary
      { length length: | letter: letter:put: } -> text
    }
    class { behavior  { size size: | at: at:put: } -> variable }
  }
  Labelled -> { class { refines Array } instance { behavior  { label label: } -> variable } }

  try -> { expression [ :action | (action on: Error do: [ :e | e class ]) printNl ] }

  main -> { expression [ | b labelled |
    b := Buffer new.
    { b size. b bytes. b length } printNl.             "=> #(0 0 0)"
    try value: [ b at: 0 ].                            "=> SubscriptOutOfBounds"
    b size: 2; bytes: 2; length: 2.
    { b at: 1. b byte: 1. (b letter: 1) value } printNl.  "=> #(nil 0 0)"
    { b at: 1 put: 5. b byte: 1 put: 6. b letter: 1 put: $世 } printNl.  "=> #(5 6 $世)"
    b size: 100000; bytes: 100000; length: 100000.
    { b at: 1. b byte: 1. b letter: 1. b at: 99999. b byte: 99999 } printNl.  "=> #(5 6 $世 nil 0)"
    b bytes: 1; bytes: 2.
    (b byte: 1) printNl.                               "=> 0"
    try value: [ b at: 100000 put: 1 ].                "=> SubscriptOutOfBounds"
    try value: [ b at: (1 bitShift: 64) ].             "=> SubscriptOutOfBounds"
    try value: [ b byte: nil ].                        "=> SubscriptOutOfBounds"
    try value: [ b byte: 0 put: -1 ].                  "=> Error"
    try value: [ b byte: 0 put: 1.0 ].                 "=> Error"
    try value: [ b letter: 0 put: 65 ].                "=> Error"
    try value: [ b size: 1.0 ].                        "=> Error"
    try value: [ b size: nil ].                        "=> Error"
    b size printNl.                                    "=> 100000"
    Buffer size: 1; at: 0 put: b.
    ((Buffer at: 0) at: 1) printNl.                    "=> 5"
    labelled := (Labelled new: 2) label: 0.5; at: 1 put: #last; yourself.
    { labelled copy label. labelled copy at: 1. (Labelled new: 1) label } printNl
                                                       "=> #(0.5 #last nil)"
  ] value }
}
