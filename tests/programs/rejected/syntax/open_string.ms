{ module 'Main'
  a -> { expression 'never }                           "error: string never closed ''"
}
