"From one kind of collection to another."
{ module 'CollectionConversions'
  { use 'Standard' }

  { extend Collection instance { behavior
    as: -> [ :class | class newFrom: self ]
    asArray -> [ Array withAll: self ]
    asByteArray -> [ ByteArray withAll: self ]
    asOrderedCollection -> [ (OrderedCollection new: self size) addAll: self; yourself ]
    asSortedCollection -> [ SortedCollection withAll: self ]
    asSortedCollection: -> [ :sortBlock | SortedCollection withAll: self sortBlock: sortBlock ]
    asSortedArray -> [ self asArray sorted ]
    asLinkedList -> [ LinkedList withAll: self ]
    asSet -> [ Set withAll: self ]
    asIdentitySet -> [ IdentitySet withAll: self ]
    asBag -> [ Bag withAll: self ]
    asDictionary -> [
      "The elements are Associations."
      Dictionary withAll: self ]
    asOrderedDictionary -> [ OrderedDictionary withAll: self ]

    collect:as: -> [ :block :class | class withAll: (self asArray collect: block) ]
    collect:into: -> [ :block :target |
      "Adds the block's values to a collection, and answers that."
      self do: [ :each | target add: (block value: each) ].
      target ]
    flatCollect: -> [ :block |
      "The elements of all the collections that the block answers."
      self flatCollect: block as: self resultSpecies ]
    flatCollect:as: -> [ :block :class | | gathered |
      gathered := OrderedCollection new.
      self do: [ :each | gathered addAll: (block value: each) ].
      class withAll: gathered ]
    flatCollectAsSet: -> [ :block | self flatCollect: block as: Set ]
    gather: -> [ :block | self flatCollect: block as: Array ]
    concatenation -> [
      "An Array of the elements of the elements."
      self gather: [ :each | each ] ]
    flattened -> [ | leaves |
      "An Array of what nested collections hold, at any depth. Strings stay whole."
      leaves := OrderedCollection new.
      self addLeavesTo: leaves.
      leaves asArray ]
    addLeavesTo: (private) -> [ :leaves |
      self do: [ :each |
        (each isCollection and: [ each isString not ])
          ifTrue: [ each addLeavesTo: leaves ]
          ifFalse: [ leaves add: each ] ] ]
  } }
}
