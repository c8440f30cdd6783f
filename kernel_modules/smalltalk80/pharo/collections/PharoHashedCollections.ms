"What Pharo has on sets, dictionaries and bags, and its further dictionaries."
{ module 'PharoHashedCollections'
  { use 'Standard' }
  { use 'PharoAssociations' }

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

  { extend Dictionary instance { behavior
    "Internal. These reach the table whatever a subclass overrides."
    valueAt:ifAbsent: -> alias Dictionary at:ifAbsent:
    storeAt:put: -> alias Dictionary at:put:

    includesIdentity: -> [ :value | self identityIncludes: value ]
    bindingsDo: -> [ :block | self associationsDo: block ]
    associationAt:ifAbsent: -> [ :key :absentBlock |
      DictionaryEntry
        key: key value: (self valueAt: key ifAbsent: [ ^absentBlock value ]) in: self ]
    associationsRemove: -> [ :predicate |
      self keysAndValuesRemove: [ :key :value | predicate value: key -> value ] ]
    associationAt:ifPresent: -> [ :key :block |
      self associationAt: key ifPresent: block ifAbsent: [ nil ] ]
    associationAt:ifPresent:ifAbsent: -> [ :key :block :absentBlock |
      block cull: (self associationAt: key ifAbsent: [ ^absentBlock value ]) ]
    bindingOf: -> [ :key | self associationAt: key ifAbsent: [ nil ] ]
    hasBindingThatBeginsWith: -> [ :prefix |
      self keys anySatisfy: [ :key | key beginsWith: prefix ] ]
    keysSortedSafely -> [ self keys sorted: [ :left :right | self puts: left before: right ] ]
    puts:before: (private) -> [ :left :right |
      (left isString & right isString) | (left isNumber & right isNumber)
        ifTrue: [ ^left <= right ].
      left class == right class
        ifTrue: [ left printString <= right printString ]
        ifFalse: [ left class name <= right class name ] ]
    difference: -> [ :other | | seen |
      "The entries whose values the argument lacks, and of those with equal values the first."
      seen := Set withAll: other.
      self select: [ :value | seen size < (seen add: value; size) ] ]
    remove: -> undefined
    storeOn: -> [ :stream | self store: self associations on: stream ]
    errorValueNotFound: -> [ :value | ValueNotFound signalFor: value in: self ]
  } }

  { extend Dictionary class { behavior
    newFrom: -> [ :source | | result |
      result := self new: source size.
      source associationsDo: [ :each | result add: each ].
      result ]
  } }

  { extend IdentityDictionary instance { behavior
    keyAtValue:ifAbsent: -> [ :value :absentBlock |
      self keyAtIdentityValue: value ifAbsent: absentBlock ]
  } }

  { extend PluggableDictionary
    instance { behavior
      = -> [ :other |
        super = other
          and: [ self equalBlock = other equalBlock and: [ self hashBlock = other hashBlock ] ] ]
    }
    class { behavior  integerDictionary -> [ self new ] }
  }

  { extend OrderedDictionary instance { behavior
    dictionaryClass -> [ Dictionary ]
    dictionary -> [ self dictionaryClass withAll: self ]
    orderedKeys -> [ self keys ]
    keyAtIndex:ifAbsent: -> [ :index :absentBlock | self keys at_: index ifAbsent: absentBlock ]
    indexOfKey: -> [ :key | (self indexOfKey: key ifAbsent: [ 0 ]) - 1 ]
    indexOfKey:ifAbsent: -> [ :key :absentBlock |
      self keys detectIndex_: [ :each | self isKey: each sameAs: key ] ifNone: absentBlock ]
    identityIndexOfKey: -> [ :key | self identityIndexOfKey: key ifAbsent: [ 0 ] ]
    identityIndexOfKey:ifAbsent: -> [ :key :absentBlock |
      self keys identityIndexOf_: key ifAbsent: absentBlock ]
  } }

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

  "Pharo's dictionaries for a few keys, which keep the order of insertion."
  SmallDictionary -> { class { refines Dictionary } }
  SmallIdentityDictionary -> { class { refines IdentityDictionary } }

  "An OrderedDictionary that tells its keys apart by `==`."
  OrderedIdentityDictionary -> { class { refines OrderedDictionary } }

  { extend OrderedIdentityDictionary instance { behavior
    dictionaryClass -> [ IdentityDictionary ]
    hashOfKey: -> [ :key | key identityHash ]
    isKey:sameAs: -> [ :stored :key | stored == key ]
    keyAtValue:ifAbsent: -> [ :value :absentBlock |
      self keyAtIdentityValue: value ifAbsent: absentBlock ]
  } }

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
