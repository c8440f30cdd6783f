{ module 'Main'
  a -> { expression 2r102 }                            "error: 2 not a digit in radix 2"
  b -> { expression 37r1 }                             "error: radix from 1 to 36"
  c -> { expression 1e999 }                            "error: too large for a Float"
  d -> { expression #[1 256] }                         "error: byte array 0 to 255"
  e -> { expression # }                                "error: must follow #"
  f -> { expression [ :x x ] }                         "error: parameters must end with |"
}
