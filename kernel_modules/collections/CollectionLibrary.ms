"The public names of the collections."
{ module 'CollectionLibrary'
  Collection -> { from 'Collections' }
  ExtensibleCollection -> { from 'CollectionProtocols' }
  IndexedCollection -> { from 'CollectionProtocols' }
  SequenceableCollection -> { from 'Sequences' }
  ArrayedCollection -> { from 'Arrays' }
  HashedCollection -> { from 'HashedCollections' }

  Array -> { from 'Arrays' }
  ByteArray -> { from 'Arrays' }
  Interval -> { from 'Intervals' }
  OrderedCollection -> { from 'OrderedCollections' }
  Stack -> { from 'OrderedCollections' }
  SortedCollection -> { from 'SortedCollections' }
  Heap -> { from 'SortedCollections' }
  LinkedList -> { from 'LinkedLists' }
  Link -> { from 'LinkedLists' }
  ValueLink -> { from 'LinkedLists' }

  Set -> { from 'Sets' }
  IdentitySet -> { from 'Sets' }
  Bag -> { from 'Bags' }
  IdentityBag -> { from 'Bags' }
  Dictionary -> { from 'Dictionaries' }
  IdentityDictionary -> { from 'Dictionaries' }
  OrderedDictionary -> { from 'Dictionaries' }
  PluggableSet -> { from 'PluggableCollections' }
  PluggableDictionary -> { from 'PluggableCollections' }
  Association -> { from 'Associations' }
  SortFunction -> { from 'SortFunctions' }

  NotFound -> { from 'CollectionErrors' }
  KeyNotFound -> { from 'CollectionErrors' }
  ValueNotFound -> { from 'CollectionErrors' }
  CollectionIsEmpty -> { from 'CollectionErrors' }
  SizeMismatch -> { from 'CollectionErrors' }
}
