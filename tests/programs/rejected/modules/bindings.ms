{ module 'Main'
  one -> { expression 1 }
  one -> { expression 2 }                              "error: one bound twice line 2"
  self -> { expression 3 }                             "error: self cannot be bound"
  two (protected) -> { expression 4 }                  "error: (protected) visibility (private)"
  Objet -> { from 'Kernel' }                           "error: 'Kernel' does not bind Objet Object?"
  Bag -> { from 'Kernel' }                             "error: Bag 'Standard'"
  { use 'Nowhere' }  "error: no module 'Nowhere' Nowhere.ms -I MSC_PATH"
}
