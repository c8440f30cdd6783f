"Sets and dictionaries that are told how to compare."
{ module 'PluggableCollections'
  { use 'Standard' }

  "Internal. Blocks that stand in for `hash` and `=`. Set them while the collection is empty."
  PluggableKeys (private) -> {
    class { refines nil }
    instance { behavior
      { hashBlock hasher: (private) } -> variable
      { equalBlock comparer: (private) } -> variable
      hashBlock: -> [ :block | self hasher: block; yourself ]
      equalBlock: -> [ :block | self comparer: block; yourself ]

      copyEmpty -> [
        self species new hashBlock: self hashBlock; equalBlock: self equalBlock; yourself ]
      hashOfKey: -> [ :key |
        self hashBlock ifNil: [ key hash ] ifNotNil: [ :block | block value: key ] ]
      isKey:sameAs: -> [ :stored :key |
        self equalBlock
          ifNil: [ stored = key ]
          ifNotNil: [ :block | block value: stored value: key ] ]
    }
  }

  "A Set whose `equalBlock:` tells its elements apart, with a `hashBlock:` to match."
  PluggableSet -> {
    class { refines Set PluggableKeys }
    instance { behavior
      copyEmpty -> alias PluggableKeys copyEmpty
      hashOfKey: -> alias PluggableKeys hashOfKey:
      isKey:sameAs: -> alias PluggableKeys isKey:sameAs:
    }
  }

  "A Dictionary whose `equalBlock:` tells its keys apart, with a `hashBlock:` to match."
  PluggableDictionary -> {
    class { refines Dictionary PluggableKeys }
    instance { behavior
      copyEmpty -> alias PluggableKeys copyEmpty
      hashOfKey: -> alias PluggableKeys hashOfKey:
      isKey:sameAs: -> alias PluggableKeys isKey:sameAs:
    }
  }
}
