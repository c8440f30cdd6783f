{ module 'Mine'
  Array -> { expression 1 }
  Printer -> { class { refines nil } instance { behavior  printOn: -> [ :stream | ] } }
  Left -> { class { refines nil } instance { behavior  median -> [ 1 ] } }
  Right -> { class { refines nil } instance { behavior  median -> [ 2 ] } }
}
{ module 'Main'
  { use 'Standard' }
  { use 'Mine' }
  One -> { class { refines Object Printer } }          "error: One conflicting printOn:"
  Two -> { class { refines Bag Left Right } }          "error: Two conflicting Left>>median Right>>median"
  main -> { expression Array }                         "error: Array ambiguous"
}
