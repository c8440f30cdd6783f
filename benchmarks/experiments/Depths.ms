"Fills an array of ten elements again and again. Its class is some way below Array, where at:put:
is defined. The arguments are the number of fills, and that depth: 1, 5, 10, 15 or 19."
{ module 'Depths'
  { use 'Standard' }

  Depth1 -> {
    class { refines Array }
    instance { behavior
      fill: -> [ :times |
        "The stores are written out, or the sends of the loop would outnumber them."
        1 to: times do: [ :round |
          self
            at: 0 put: round;
            at: 1 put: round;
            at: 2 put: round;
            at: 3 put: round;
            at: 4 put: round;
            at: 5 put: round;
            at: 6 put: round;
            at: 7 put: round;
            at: 8 put: round;
            at: 9 put: round ] ]
    }
  }
  Depth2 -> { class { refines Depth1 } }
  Depth3 -> { class { refines Depth2 } }
  Depth4 -> { class { refines Depth3 } }
  Depth5 -> { class { refines Depth4 } }
  Depth6 -> { class { refines Depth5 } }
  Depth7 -> { class { refines Depth6 } }
  Depth8 -> { class { refines Depth7 } }
  Depth9 -> { class { refines Depth8 } }
  Depth10 -> { class { refines Depth9 } }
  Depth11 -> { class { refines Depth10 } }
  Depth12 -> { class { refines Depth11 } }
  Depth13 -> { class { refines Depth12 } }
  Depth14 -> { class { refines Depth13 } }
  Depth15 -> { class { refines Depth14 } }
  Depth16 -> { class { refines Depth15 } }
  Depth17 -> { class { refines Depth16 } }
  Depth18 -> { class { refines Depth17 } }
  Depth19 -> { class { refines Depth18 } }

  main -> { expression [ | class array |
    class := Smalltalk arguments second asNumber caseOf: {
      [ 1 ] -> [ Depth1 ].
      [ 5 ] -> [ Depth5 ].
      [ 10 ] -> [ Depth10 ].
      [ 15 ] -> [ Depth15 ].
      [ 19 ] -> [ Depth19 ] }.
    array := class new: 10.
    array fill: Smalltalk arguments first asNumber.
    (array inject: 0 into: [ :sum :each | sum + each ]) printNl
  ] value }
}
