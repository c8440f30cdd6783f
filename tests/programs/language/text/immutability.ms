"Appendix E.1: literals cannot be changed, at any depth. Their copies can."
{ module 'Immutability'
  { use 'Standard' }

  try -> { expression [ :action |
    ([ action value. #changed ] on: ModificationForbidden do: [ :e | #refused ]) printNl ] }

  main -> { expression [
    try value: [ 'abc' at: 0 put: $x ].                "=> #refused"
    try value: [ #abc at: 0 put: $x ].                 "=> #refused"
    try value: [ #[1] at: 0 put: 2 ].                  "=> #refused"
    try value: [ #(1) size: 0 ].                       "=> #refused"
    try value: [ (#((1)) at: 0) at: 0 put: 2 ].        "=> #refused"
    try value: [ (#((1)) copy at: 0) at: 0 put: 2 ].   "=> #refused"
    try value: [ #((1)) copy at: 0 put: 2 ].           "=> #changed"
    try value: [ #[1] copy size: 5 ].                  "=> #changed"
    try value: [ { 1 } at: 0 put: 2 ].                 "=> #changed"
    { 'abc'. #[1]. #((1)) } printNl                    "=> #('abc' #[1] #(#(1)))"
  ] value }
}
