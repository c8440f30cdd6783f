"Extensions add methods, aliases and state for the whole program."
{ module 'Plain'
  { use 'Standard' }
  Shape -> { class { refines Object } instance { behavior  sides -> [ 0 ] } }
  Square -> {
    class { refines Shape }
    instance { behavior  { width width: } -> variable  shout -> [ self loudly ] }
  }
}
{ module 'Extensions'
  { use 'Standard' }
  { use 'Plain' }

  { extend Shape
    instance { behavior
      { tint tint: } -> variable
      { marks marks: | mark: mark:put: } -> binary
      edges -> alias Shape sides
      loudly -> [ self whisper, '!' ]
      whisper (private) -> [ 'shape' ]
      corners -> [ 0 ]
    }
    class { behavior  { total total: } -> variable }
  }
  "One module's extensions may override each other."
  { extend Square instance { behavior  corners -> [ super corners + 4 ] } }
  { extend Closure instance { behavior  twiceOver -> [ self value. self value ] } }
  { extend UndefinedObject instance { behavior  orZero -> [ 0 ] } }
  { extend Float instance { behavior  orZero -> [ self ] } }

  main -> { expression [ | square |
    square := Square new width: 2; tint: #red; marks: 3; mark: 2 put: 9; yourself.
    { square width. square tint. square mark: 2 } printNl.  "=> #(2 #red 9)"
    { square edges. square sides. square corners } printNl.  "=> #(0 0 4)"
    square shout displayNl.                            "=> shape!"
    (square respondsTo: #whisper) printNl.             "=> false"
    Square total: 1.
    { Shape total. Square total } printNl.             "=> #(nil 1)"
    [ 'again' displayNl ] twiceOver.                   "=> again" "=> again"
    (#(nil 1.5) collect: [ :each | each orZero ]) printNl  "=> #(0 1.5)"
  ] value }
}
