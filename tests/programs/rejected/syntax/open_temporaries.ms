{ module 'Main'
  a -> { expression [ | t t := 1 ] }                   "error: temporaries must end with |"
}
