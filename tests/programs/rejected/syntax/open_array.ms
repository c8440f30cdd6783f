{ module 'Main'
  a -> { expression #(1. 2) }                          "error: . literal array { a. b }"
}
