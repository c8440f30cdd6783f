"State that may hold a small object by value, and state that must not."
{ module 'ValuesInState'
  { use 'Standard' }

  Coordinates -> {
    class { refines Object }
    instance { behavior
      { x x: } -> variable
      plus: -> [ :step | self class x: self x + step ]
    }
    class { behavior  x: -> [ :x | self new x: x; yourself ] }
  }
  Plain -> { class { refines Coordinates } }
  Compared -> { class { refines Coordinates } }
  Changed -> { class { refines Coordinates } }
  Hashed -> { class { refines Coordinates } }
  Copied -> { class { refines Coordinates } }

  Holder -> {
    class { refines Object }
    instance { behavior
      { plain plain: } -> variable
      { compared compared: } -> variable
      { changed changed: } -> variable
      { hashed hashed: } -> variable

      move -> [
        self plain: (Plain x: self plain x + 1.5).
        self compared: (Compared x: self compared x + 1).
        self changed: (Changed x: self changed x + 1).
        self hashed: (Hashed x: self hashed x + 1) ]
    }
    class { behavior
      new -> [
        super new
          plain: (Plain x: 0.0); compared: (Compared x: 0); changed: (Changed x: 0);
          hashed: (Hashed x: 0); yourself ]
    }
  }
  Twin -> {
    class { refines Object }
    instance { behavior
      { part part: } -> variable
      move -> [ self part: (Copied x: self part x + 1) ]
    }
  }

  main -> { expression [ | one other before twin copy |
    one := Holder new.
    other := Holder new.
    before := one plain.
    one move.
    other plain: one plain.
    one move.
    { before x. other plain x. one plain x } printNl.               "=> #(0.0 1.5 3.0)"
    one plain: nil.
    one plain isNil printNl.                                        "=> true"
    (one compared == one compared) printNl.                         "=> true"
    one changed x: 9.
    one changed x printNl.                                          "=> 9"
    (one hashed identityHash = one hashed identityHash) printNl.    "=> true"
    twin := Twin new part: (Copied x: 1); yourself.
    copy := twin copy.
    twin move.
    { twin part x. copy part x } printNl                            "=> #(2 1)"
  ] value }
}
