"The names that SOM code can use."
{ module 'SimpleObjectMachine'
  { use 'Smalltalk80' (public) }

  Block -> { import Closure from 'Standard' }
  Block1 -> { import Closure from 'Standard' }
  Block2 -> { import Closure from 'Standard' }
  Block3 -> { import Closure from 'Standard' }
  Double -> { import Float from 'Standard' }
  Nil -> { import UndefinedObject from 'Standard' }

  Dictionary -> { from 'SomCollections' }
  Hashtable -> { from 'SomCollections' }
  Pair -> { from 'SomCollections' }
  Set -> { from 'SomCollections' }
  Vector -> { from 'SomSequences' }
  Metaclass -> { from 'SomClasses' }
  Method -> { from 'SomClasses' }
  Primitive -> { import Method from 'SomClasses' }
  System -> { from 'SomSystem' }
  system -> { from 'SomSystem' }
}
