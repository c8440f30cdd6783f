{ module 'Main'
  Thing -> {
    class
    instance { behavior
      a -> [ 1 ]
      a (private) -> [ 2 ]                             "error: a defined twice"
      b (private) -> [ 1 ]
      b (private) -> [ 2 ]                             "error: b defined twice"
      c (private) -> [ 1 ]
      c -> [ 2 ]                                       "error: c defined twice"
    }
  }
}
