"Imported modules run first, once each, depth first in the order written."
{ module 'Leaf'  ran -> { expression 'leaf' displayNl } }  "=> leaf"
{ module 'Second'
  { use 'Leaf' }
  ran -> { expression 'second' displayNl }
}
{ module 'First'
  { use 'Leaf' }
  ran -> { expression 'first' displayNl }              "=> first" "=> second"
}
{ module 'Order'
  early -> { expression 'main' displayNl }             "=> main"
  one -> { import ran from 'First' }
  two -> { import ran from 'Second' }
  both -> { expression (one, two) displayNl }          "=> firstsecond"
}
