"State that holds only floats is kept raw. It still starts as nil, and reflection still sees it."
{ module 'FloatState'
  { use 'Standard' }

  Body -> {
    class { refines Object }
    instance { behavior  { mass mass: } -> variable  { partner partner: } -> variable }
  }
  Tail -> {
    class { refines Body }
    instance { behavior  { size size: | at: at:put: } -> variable }
  }
  "The same state, holding other things."
  Ghost -> { class { refines Body } }

  main -> { expression [ | body huge |
    body := Body new.
    { body mass. body copy mass. body instVarAt: 0. Tail new mass } printNl.
                                                       "=> #(nil nil nil nil)"
    body mass: 1.5; partner: (Tail new mass: -0.0; yourself).
    { body copy mass. body instVarAt: 0. body deepCopy partner mass } printNl.  "=> #(1.5 1.5 -0.0)"
    ({ body. Ghost new mass: #none; yourself } collect: [ :each | each mass ]) printNl.
                                                       "=> #(1.5 #none)"
    "These floats are boxed, which allocates in the middle of filling the array."
    body mass: 1e300.
    huge := { body mass * 2. body mass * 4. body mass / 1e300. body mass * 8 }.
    (huge collect: [ :each | each / body mass > 1 ]) printNl.  "=> #(true true false true)"
    (huge last / huge first) printNl.                  "=> 4.0"
    (body mass: nil; mass) printNl                     "=> nil"
  ] value }
}
