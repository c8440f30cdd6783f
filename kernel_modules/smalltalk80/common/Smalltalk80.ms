"The names that every dialect of Smalltalk-80 has."
{ module 'Smalltalk80'
  { use 'Standard' (public) }
  BlockClosure -> { import Closure from 'Closures' }
  VariableObject -> { from 'ObjectsFromOne' }
  VariableSequence -> { from 'ObjectsFromOne' }
}
