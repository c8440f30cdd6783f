{ module 'Main'
  limit -> { expression 1 }
  Thing -> {
    class
    instance { behavior
      a -> [ self := 1 ]                               "error: cannot assign to self"
      b: -> [ :given | [ given := 1 ] ]                "error: parameter given copy"
      c -> [ limit := 2 ]                              "error: limit not a temporary"
      d -> [ fresh := 2 ]                              "error: fresh declare | fresh |"
      e -> [ | twice twice | ]                         "error: twice declared twice"
      f: -> [ :both | | both | ]                       "error: both declared twice"
      g -> [ | self | ]                                "error: self cannot name a variable"
      h -> [ [ :nil | ] ]                              "error: nil cannot name a variable"
    }
  }
}
