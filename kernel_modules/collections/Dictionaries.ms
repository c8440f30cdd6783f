"Maps from keys to values."
{ module 'Dictionaries'
  { use 'Standard' }

  "Values under keys that are told apart by `=`. As a collection its elements are the values. It
  holds no Associations: those that it answers are made for the occasion."
  Dictionary -> {
    class { refines HashedCollection IndexedCollection }
    instance { behavior
      { entryValues (private) entryValues: (private) } -> variable

      isDictionary -> [ true ]
      at: -> [ :key |
        "Signals KeyNotFound if there is no such key."
        self at: key ifAbsent: [ self errorKeyNotFound: key ] ]
      at:ifAbsent: -> [ :key :absentBlock | | entry |
        entry := self entryOfKey: key.
        entry < 0 ifTrue: [ absentBlock value ] ifFalse: [ self entryValues at: entry ] ]
      at:put: -> [ :key :value | | entry |
        entry := self ensureEntryOfKey: key.
        self entryValues at: entry put: value ]
      at:ifAbsentPut: -> [ :key :block | self at: key ifAbsent: [ self at: key put: block value ] ]
      at:ifPresent:ifAbsentPut: -> [ :key :presentBlock :block |
        self at: key ifPresent: presentBlock ifAbsent: [ self at: key put: block value ] ]
      at:update:initial: -> [ :key :block :initial |
        "Like `at:update:`, but an absent key gets the initial value (or block's value) instead."
        self
          at: key
          put: (block value: (self at: key ifAbsent: [ ^self at: key put: initial value ])) ]
      at:at: -> [ :key :innerKey |
        "A value in a dictionary of dictionaries."
        (self at: key) at: innerKey ]
      at:at:ifAbsent: -> [ :key :innerKey :absentBlock |
        (self at: key ifAbsent: [ ^absentBlock value ]) at: innerKey ifAbsent: absentBlock ]
      at:at:put: -> [ :key :innerKey :value |
        (self at: key ifAbsentPut: [ self copyEmpty ]) at: innerKey put: value ]
      at:at:ifAbsentPut: -> [ :key :innerKey :block |
        (self at: key ifAbsentPut: [ self copyEmpty ]) at: innerKey ifAbsentPut: block ]
      countKey:by: -> [ :key :amount | | entry |
        "Internal. Adds to the count under a key, absent or not, with one search."
        entry := self ensureEntryOfKey: key.
        self entryValues at: entry put: ((self entryValues at: entry) ifNil: [ 0 ]) + amount ]
      associationAt: -> [ :key | self associationAt: key ifAbsent: [ self errorKeyNotFound: key ] ]
      associationAt:ifAbsent: -> [ :key :absentBlock |
        key -> (self at: key ifAbsent: [ ^absentBlock value ]) ]
      keyForIdentity: -> [ :value | self keyAtIdentityValue: value ifAbsent: [ nil ] ]
      errorKeyNotFound: -> [ :key | KeyNotFound signalFor: key in: self ]

      includesKey: -> [ :key | (self entryOfKey: key) >= 0 ]
      includesAssociation: -> [ :association |
        (self at: association key ifAbsent: [ ^false ]) = association value ]
      = -> [ :other |
        (self species == other species and: [ self size = other size ]) ifFalse: [ ^false ].
        self keysAndValuesDo: [ :key :value |
          (other at: key ifAbsent: [ ^false ]) = value ifFalse: [ ^false ] ].
        true ]
      hash -> [
        self inject: super hash into: [ :sum :value | sum + value hash bitAnd: 16r3FFFFFFF ] ]

      add: -> [ :association | self at: association key put: association value. association ]
      addAll: -> [ :source |
        "Adds a dictionary's keys and values, or a collection of Associations."
        source isDictionary ifFalse: [ ^super addAll: source ].
        source keysAndValuesDo: [ :key :value | self at: key put: value ].
        source ]
      remove:ifAbsent: -> undefined
      removeKey: -> [ :key |
        "Answers the value that the key had."
        self removeKey: key ifAbsent: [ self errorKeyNotFound: key ] ]
      removeKey:ifAbsent: -> [ :key :absentBlock | | entry value |
        entry := self entryOfKey: key.
        entry < 0 ifTrue: [ ^absentBlock value ].
        value := self entryValues at: entry.
        self entryValues at: entry put: nil.
        self removeEntry: entry.
        value ]
      removeKeys: -> [ :keys | keys do: [ :key | self removeKey: key ]. self ]
      removeAllSuchThat: -> [ :predicate |
        self keysAndValuesRemove: [ :key :value | predicate value: value ] ]
      keysAndValuesRemove: -> [ :predicate |
        self keysAndValuesDo: [ :key :value |
          (predicate value: key value: value) ifTrue: [ self removeKey: key ] ] ]

      keysAndValuesDo: -> [ :block | | values |
        values := self entryValues.
        self entriesDo: [ :key :entry | block value: key value: (values at: entry) ] ]
      do: -> [ :block | self keysAndValuesDo: [ :key :value | block value: value ] ]
      associationsDo: -> [ :block |
        "If the block changes an Association's value, the receiver takes that value."
        self keysAndValuesDo: [ :key :value | | association |
          block value: (association := key -> value).
          association value == value ifFalse: [ self at: key put: association value ] ] ]
      keysSortedSafe -> [
        "The keys in order: numbers first, and then the rest by `asString`."
        self keys sort: [ :left :right | self sortsKey: left before: right ] ]
      sortsKey:before: (private) -> [ :left :right |
        left isNumber | right isNumber
          ifTrue: [ ^right isNumber not or: [ left isNumber and: [ left <= right ] ] ].
        left asString <= right asString ]
      values -> [ self asArray ]
      associations -> [ | associations next |
        associations := Array new: self size.
        next := 0.
        self keysAndValuesDo: [ :key :value |
          associations at: next put: key -> value.
          next := next + 1 ].
        associations ]
      collect: -> [ :block | | result |
        "A dictionary with the same keys, and the block's value for each value."
        result := self copyEmpty.
        self keysAndValuesDo: [ :key :value | result at: key put: (block value: value) ].
        result ]
      select: -> [ :predicate | self selectEntries: [ :key :value | predicate value: value ] ]
      associationsSelect: -> [ :predicate |
        self selectEntries: [ :key :value | predicate value: key -> value ] ]
      selectEntries: (private) -> [ :predicate | | result |
        result := self copyEmpty.
        self keysAndValuesDo: [ :key :value |
          (predicate value: key value: value) ifTrue: [ result at: key put: value ] ].
        result ]

      union: -> [ :other |
        "Where both have a key, the argument's value wins."
        self, other ]
      intersection: -> [ :other |
        self associationsSelect: [ :each | other includesAssociation: each ] ]
      difference: -> [ :other |
        "The entries whose keys the argument does not have."
        self selectEntries: [ :key :value | (other includesKey: key) not ] ]
      asDictionary -> [ self ]
      resultSpecies -> [ Array ]
      postCopy -> [ self entryValues: self entryValues copy. super postCopy ]
      printElementsOn: -> [ :stream | self associations printElementsOn: stream. self ]
      storeElementsOn: -> [ :stream | self associations storeElementsOn: stream ]

      clearEntriesWithCapacity: -> [ :capacity |
        self entryValues: (Array new: capacity).
        super clearEntriesWithCapacity: capacity ]
      packEntriesWithCapacity: -> [ :capacity |
        self entryValues: (self packEntriesOf: self entryValues into: (Array new: capacity)).
        super packEntriesWithCapacity: capacity ]
    }
    class { behavior
      withAll: -> [ :source |
        "From a dictionary, or a collection of Associations."
        self new addAll: source; yourself ]
      newFromPairs: -> [ :pairs | | result |
        "From a sequence of keys and values in turn."
        result := self new.
        pairs pairsDo: [ :key :value | result at: key put: value ].
        result ]
      newFromKeys:andValues: -> [ :keys :values | self new atAll: keys putAll: values; yourself ]
    }
  }

  "A Dictionary that tells its keys apart by `==`."
  IdentityDictionary -> {
    class { refines Dictionary }
    instance { behavior
      hashOfKey: -> [ :key | key identityHash ]
      isKey:sameAs: -> [ :stored :key | stored == key ]
    }
  }

  "Pharo's name for a dictionary that keeps the order of insertion, as every Dictionary here does."
  OrderedDictionary -> {
    class { refines Dictionary }
    instance { behavior
      keyAtIndex: -> [ :index | self keys at: index ]
      indexOfKey: -> [ :key | self keys indexOf: key ]
    }
  }
}
