"The names that GNU Smalltalk code can use. The dialect lies on top of Pharo's. Where the two answer
a message differently, its modules give the selector a mark, and if other classes understand the
message too, they give Object a marked method that sends the plain one."
{ module 'GnuSmalltalk'
  { use 'Pharo' (public) }
  { use 'GnuExceptions' (public) }
  { use 'GnuStreamViews' (public) }

  DirectedMessage -> { from 'GnuObjects' }
  ValueHolder -> { from 'GnuObjects' }
  Getopt -> { from 'GnuGetopt' }
  ObjectMemory -> { from 'GnuSystem' }

  BadReturn -> { import BlockCannotReturn from 'Standard' }
  EmptyCollection -> { import CollectionIsEmpty from 'Standard' }
  FileError -> { import FileException from 'Standard' }
  IndexOutOfRange -> { import SubscriptOutOfBounds from 'Standard' }
  ReadOnlyObject -> { import ModificationForbidden from 'Standard' }
  EndOfStream -> { from 'GnuExceptions' }

  FloatD -> { import Float from 'Standard' }
  FloatE -> { import Float from 'Standard' }
  FloatQ -> { import Float from 'Standard' }
  LargeInteger -> { import Integer from 'Standard' }
  Random -> { from 'GnuRandom' }

  Iterable -> { import Collection from 'Standard' }
  LookupTable -> { from 'GnuCollections' }
  MappedCollection -> { from 'GnuCollections' }

  CharacterArray -> { import String from 'Standard' }
  UnicodeCharacter -> { import Character from 'Standard' }
  UnicodeString -> { import String from 'Standard' }
  Regex -> { from 'GnuRegexes' }
  RegexResults -> { from 'GnuRegexes' }

  StreamForSubclasses -> { from 'GnuStreams' }
  ReadStreamForSubclasses -> { from 'GnuStreams' }
  Transcript -> { from 'Standard' }
  stdin -> { import Stdin from 'Standard' }
  stdout -> { import Transcript from 'Standard' }
  stderr -> { import Stderr from 'Standard' }

  Directory -> { from 'GnuFiles' }
  File -> { from 'GnuFiles' }
  FilePath -> { from 'GnuFileNames' }
  FileDescriptor -> { import FileStream from 'GnuFileStreams' }
  FileStream -> { from 'GnuFileStreams' }

  Date -> { from 'Standard' }
  DateTime -> { import DateAndTime from 'Standard' }
}
