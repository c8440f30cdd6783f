"What subclasses of Set and Dictionary inherit. They keep the library's table, and so the order of
insertion, unless they look inside it: see PharoHashTables."
{ module 'PharoHashedSubclassing'
  { use 'Standard' }
  { use 'PharoAssociations' }
  { use 'PharoCollectionSubclassing' }
  { use 'PharoDictionaries' }
  { use 'PharoHashedCollections' }
  { use 'PharoWeakCollections' }

  "A hashed collection that is set up by `initialize:`, and is not sent `initialize`."
  HashedCollectionForSubclasses -> {
    class { refines HashedCollection CollectionForSubclasses }
    instance { behavior
      initialize: -> [ :capacity | self clearEntriesWithCapacity: 4 ]
      removeAll -> [ self initialize: self capacity. self ]
    }
    class { behavior
      new -> [ self basicNew initialize: 5; yourself ]
      new: -> [ :count | self basicNew initialize: (self sizeFor: count) ]
      sizeFor: -> [ :count | HashTableSizes atLeast: (count + 1 * 4 // 3 max: 5) ]
    }
  }

  SetForSubclasses -> { class { refines Set HashedCollectionForSubclasses } }

  "A Dictionary whose enumerations rest on `associationsDo:` and `valuesDo:`, and in which `add:`
  and `at:put:` do not send each other."
  DictionaryForSubclasses -> {
    class { refines Dictionary HashedCollectionForSubclasses }
    instance { behavior
      at_: -> [ :key | self at: key ]
      at_:put: -> [ :key :value | self at: key put: value ]
      at:ifPresent: -> [ :key :block | block cull: (self valueAt: key ifAbsent: [ ^nil ]) ]
      at:ifPresent:ifAbsent: -> [ :key :block :absentBlock |
        self at: key ifPresent: [ :value | ^block cull: value ].
        absentBlock value ]
      at:update: -> [ :key :block |
        self at: key update: block initial: [ self errorKeyNotFound: key ] ]
      at:update:initial: -> [ :key :block :initial | | old |
        old := self valueAt: key ifAbsent: [ ^self storeAt: key put: initial value ].
        self storeAt: key put: (block value: old) ]
      add: -> [ :association | self storeAt: association key put: association value. association ]
      includesAssociation: -> [ :association |
        (self associationAt: association key ifAbsent: [ ^false ]) value = association value ]

      associationsDo: -> [ :block |
        super keysAndValuesDo: [ :key :value |
          block value: (DictionaryEntry key: key value: value in: self) ] ]
      valuesDo: -> [ :block | super keysAndValuesDo: [ :key :value | block value: value ] ]
      do: -> [ :block | self valuesDo: block ]
      keysDo: -> [ :block | self associationsDo: [ :each | block value: each key ] ]
      keysAndValuesDo: -> [ :block |
        self associationsDo: [ :each | block value: each key value: each value ] ]
      keys -> [ Array streamContents: [ :out | self keysDo: [ :key | out nextPut: key ] ] ]
      values -> [ Array streamContents: [ :out | self valuesDo: [ :each | out nextPut: each ] ] ]
      associations -> [
        Array streamContents: [ :out | self associationsDo: [ :each | out nextPut: each ] ] ]

      select: -> [ :predicate | self entriesSuchThat: [ :each | predicate value: each value ] ]
      associationsSelect: -> [ :predicate | self entriesSuchThat: predicate ]
      entriesSuchThat: (private) -> [ :predicate | | kept |
        kept := self copyEmpty.
        self associationsDo: [ :each | (predicate value: each) ifTrue: [ kept add: each copy ] ].
        kept ]
      keysAndValuesRemove: -> [ :predicate |
        (self associations select: [ :each | predicate value: each key value: each value ])
          do: [ :each | self removeKey: each key ].
        self ]
    }
    class { behavior
      newFrom: -> [ :source | | result |
        result := self new: source size.
        source associationsDo: [ :each | result add: each copy ].
        result ]
    }
  }

  IdentitySetForSubclasses -> { class { refines IdentitySet SetForSubclasses } }
  PluggableSetForSubclasses -> { class { refines PluggableSet SetForSubclasses } }
  WeakSetForSubclasses -> { class { refines WeakSet SetForSubclasses } }
  IdentityDictionaryForSubclasses -> {
    class { refines IdentityDictionary DictionaryForSubclasses }
  }
  PluggableDictionaryForSubclasses -> {
    class { refines PluggableDictionary DictionaryForSubclasses }
  }
  WeakKeyDictionaryForSubclasses -> { class { refines WeakKeyDictionary DictionaryForSubclasses } }
  WeakValueDictionaryForSubclasses -> {
    class { refines WeakValueDictionary DictionaryForSubclasses }
  }
  WeakIdentityKeyDictionaryForSubclasses -> {
    class { refines WeakIdentityKeyDictionary DictionaryForSubclasses }
  }

  "Pharo's SmallDictionary is no hashed collection, and is sent `initialize`."
  SmallDictionaryForSubclasses -> {
    class { refines SmallDictionary DictionaryForSubclasses }
    class { behavior
      new -> [ self basicNew initialize; yourself ]
      new: -> [ :capacity | self new ]
    }
  }
}
