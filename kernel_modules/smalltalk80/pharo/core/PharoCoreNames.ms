"Pharo's names for objects, classes, blocks and the system."
{ module 'PharoCoreNames'
  { use 'PharoBlocks' (public) }
  { use 'PharoClasses' (public) }
  { use 'PharoExceptions' (public) }
  { use 'PharoMetaclasses' (public) }
  { use 'PharoMethods' (public) }
  { use 'PharoObjects' (public) }
  { use 'PharoObservers' (public) }
  { use 'PharoSystem' (public) }
  { use 'PharoTestKinds' (public) }

  ProtoObject -> { import Object from 'Standard' }
  Behavior -> { import Class from 'Standard' }
  ClassDescription -> { import Class from 'Standard' }
  BlockClosure -> { import Closure from 'Standard' }
  FullBlockClosure -> { import Closure from 'Standard' }
  TestSkip -> { import TestSkipped from 'Standard' }
  Monitor -> { import Mutex from 'PharoSystem' }
}
