"What `use` brings in, and what wins over it."
{ module 'Inner'
  shared -> { expression 1 }
  clash -> { expression 2 }
  shadowed -> { expression 3 }
}
{ module 'Other'
  shared -> { from 'Inner' }
  clash -> { expression 4 }
}
{ module 'Gatherer'
  { use 'Inner' (public) }
}
{ module 'Use'
  { use 'Gatherer' }
  { use 'Other' }
  shadowed -> { expression 5 }
  "Two modules may bind a name to the same thing, or to different things if it is never written."
  a -> { expression shared printNl }                   "=> 1"
  b -> { expression shadowed printNl }                 "=> 5"
  c -> { expression ([ :shared | shared ] value: 6) printNl }  "=> 6"
}
