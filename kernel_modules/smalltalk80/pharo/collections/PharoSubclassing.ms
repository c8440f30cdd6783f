"What users' classes refine in place of a library class, where Pharo's class of that name has
protocol that the library keeps elsewhere."
{ module 'PharoSubclassing'
  { use 'Standard' }

  CollectionForSubclasses -> { class { refines Collection ExtensibleCollection } }

  SequenceableCollectionForSubclasses -> {
    class { refines SequenceableCollection ExtensibleCollection }
  }

  "A subclass may refuse elements, so derived collections are filled by `addLast:`."
  OrderedCollectionForSubclasses -> {
    class { refines OrderedCollection }
    instance { behavior
      ofSize:filledBy: -> [ :size :block | | result |
        result := self species new: size.
        0 to: size - 1 do: [ :index | result addLast: (block value: index) ].
        result ]
      reversed -> [ self ofSize: self size filledBy: [ :index | self atLast: index ] ]
    }
  }

  "Pharo's Stream both reads and writes, and needs no `peek`."
  StreamForSubclasses -> {
    class { refines GettableStream PuttableStream }
    instance { behavior
      upToEnd -> [
        self collectionSpecies streamContents: [ :out | self do: [ :each | out nextPut: each ] ] ]
    }
  }

  "A class with tests of its own inherits only those of an abstract superclass."
  TestCaseForSubclasses -> {
    class { refines TestCase }
    class { behavior
      shouldInheritSelectors -> [ self superclass isAbstract ]
    }
  }

  "A Bag's variable can be read, as a copy."
  { extend Bag instance { behavior  _contents -> alias Bag valuesAndCounts } }

  "The instance variables of Pharo's streams."
  { extend PositionableStream instance { behavior
    _collection -> alias PositionableStream streamedElements
    _collection: -> alias PositionableStream streamedElements:
    _position -> alias PositionableStream streamIndex
    _position: -> alias PositionableStream streamIndex:
    _readLimit -> alias PositionableStream streamLimit
    _readLimit: -> alias PositionableStream streamLimit:
  } }
}
