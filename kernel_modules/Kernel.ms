"Object, and the classes that the language itself makes instances of."
{ module 'Kernel'
  Array -> { from 'Arrays' }
  Character -> { from 'Characters' }
  Closure -> { from 'Closures' }
  False -> { from 'Booleans' }
  Float -> { from 'Floats' }
  Integer -> { from 'Integers' }
  Message -> { from 'Messages' }
  MethodSelector -> { from 'Selectors' }
  Object -> { from 'Object' }
  String -> { from 'Strings' }
  True -> { from 'Booleans' }
  UndefinedObject -> { from 'Booleans' }
}
