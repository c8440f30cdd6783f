{ module 'Main'                                        "error: { never closed }"
  a -> { expression 1 }
