"Pharo's names for objects, classes, blocks and the system."
{ module 'PharoCoreNames'
  { use 'PharoExceptions' (public) }
  { use 'PharoObjects' (public) }
  { use 'PharoObservers' (public) }
  { use 'PharoSystem' (public) }

  ProtoObject -> { import Object from 'Standard' }
  Behavior -> { import Class from 'Standard' }
  ClassDescription -> { import Class from 'Standard' }
  BlockClosure -> { import Closure from 'Standard' }
  FullBlockClosure -> { import Closure from 'Standard' }
  TestSkip -> { import TestSkipped from 'Standard' }
  Monitor -> { import Mutex from 'PharoSystem' }
}
