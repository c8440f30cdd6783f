"The names that Pharo and Squeak code can use."
{ module 'Pharo'
  { use 'Smalltalk80' (public) }
  ProtoObject -> { import Object from 'Object' }
  Behavior -> { import Class from 'Classes' }
  BlockClosure -> { import Closure from 'Closures' }
  FullBlockClosure -> { import Closure from 'Closures' }
  ByteString -> { import String from 'Strings' }
  WideString -> { import String from 'Strings' }
  ByteSymbol -> { import MethodSelector from 'Selectors' }
  SmallInteger -> { import Integer from 'Integers' }
}
