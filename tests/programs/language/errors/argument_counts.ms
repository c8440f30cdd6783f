"Appendix E.3: a block that is given the wrong number of arguments."
{ module 'ArgumentCounts'
  { use 'Standard' }

  try -> { expression [ :action | (action on: Error do: [ :e | e messageText ]) displayNl ] }

  main -> { expression [
    try value: [ [ ] value: 1 ].                       "=> the block takes 0 arguments, not 1"
    try value: [ [ :a | a ] valueWithArgs: #(1 2) ].   "=> the block takes 1 argument, not 2"
    try value: [ true ifTrue: [ :a | a ] ].            "=> the block takes 1 argument, not 0"
    try value: [ 1 to: 2 do: [ ] ].                    "=> the block takes 0 arguments, not 1"
    try value: [ false ifTrue: [ :a | a ] ].           "=> nil"
    try value: [ 3 perform: #+ ].                      "=> cannot perform #+ with 0 arguments"
    try value: [ 3 perform: 'abs' ]                    "=> cannot perform a String, only a selector"
  ] value }
}
