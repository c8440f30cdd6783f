{ module 'Main'
  a -> { expression 1 }.                               "error: not separated by periods"
}
