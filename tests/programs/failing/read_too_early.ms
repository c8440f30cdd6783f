"A handler cannot stand in for the value."
{ module 'Main'
  { use 'Standard' }
  first -> { expression [ second ]                       "fails: cannot be resumed"
    on: Error do: [ :e | e resumeUnchecked: 1 ] }
  second -> { expression 2 }
}
