"The names that GNU Smalltalk code can use."
{ module 'GnuSmalltalk'
  { use 'Pharo' (public) }

  CharacterArray -> { import String from 'Standard' }
  UnicodeString -> { import String from 'Standard' }
  LookupTable -> { import Dictionary from 'Standard' }
  FloatD -> { import Float from 'Standard' }
  FloatE -> { import Float from 'Standard' }
  FloatQ -> { import Float from 'Standard' }
  EmptyCollection -> { import CollectionIsEmpty from 'Standard' }
  IndexOutOfRange -> { import SubscriptOutOfBounds from 'Standard' }
  ReadOnlyObject -> { import ModificationForbidden from 'Standard' }
  BadReturn -> { import BlockCannotReturn from 'Standard' }
  Transcript -> { from 'Standard' }
  stdin -> { import Stdin from 'Standard' }
  stdout -> { import Transcript from 'Standard' }
  stderr -> { import Stderr from 'Standard' }

  { use 'GnuObjects' (public) }
  { use 'GnuExceptions' (public) }
}
