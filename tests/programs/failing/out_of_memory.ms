{ module 'Main'
  Array -> { from 'Kernel' }
  main -> { expression Array new: 1000000000000 }      "fails: memory"
}
