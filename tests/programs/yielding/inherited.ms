"What a class inherits from the user's classes, or a module from the user's modules, wins."
{ module 'Furniture'
  { use 'Kernel' }

  Heap -> { expression 'my heap' }
  Judged -> { class { refines nil } instance { behavior  median -> [ 'my median' ] } }
  Loud -> { class { refines Object } instance { behavior  displayString -> [ 'LOUD' ] } }
}
{ module 'Inherited'
  { use 'Standard' }
  { use 'Furniture' }

  Scores -> { class { refines OrderedCollection Judged } }
  Marks -> {
    class { refines Judged OrderedCollection }
    instance { behavior  median -> [ super median size ] }
  }
  Quiet -> { class { refines Object } }
  Both -> { class { refines Quiet Loud } }

  main -> { expression [
    Heap displayNl.                                    "=> my heap"
    Scores new median displayNl.                       "=> my median"
    Marks new median printNl.                          "=> 9"
    Both new displayString displayNl                   "=> LOUD"
  ] value }
}
