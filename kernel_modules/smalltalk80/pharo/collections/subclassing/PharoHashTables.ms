"Pharo's own kind of hash table. The converter gives it to a subclass of Set or Dictionary that
uses `array` or takes part in the search. Such a collection enumerates in the order of its slots."
{ module 'PharoHashTables'
  { use 'Standard' }
  { use 'PharoHashedCollections' }
  { use 'PharoHashedSubclassing' }

  "`tally` entries in `array`, each at or after the slot of its key's hash. Free slots are nil."
  HashedCollectionWithInternals -> {
    class { refines HashedCollectionForSubclasses }
    instance { behavior
      { _array _array: } -> variable
      { _tally _tally: } -> variable

      initialize: -> [ :capacity | self _array: (Array new: capacity); _tally: 0; yourself ]
      size -> [ self _tally ]
      capacity -> [ self _array size ]
      postCopy -> [ self _array: self _array copy. self ]
      hash -> [ self inject: self size into: [ :hash :each | hash bitXor: each hash ] ]
      isHealthy -> [
        self _array withIndexDo_: [ :entry :slot |
          (entry isNil or: [ (self slotFor: entry) = slot ]) ifFalse: [ ^false ] ].
        true ]
      storedDo: -> [ :block |
        "Internal."
        self _array do: [ :entry | entry ifNotNil: [ block value: entry ] ].
        self ]

      findElementOrNil: -> [ :key | | slot |
        slot := self scanFor: key.
        slot > 0 ifTrue: [ slot ] ifFalse: [ self errorNoFreeSpace ] ]
      scanFor: -> [ :key | | slot |
        "The slot that holds the key, or else the one that it would go in, or else 0."
        slot := (self hashOfKey: key) \\ self _array size + 1.
        self _array size timesRepeat: [
          (self isKey: (self keyIn: ((self _array at_: slot) ifNil: [ ^slot ])) sameAs: key)
            ifTrue: [ ^slot ].
          slot := self slotAfter: slot ].
        0 ]
      scanForEmptySlotFor: -> [ :key | self scanFor: key ]
      keyIn: -> [ :entry | "Internal." entry enclosedElement ]
      slotFor: (private) -> [ :entry | self findElementOrNil: (self keyIn: entry) ]
      slotAfter: (private) -> [ :slot | slot \\ self _array size + 1 ]

      atNewIndex:put: -> [ :slot :entry |
        self _array at_: slot put: entry.
        self _tally: self _tally + 1; fullCheck; yourself ]
      noCheckAdd: -> [ :entry |
        self _array at_: (self slotFor: entry) put: entry.
        self _tally: self _tally + 1; yourself ]
      removeEntryOf:ifAbsent: -> [ :key :absentBlock | | slot entry |
        "Internal. Answers the entry."
        slot := self findElementOrNil: key.
        entry := (self _array at_: slot) ifNil: [ ^absentBlock value ].
        self _array at_: slot put: nil.
        self _tally: self _tally - 1; fixCollisionsFrom: slot.
        entry ]
      fixCollisionsFrom: -> [ :freed | | slot entry |
        slot := freed.
        [ (entry := self _array at_: (slot := self slotAfter: slot)) isNil ]
          whileFalse: [ self _array swap_: slot with: (self slotFor: entry) ].
        self ]

      fullCheck -> [
        self _array size - self _tally < (self _array size // 4 max: 1) ifTrue: [ self grow ].
        self ]
      grow -> [ self growTo: (HashTableSizes atLeast: self _array size * 2) ]
      rehash -> [ self growTo: self _array size ]
      growTo: -> [ :capacity | | entries |
        entries := self _array.
        self _array: (Array new: capacity); noCheckNoGrowFillFrom: entries; yourself ]
      noCheckNoGrowFillFrom: -> [ :entries |
        entries do: [ :entry |
          entry ifNotNil: [
            self _array at_: (self scanForEmptySlotFor: (self keyIn: entry)) put: entry ] ].
        self ]
    }
  }

  "Its entries are the elements, with nil in a wrapper."
  SetWithInternals -> {
    class { refines SetForSubclasses HashedCollectionWithInternals }
    instance { behavior
      do: -> [ :block | self storedDo: [ :entry | block value: entry enclosedElement ] ]
      includes: -> [ :target | (self _array at_: (self findElementOrNil: target)) notNil ]
      like:ifAbsent: -> [ :target :absentBlock |
        ((self _array at_: (self scanFor: target)) ifNil: [ ^absentBlock value ]) enclosedElement ]
      add: -> [ :element | | slot |
        slot := self findElementOrNil: element.
        (self _array at_: slot) ifNil: [ self atNewIndex: slot put: element asCollectionElement ].
        element ]
      remove:ifAbsent: -> [ :element :absentBlock |
        self removeEntryOf: element ifAbsent: [ ^absentBlock value ].
        element ]
    }
  }

  "Its entries are Associations."
  DictionaryWithInternals -> {
    class { refines DictionaryForSubclasses HashedCollectionWithInternals }
    instance { behavior
      _array -> alias HashedCollectionWithInternals _array
      keyIn: -> [ :entry | entry key ]
      associationsDo: -> [ :block | self storedDo: block ]
      valuesDo: -> [ :block | self storedDo: [ :entry | block value: entry value ] ]
      postCopy -> [ self _array: (self _array collect: [ :entry | entry copy ]). self ]
      hash -> alias HashedCollectionWithInternals hash

      includesKey: -> [ :key | (self entryAt: key) notNil ]
      associationAt:ifAbsent: -> [ :key :absentBlock |
        (self entryAt: key) ifNil: [ absentBlock value ] ]
      valueAt:ifAbsent: -> [ :key :absentBlock |
        ((self entryAt: key) ifNil: [ ^absentBlock value ]) value ]
      at:ifAbsent: -> [ :key :absentBlock | self valueAt: key ifAbsent: absentBlock ]
      entryAt: (private) -> [ :key | self _array at_: (self findElementOrNil: key) ]

      storeAt:put: -> [ :key :value | self store: key -> value. value ]
      at:put: -> [ :key :value | self storeAt: key put: value ]
      add: -> [ :association | self store: association. association ]
      store: (private) -> [ :association | | slot |
        slot := self findElementOrNil: association key.
        (self _array at_: slot)
          ifNil: [ self atNewIndex: slot put: association ]
          ifNotNil: [ :entry | entry value: association value ] ]
      removeKey:ifAbsent: -> [ :key :absentBlock |
        (self removeEntryOf: key ifAbsent: [ ^absentBlock value ]) value ]
    }
  }

  IdentitySetWithInternals -> { class { refines IdentitySet SetWithInternals } }
  PluggableSetWithInternals -> { class { refines PluggableSet SetWithInternals } }
  IdentityDictionaryWithInternals -> {
    class { refines IdentityDictionary DictionaryWithInternals }
  }
  PluggableDictionaryWithInternals -> {
    class { refines PluggableDictionary DictionaryWithInternals }
  }
}
