"A module is found beside its importer. It never replaces one for the library's own imports."
{ module 'Handlers'
  Handler -> { expression #mine }
}
{ module 'Files'
  { use 'Standard' }
  { use 'Neighbour' }
  Handler -> { from 'Handlers' }
  a -> { expression greeting displayNl }               "=> from next door"
  b -> { expression ([ 1 / 0 ] on: ZeroDivide do: [ :e | Handler ]) printNl }  "=> #mine"
}
