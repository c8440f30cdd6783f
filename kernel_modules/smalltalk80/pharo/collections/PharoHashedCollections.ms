"What Pharo has on sets and bags."
{ module 'PharoHashedCollections'
  { use 'Standard' }

  { extend HashedCollection instance { behavior
    compact -> [ self rehash ]
    grow -> [ "The table grows when it has to." self ]
    errorNoFreeSpace -> [ self error: 'there is no free slot in this collection' ]
    isHealthy -> [
      "Whether every key can still be found."
      self entriesDo: [ :key :entry | (self entryOfKey: key) = entry ifFalse: [ ^false ] ].
      true ]
  } }

  { extend Set instance { behavior
    = -> [ :other |
      (other isKindOf: Set) and: [ self size = other size and: [ other includesAll: self ] ] ]
    max: -> [ :block | self isEmpty ifFalse: [ super max: block ] ]
  } }

  { extend IdentitySet instance { behavior  asIdentitySet -> [ self ] } }
  { extend PluggableSet class { behavior  integerSet -> [ self new ] } }

  { extend Bag instance { behavior
    = -> [ :other |
      ((other isKindOf: Bag) and: [ self size = other size ]) ifFalse: [ ^false ].
      self doWithOccurrences: [ :each :count |
        (other occurrencesOf: each) = count ifFalse: [ ^false ] ].
      true ]
    hash -> [ self valuesAndCounts hash ]
    asDictionary -> [ self valuesAndCounts copy ]
    sortedCounts -> [
      (self valuesAndCounts associations collect: [ :each | each value -> each key ])
        sort: [ :left :right | left key >= right key ] ]
    cumulativeCounts -> [ | sum |
      "An Array of `percentage -> element`: the share of it and all that are more frequent."
      sum := 0.
      self sortedCounts collect: [ :each |
        sum := sum + each key.
        (sum / (self size / 100.0) roundTo: 0.1) -> each value ] ]
  } }

  { extend Bag class { behavior  contentsClass -> [ Dictionary ] } }

  { extend IdentityBag
    instance { behavior  asSet -> [ self asIdentitySet ] }
    class { behavior  contentsClass -> [ IdentityDictionary ] }
  }

  "Sizes for hash tables that are searched by remainder."
  HashTableSizes -> {
    class { refines Object }
    class { behavior
      atLeast: -> [ :limit | | size |
        size := limit ceiling max: 3.
        [ size isPrime ] whileFalse: [ size := size + 1 ].
        size ]
    }
  }
}
