{ module 'Main'
  a -> { expression [ :1 | ] }                         "error: name must follow the colon"
}
