"Control messages are ordinary ones: it makes no difference whether their blocks are literal."
{ module 'Control'
  { use 'Standard' }

  Always -> {
    class { refines Object }
    instance { behavior
      { turns turns: } -> variable
      ifTrue:ifFalse: -> [ :yes :no | (self turns: self turns - 1) < 0 ifTrue: no ifFalse: yes ]
      ifNil: -> [ :block | block value ]
      and: -> [ :block | block ]
      timesRepeat: -> [ :block | #mine ]
    }
  }

  main -> { expression [ | one blocks n always |
    one := [ 1 ].
    { true ifFalse: [ 1 ]. true ifFalse: one. true and: [ 1 ]. true and: one } printNl.
                                                       "=> #(nil nil 1 1)"
    { 3 ifNil: [ 1 ]. nil ifNil: one. 3 ifNotNil: [ :x | x + 1 ]. 3 ifNotNil: one } printNl.
                                                       "=> #(3 1 4 1)"
    { 5 to: 4 do: [ :k | ]. 2 timesRepeat: [ ]. -1 timesRepeat: one. [ false ] whileTrue } printNl.
                                                       "=> #(5 2 -1 nil)"
    1 to: 2.5 do: [ :k | k printNl ].                  "=> 1" "=> 2"
    0.5 to: 2 do: [ :k | k printNl ].                  "=> 0.5" "=> 1.5"
    5 to: 1 by: -3 do: [ :k | k printNl ].             "=> 5" "=> 2"
    always := Always new turns: 2; yourself.
    [ always ] whileTrue: [ 'turn' displayNl ].        "=> turn" "=> turn"
    { always ifNil: [ #ran ]. always timesRepeat: [ ] } printNl.  "=> #(#ran #mine)"
    n := 0.
    (always and: [ n := n + 1 ]) value; value.
    n printNl.                                         "=> 2"
    "Each turn has fresh temporaries, which closures keep apart."
    blocks := Array new: 2.
    n := 0.
    [ n < 2 ] whileTrue: [ | own |
      own printNl.                                     "=> nil" "=> nil"
      blocks at: n put: [ own := own + 10 ].
      own := n.
      n := n + 1 ].
    (blocks collect: [ :each | each value; value ]) printNl  "=> #(20 21)"
  ] value }
}
