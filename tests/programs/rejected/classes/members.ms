{ module 'Main'
  Thing -> {
    class
    instance { behavior
      a -> [ ]
      a -> [ ]                                         "error: a defined twice line 5"
      { a a: } -> variable                             "error: a defined twice"
      { b c } -> variable                              "error: unary selector keyword"
      { d d: | e: f: } -> variable                     "error: indexed state one keyword two"
      { g g: } -> binary                               "error: variable, not binary"
      { h h: | i: i:put: } -> words                    "error: variable, binary or text"
      j (secret) -> [ ]                                "error: (secret) visibility"
      k -> [ :extra | ]                                "error: k takes 0 arguments 1 parameter"
      + -> [ ]                                         "error: + takes 1 argument, 0 parameters"
    }
  }
}
