{ module 'Main'
  main -> { expression [ | again | again := [ again value ]. again value ] value }  "fails: stack"
}
