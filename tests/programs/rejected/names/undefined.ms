{ module 'Main'
  { use 'Kernel' }
  Thing -> { class { refines Objet } }  "error: Objet not defined did you mean Object?"
  Counter -> {
    class { refines Object }
    instance { behavior
      { count count: } -> variable
      read -> [ count ]                                "error: count not defined self count"
      write -> [ count := 1 ]                          "error: count temporary self count:"
      near -> [ | total | totl ]                       "error: totl did you mean total?"
      outside -> [ [ | inner | inner ]. inner ]        "error: inner not defined"
    }
  }
  a -> { expression self }                             "error: no self outside a method"
  b -> { expression super foo }                        "error: no super outside a method"
  c -> { expression Dictionary new }                   "error: Dictionary { use 'Standard' }"
}
