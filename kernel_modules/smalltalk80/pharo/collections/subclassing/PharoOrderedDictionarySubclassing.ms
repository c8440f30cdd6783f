"What subclasses of OrderedDictionary inherit."
{ module 'PharoOrderedDictionarySubclassing'
  { use 'Standard' }
  { use 'PharoDictionaries' }
  { use 'PharoHashedSubclassing' }

  "A `dictionary`, with its keys in order at the front of the Array `orderedKeys`. Its enumerations
  rest on `keysDo:` and `at:`."
  OrderedDictionaryForSubclasses -> {
    class { refines OrderedDictionary DictionaryForSubclasses }
    instance { behavior
      { _dictionary _dictionary: } -> variable
      { _orderedKeys _orderedKeys: } -> variable

      initialize: -> [ :capacity |
        self _dictionary: (self dictionaryClass new: capacity); _orderedKeys: (Array new: capacity).
        self ]
      postCopy -> [
        self _dictionary: self _dictionary copy; _orderedKeys: self _orderedKeys copy; yourself ]
      dictionary -> [ self _dictionary ]
      orderedKeys -> [ self _orderedKeys ]
      size -> [ self _dictionary size ]
      capacity -> [ self _dictionary capacity ]
      hash -> [ self _dictionary hash ]
      isHealthy -> [ self _dictionary isHealthy ]
      rehash -> [ self _dictionary rehash. self ]

      includesKey: -> [ :key | self _dictionary includesKey: key ]
      includes: -> [ :value | self _dictionary includes: value ]
      at: -> [ :key | self _dictionary at: key ]
      at:ifAbsent: -> [ :key :absentBlock | self _dictionary at: key ifAbsent: absentBlock ]
      valueAt:ifAbsent: -> [ :key :absentBlock | self _dictionary at: key ifAbsent: absentBlock ]
      associationAt:ifAbsent: -> [ :key :absentBlock |
        self _dictionary associationAt: key ifAbsent: absentBlock ]

      keys -> [ self _orderedKeys copyFrom_: 1 to: self size ]
      keysDo: -> [ :block | self _orderedKeys from_: 1 to: self size do: block. self ]
      valuesDo: -> [ :block | self keysDo: [ :key | block value: (self at: key) ] ]
      keysAndValuesDo: -> [ :block |
        self keysDo: [ :key | block value: key value: (self at: key) ] ]
      associationsDo: -> [ :block | self keysDo: [ :key | block value: (self associationAt: key) ] ]
      values -> [ self associations collect: [ :each | each value ] ]
      bulkCopy:from:into:at: -> [ :count :start :target :targetStart |
        "As a sequence it is its values, whatever their keys."
        target
          replaceFrom: targetStart to: targetStart + count - 1 with: self values startingAt: start.
        true ]
      collect: -> [ :block |
        self species
          newFrom: (self associations collect: [ :each | each key -> (block value: each value) ]) ]
      select: -> [ :predicate |
        self species newFrom: (self associations select: [ :each | predicate value: each value ]) ]
      associationsSelect: -> [ :predicate |
        self species newFrom: (self associations select: predicate) ]

      at:put: -> [ :key :value | self storeAt: key put: value ]
      storeAt:put: -> [ :key :value |
        (self _dictionary includesKey: key) ifFalse: [ self appendKey: key ].
        self _dictionary at: key put: value ]
      addAll: -> [ :source | source associationsDo: [ :each | self add: each ]. source ]
      appendKey: (private) -> [ :key |
        self _orderedKeys size > self _dictionary size ifFalse: [ self growOrderedKeys ].
        self _orderedKeys at: self _dictionary size put: key ]
      growOrderedKeys -> [
        self _orderedKeys: (self _orderedKeys asArray grownBy: (self _orderedKeys size max: 10)).
        self ]

      removeKey: -> [ :key | self takeKey: key ifAbsent: [ self errorKeyNotFound: key ] ]
      removeKey:ifAbsent: -> [ :key :absentBlock | self takeKey: key ifAbsent: absentBlock ]
      takeKey:ifAbsent: (private) -> [ :key :absentBlock | | value |
        value := self _dictionary removeKey: key ifAbsent: [ ^absentBlock value ].
        self orderedKeysRemove: key.
        value ]
      orderedKeysRemove: -> [ :key |
        self _orderedKeys: (self _orderedKeys copyWithoutIndex_: (self orderedKeysIndexOf: key)).
        self ]
      orderedKeysIndexOf: -> [ :key |
        self _orderedKeys findFirst_: [ :each | self isKey: each sameAs: key ] ]
      removeAll -> [ self _dictionary removeAll. self _orderedKeys: (Array new: 10); yourself ]
    }
    class { behavior
      new -> [ self new: 10 ]
      new: -> [ :capacity | self basicNew initialize: capacity ]
      newFrom: -> [ :source | | result |
        result := self new: source size.
        source associationsDo: [ :each | result at: each key put: each value ].
        result ]
    }
  }

  OrderedIdentityDictionaryForSubclasses -> {
    class { refines OrderedIdentityDictionary OrderedDictionaryForSubclasses }
  }
}
