"What a test shows of a variable stops being true when something assigns to it."
{ module 'Narrowing'
  { use 'Standard' }

  Liar -> { class { refines Object } instance { behavior  isNil -> [ true ]  == -> [ :other | true ] } }
  "Its copy holds other things than it does."
  Mould -> {
    class { refines Array }
    instance { behavior  shallowCopy -> [ Mould new: 1 withAll: 'cast' ] }
  }
  Holder -> { class { refines Object } instance { behavior  { held held: } -> variable } }

  main -> { expression [ | x spoil y |
    spoil := [ x := 'text' ].
    x := 1.
    x isInteger ifTrue: [ spoil value. x size printNl ].  "=> 4"
    y := 1.
    (y isInteger and: [ y := 0.5. true ]) ifTrue: [ (y + 1) printNl ].  "=> 1.5"
    y := #(nil 1) first.
    y == ([ y := 2. nil ] value) ifTrue: [ y printNl ].          "=> 2"
    y := 0.
    1 to: 3 do: [ :k | y printNl. y := #(0.5 nil $a) at: k - 1 ].  "=> 0" "=> 0.5" "=> nil"
    { Liar new. nil } do: [ :each |
      each isNil ifTrue: [ each == nil ifTrue: [ each class printNl ] ] ].
                                                       "=> Liar" "=> UndefinedObject"
    y := 1.
    [ y := 'changed'. 1 / 0. y := 2 ] on: ZeroDivide do: [ ].
    y displayNl.                                       "=> changed"
    (Holder new held: (Mould new: 1 withAll: 3); deepCopy) held first class printNl  "=> String"
  ] value }
}
