"A class need have no superclass. Class objects understand the everyday protocol regardless."
{ module 'Roots'
  { use 'Standard' }

  Bare -> { class }
  Empty -> { class { refines } }
  Orphan -> { class { refines nil } class { behavior  answer -> [ 42 ] } }
  Counted -> {
    class { refines Object }
    instance { behavior  { ready ready: } -> variable  initialize -> [ self ready: true ] }
    class { behavior  name -> [ 'renamed' ] }
  }

  main -> { expression [
    ({ Bare. Empty. Orphan } collect: [ :each | each respondsTo: #new ]) printNl.
                                                       "=> #(false false false)"
    { Bare name. Orphan answer. Bare == Bare. Bare == Empty } printNl.  "=> #('Bare' 42 true false)"
    { Bare printString. Bare superclass. Bare inheritsFrom: Object } printNl.
                                                       "=> #('Bare' nil false)"
    Counted new ready printNl.                         "=> nil"
    Counted name displayNl.                            "=> renamed"
    ({ Integer. True. Closure. UndefinedObject } collect: [ :each |
      [ each new ] on: Error do: [ :e | #no ] ]) printNl  "=> #(#no #no #no #no)"
  ] value }
}
