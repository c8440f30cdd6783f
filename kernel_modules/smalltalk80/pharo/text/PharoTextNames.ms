"Pharo's, Squeak's and Cuis's names for strings, streams and files."
{ module 'PharoTextNames'
  { use 'PharoUnicode' (public) }
  { use 'PharoRegexes' (public) }
  { use 'PharoSpecialStreams' (public) }
  { use 'PharoStreamSubclassing' (public) }
  { use 'SqueakText' (public) }
  { use 'ZincEncoders' (public) }
  { use 'ZincUnicodeEncoders' (public) }
  { use 'ZincCharacterStreams' (public) }
  { use 'ZincEscapes' (public) }
  { use 'PharoFileNames' (public) }

  ByteString -> { import String from 'Standard' }
  WideString -> { import String from 'Standard' }
  CharacterSequence -> { import String from 'Standard' }
  UnicodeString -> { import String from 'Standard' }
  Utf8String -> { import String from 'Standard' }
  ByteSymbol -> { import Symbol from 'Standard' }
  WideSymbol -> { import Symbol from 'Standard' }
  UnicodeSymbol -> { import Symbol from 'Standard' }
  Utf8Symbol -> { import Symbol from 'Standard' }
  UnicodeCodePoint -> { import Character from 'Standard' }
  RxMatcher -> { import Regex from 'Standard' }
  RegexError -> { import RegexSyntaxError from 'Standard' }
  Utf8EncodedWriteStream -> { import WriteStream from 'Standard' }
  ZnCharacterEncodingError -> { import InvalidEncoding from 'Standard' }
  ZnSimplifiedByteEncoder -> { import ZnByteEncoder from 'ZincEncoders' }
  ZnCrPortableWriteStream -> { import ZnNewLineWriterStream from 'ZincCharacterStreams' }
  ZnBufferedReadStream -> { from 'ZincStreams' }
  ZnBufferedWriteStream -> { from 'ZincStreams' }
  ZnBufferedReadWriteStream -> { from 'ZincStreams' }
  ZnPositionableReadStream -> { from 'ZincStreams' }
  StringForSubclasses -> { from 'PharoStrings' }
  ByteStringForSubclasses -> { import StringForSubclasses from 'PharoStrings' }
  WideStringForSubclasses -> { import StringForSubclasses from 'PharoStrings' }
  Transcript -> { from 'PharoLineEnds' }
}
