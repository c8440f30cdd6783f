"Pharo's names for strings and streams."
{ module 'PharoTextNames'
  { use 'PharoStreams' (public) }

  ByteString -> { import String from 'Standard' }
  WideString -> { import String from 'Standard' }
  ByteSymbol -> { import Symbol from 'Standard' }
  WideSymbol -> { import Symbol from 'Standard' }
  RxMatcher -> { import Regex from 'Standard' }
  RegexError -> { import RegexSyntaxError from 'Standard' }
  ZnInvalidUTF8 -> { import InvalidEncoding from 'Standard' }
  ZnCharacterEncodingError -> { import InvalidEncoding from 'Standard' }
  ZnBufferedReadStream -> { import ZnBufferedStream from 'PharoStreams' }
  ZnBufferedWriteStream -> { import ZnBufferedStream from 'PharoStreams' }
  Transcript -> { from 'PharoLineEnds' }
}
