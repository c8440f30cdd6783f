{ module 'Main'
  a -> { expression [ (1 + 2 ] value }                 "error: expected ) found ] line 2, column 23"
}
