"What Pharo has on collections of every kind, and its further sets and dictionaries."
{ module 'PharoCollections'
  { use 'Standard' }

  { extend Collection instance { behavior
    capacity -> [ self size ]
    ifNotEmptyDo: -> [ :block | self ifNotEmpty: block ]
    ifEmpty:ifNotEmptyDo: -> [ :emptyBlock :block | self ifEmpty: emptyBlock ifNotEmpty: block ]
    ifNotEmptyDo:ifEmpty: -> [ :block :emptyBlock | self ifEmpty: emptyBlock ifNotEmpty: block ]
    includesSubstringAnywhere: -> [ :part |
      self flattened anySatisfy: [ :each | each isString and: [ each includesSubstring: part ] ] ]

    do:displayingProgress: -> [ :block :label | self do: block. self ]
    collectAsSet: -> [ :block | self collect: block as: Set ]
    selectAsSet: -> [ :predicate | (self select: predicate) asSet ]
    collect:thenDo:separatedBy: -> [ :transform :block :separatorBlock |
      self do: [ :each | block value: (transform value: each) ] separatedBy: separatorBlock ]
    flatCollect:thenSelect: -> [ :block :predicate | (self flatCollect: block) select: predicate ]
    flatCollect:thenReject: -> [ :block :predicate | (self flatCollect: block) reject: predicate ]
    flatCollect:thenCollect: -> [ :first :second | (self flatCollect: first) collect: second ]
    flatCollect:thenDo: -> [ :first :second | (self flatCollect: first) do: second. self ]
    flatten -> [ self flattened ]
    flattenOn: -> [ :stream | self do: [ :each | each flattenOn: stream ]. self ]
    maxValue: -> [ :block | self max: block ]
    minValue: -> [ :block | self min: block ]
    sortedAs: -> [ :property | self sorted: property ascending ]
    reverseSortedAs: -> [ :property | self sorted: property descending ]
    topologicallySortedUsing: -> [ :precedes | | left |
      "For an order that is only partial. It takes cubic time at worst."
      left := OrderedCollection withAll: self.
      self asArray collect: [ :ignored |
        left removeAt: (left
          detectIndex: [ :each |
            left noneSatisfy: [ :other |
              (precedes value: other value: each)
                and: [ (precedes value: each value: other) not ] ] ]
          ifNone: [ self error: 'the order is circular' ]) ] ]
    mode -> [ "The most frequent element." self emptyCheck asBag sortedCounts first value ]

    asStringOn:delimiter:last: -> [ :stream :delimiter :lastDelimiter |
      stream nextPutAll: (self joinUsing: delimiter last: lastDelimiter). self ]
    printOn:delimiter:last: -> [ :stream :delimiter :lastDelimiter |
      (self asArray collect: [ :each | each printString ])
        asStringOn: stream delimiter: delimiter last: lastDelimiter.
      self ]

    asCharacterSet -> [ CharacterSet withAll: self ]
    asStack -> [ Stack withAll: self ]
    asSmallDictionary -> [ SmallDictionary withAll: self ]

    errorEmptyCollection -> [ CollectionIsEmpty signalWith: self ]
    errorNotFound: -> [ :element | NotFound signalFor: element in: self ]
    errorSizeMismatch -> [ SizeMismatch signal: 'collection sizes do not match' ]
    errorNoMatch -> [ self errorSizeMismatch ]
    errorNotKeyed -> [ self error: self className, ' does not respond to keyed accessing' ]
  } }

  { extend String instance { behavior
    flattenOn: -> [ :stream | stream nextPut: self. self ]
  } }

  { extend HashedCollection instance { behavior
    compact -> [ self rehash ]
    isHealthy -> [
      "Whether every key can still be found."
      self entriesDo: [ :key :entry | (self entryOfKey: key) = entry ifFalse: [ ^false ] ].
      true ]
  } }

  { extend Dictionary instance { behavior
    includesIdentity: -> [ :value | self identityIncludes: value ]
    bindingsDo: -> [ :block | self associationsDo: block ]
    associationAt:ifAbsent: -> [ :key :absentBlock |
      DictionaryEntry key: key value: (self at: key ifAbsent: [ ^absentBlock value ]) in: self ]
    associationsRemove: -> [ :predicate |
      self keysAndValuesRemove: [ :key :value | predicate value: key -> value ] ]
    associationAt:ifPresent: -> [ :key :block |
      self associationAt: key ifPresent: block ifAbsent: [ nil ] ]
    associationAt:ifPresent:ifAbsent: -> [ :key :block :absentBlock |
      block cull: (self associationAt: key ifAbsent: [ ^absentBlock value ]) ]
    errorValueNotFound: -> [ :value | ValueNotFound signalFor: value in: self ]
  } }

  { extend OrderedDictionary instance { behavior
    indexOfKey:ifAbsent: -> [ :key :absentBlock | self keys indexOf_: key ifAbsent: absentBlock ]
    keyAtIndex:ifAbsent: -> [ :index :absentBlock | self keys at_: index ifAbsent: absentBlock ]
  } }

  { extend Bag instance { behavior
    cumulativeCounts -> [ | sum |
      "An Array of `percentage -> element`: the share of it and all that are more frequent."
      sum := 0.
      self sortedCounts collect: [ :each |
        sum := sum + each key.
        (sum / (self size / 100.0) roundTo: 0.1) -> each value ] ]
  } }

  { extend Heap instance { behavior
    at_: -> [ :index | self asArray at: index - 1 ]
    sorted -> [ self sorted: [ :left :right | self sorts: left before: right ] ]
  } }

  "Internal. What `associationAt:` answers: as in Pharo, changing its value changes the dictionary."
  DictionaryEntry (private) -> {
    class { refines Association }
    instance { behavior
      { owner (private) owner: (private) } -> variable
      value: -> [ :value |
        self owner ifNotNil: [ :owner |
          owner at: self key ifPresent: [ owner at: self key put: value ] ].
        super value: value ]
      postCopy -> [ self owner: nil. self ]
    }
    class { behavior
      key:value:in: -> [ :key :value :owner | (self key: key value: value) owner: owner; yourself ]
    }
  }

  "A key without a value. Here an Association is not one of these."
  LookupKey -> {
    class { refines Magnitude }
    instance { behavior
      { key storeKey: (private) } -> variable
      key: -> [ :key | self storeKey: key. self ]
      = -> [ :other | self species == other species and: [ self key = other key ] ]
      hash -> [ self key hash ]
      < -> [ :other | self key < other key ]
      printOn: -> [ :stream | stream print: self key. self ]
    }
    class { behavior
      key: -> [ :key | self new key: key ]
    }
  }

  SmallDictionary -> { class { refines Dictionary } }
  SmallIdentityDictionary -> { class { refines IdentityDictionary } }
  OrderedIdentityDictionary -> {
    class { refines OrderedDictionary }
    instance { behavior
      hashOfKey: -> [ :key | key identityHash ]
      isKey:sameAs: -> [ :stored :key | stored == key ]
    }
  }

  "Pharo's weak collections. These hold on to their elements, as if the collector never ran."
  WeakSet -> { class { refines Set } }
  WeakIdentitySet -> { class { refines IdentitySet } }
  WeakKeyDictionary -> { class { refines Dictionary } }
  WeakValueDictionary -> { class { refines Dictionary } }
  WeakIdentityKeyDictionary -> { class { refines IdentityDictionary } }
  WeakOrderedCollection -> { class { refines OrderedCollection } }
  WeakArray -> { class { refines Array } }

  "A Set of characters."
  CharacterSet -> {
    class { refines Set }
    instance { behavior
      asCharacterSet -> [ self ]
      complement -> [ CharacterSetComplement of: self copy ]
      byteArrayMap -> [
        (0 to: 255) collect: [ :code | (self includes: code asCharacter) asBit ] as: ByteArray ]
    }
    class { behavior
      separators -> [ self withAll: Character separators ]
      nonSeparators -> [ self separators complement ]
      crlf -> [ self withAll: String crlf ]
    }
  }

  "All the characters that a CharacterSet lacks. It can be asked, but not enumerated."
  CharacterSetComplement -> {
    class { refines Object }
    instance { behavior
      { complement complement: (private) } -> variable
      includes: -> [ :character | (self complement includes: character) not ]
    }
    class { behavior
      of: -> [ :characters | self new complement: characters; yourself ]
    }
  }
}
