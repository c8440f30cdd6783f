"The names that Pharo and Squeak code can use."
{ module 'Pharo'
  { use 'Smalltalk80' (public) }

  ProtoObject -> { import Object from 'Standard' }
  Behavior -> { import Class from 'Standard' }
  ClassDescription -> { import Class from 'Standard' }
  BlockClosure -> { import Closure from 'Standard' }
  FullBlockClosure -> { import Closure from 'Standard' }
  ByteString -> { import String from 'Standard' }
  WideString -> { import String from 'Standard' }
  ByteSymbol -> { import Symbol from 'Standard' }
  WideSymbol -> { import Symbol from 'Standard' }
  SmallInteger -> { import Integer from 'Standard' }
  SmallFloat64 -> { import Float from 'Standard' }
  BoxedFloat64 -> { import Float from 'Standard' }
  RxMatcher -> { import Regex from 'Standard' }
  RegexError -> { import RegexSyntaxError from 'Standard' }
  TestSkip -> { import TestSkipped from 'Standard' }
  ZnInvalidUTF8 -> { import InvalidEncoding from 'Standard' }
  ZnCharacterEncodingError -> { import InvalidEncoding from 'Standard' }
  FloatArray -> { import Float32Array from 'PharoSequences' }
  Matrix -> { import Array2D from 'PharoMatrices' }
  Monitor -> { import Mutex from 'PharoSystem' }
  ZnBufferedReadStream -> { import ZnBufferedStream from 'PharoStreams' }
  ZnBufferedWriteStream -> { import ZnBufferedStream from 'PharoStreams' }

  { use 'PharoCollections' (public) }
  { use 'PharoExceptions' (public) }
  { use 'PharoMatrices' (public) }
  { use 'PharoNumbers' (public) }
  { use 'PharoObjects' (public) }
  { use 'PharoObservers' (public) }
  { use 'PharoSequences' (public) }
  { use 'PharoStreams' (public) }
  { use 'PharoSubclassing' (public) }
  { use 'PharoSystem' (public) }
  { use 'PharoTimespans' (public) }
  Transcript -> { from 'PharoLineEnds' }
}
