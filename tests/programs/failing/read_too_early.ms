{ module 'Main'
  first -> { expression second }                       "fails: second before"
  second -> { expression 2 }
}
