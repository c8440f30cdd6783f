"Characters, strings, regular expressions and streams."
{ module 'TextLibrary'
  Character -> { from 'Characters' }
  String -> { from 'Strings' }
  MethodSelector -> { from 'Selectors' }
  Symbol -> { import MethodSelector from 'Selectors' }
  InvalidEncoding -> { from 'Encodings' }
  Regex -> { from 'Regexes' }
  RegexSyntaxError -> { from 'RegexParser' }
  Stream -> { from 'Streams' }
  GettableStream -> { from 'Streams' }
  PuttableStream -> { from 'Streams' }
  PositionableStream -> { from 'CollectionStreams' }
  ReadStream -> { from 'CollectionStreams' }
  WriteStream -> { from 'CollectionStreams' }
  ReadWriteStream -> { from 'CollectionStreams' }
}
