{ module 'Main'
  a -> { expression ‘text’ }                           "error: U+2018 curly quote straight"
}
