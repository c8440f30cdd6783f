{ module 'Hen'  { use 'Egg' } }
{ module 'Egg'  { use 'Hen' } }                        "error: cycle 'Hen' -> 'Egg' -> 'Hen'"
{ module 'Main'  { use 'Hen' } }
