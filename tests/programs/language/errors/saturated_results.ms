"Inference forgets the classes that `make` answers, and inlining then shows them again."
{ module 'SaturatedResults'
  { use 'Standard' }

  Root -> {
    class { refines Object }
    instance { behavior  probe -> [ Root make ifNil: [ #none ] ifNotNil: [ #some ] ] }
    class { behavior  make -> [ self new ] } }
  Kind0 -> { class { refines Root } } Kind1 -> { class { refines Root } }
  Kind2 -> { class { refines Root } } Kind3 -> { class { refines Root } }
  Kind4 -> { class { refines Root } } Kind5 -> { class { refines Root } }
  Kind6 -> { class { refines Root } } Kind7 -> { class { refines Root } }
  Kind8 -> { class { refines Root } } Kind9 -> { class { refines Root } }

  main -> { expression (Root new perform: 'eborp' reversed asSymbol) printNl }   "=> #some"
}
