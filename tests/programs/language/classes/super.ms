"`super` binds to what the class would have inherited, aliases aside."
{ module 'Super'
  { use 'Standard' }

  Base -> {
    class { refines Object }
    instance { behavior
      { size size: } -> variable
      who -> [ 'base' ]
      greet -> [ self who ]
      old -> [ 'old' ]
    }
  }
  Middle -> {
    class { refines Base }
    instance { behavior
      who -> [ 'middle ', super who ]
      size: -> [ :size | super size: size * 2 ]
      inBlock -> [ [ super who ] ]
      cascaded -> [ super size: 1; who ]
      new -> alias Base old
      stillOld -> [ super old ]
      same -> [ super == self ]
    }
  }
  Last -> { class { refines Middle } instance { behavior  who -> [ 'last ', super who ] } }

  main -> { expression [ | last |
    last := Last new.
    last greet displayNl.                              "=> last middle base"
    last inBlock value displayNl.                      "=> base"
    (last size: 4; size) printNl.                      "=> 8"
    { last cascaded. last size } printNl.              "=> #('base' 1)"
    { last new. last stillOld. last respondsTo: #old } printNl.  "=> #('old' 'old' false)"
    last same printNl                                  "=> true"
  ] value }
}
