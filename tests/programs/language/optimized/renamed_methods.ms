"Whatever the compiler knows of a library method goes with the method, not with its selector."
{ module 'RenamedMethods'
  { use 'Standard' }

  Contrary -> {
    class { refines Object }
    instance { behavior
      ifNotNil: -> alias Object ifNil:
      isNil -> alias Object notNil
      ~~ -> alias Object ==
      name -> [ 'contrary' ] } }

  Swapped -> {
    class { refines Object }
    instance { behavior  ifNil:ifNotNil: -> alias Object ifNotNil:ifNil: } }

  main -> { expression [ | contrary |
    contrary := Contrary new.
    (contrary ifNotNil: [ 'ran' ]) name displayNl.                         "=> contrary"
    (contrary isNil ifTrue: [ contrary name ] ifFalse: [ 0 ]) displayNl.   "=> contrary"
    (contrary ~~ contrary) printNl.                                        "=> true"
    ({ nil. 1. Swapped new } collect: [ :each | each ifNil: [ #first ] ifNotNil: [ #second ] ])
      printNl                                                     "=> #(#first #second #first)"
  ] value }
}
