{ module 'One'  clash -> { expression 1 }  hidden (private) -> { expression 2 } }
{ module 'Two'  clash -> { expression 3 } }
{ module 'Deep'  deep -> { expression 4 } }
{ module 'User'  { use 'Deep' } }
{ module 'Main'
  { use 'One' }
  { use 'Two' }
  { use 'User' }
  a -> { expression clash }                            "error: clash ambiguous 'One' 'Two' from"
  b -> { expression hidden }                           "error: hidden not defined"
  c -> { expression deep }                             "error: deep not defined { use 'Deep' }"
}
