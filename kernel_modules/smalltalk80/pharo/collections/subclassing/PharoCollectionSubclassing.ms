"What subclasses of Collection, Bag and Heap inherit."
{ module 'PharoCollectionSubclassing'
  { use 'Standard' }

  "A collection whose every enumeration rests directly on `do:`."
  CollectionForSubclasses -> {
    class { refines Collection ExtensibleCollection }
    instance { behavior
      size -> [ | size | size := 0. self do: [ :each | size := size + 1 ]. size ]
      emptyCheck -> [ self isEmpty ifTrue: [ self errorEmptyCollection ]. self ]
      anyOne -> [ self emptyCheck; do: [ :each | ^each ]. self ]
      noneSatisfy: -> [ :predicate |
        self do: [ :each | (predicate value: each) ifTrue: [ ^false ] ].
        true ]
      detect: -> [ :predicate | self detect: predicate ifNone: [ self errorNotFound: predicate ] ]
      detect:ifNone: -> [ :predicate :noneBlock |
        self detect: predicate ifFound: [ :each | each ] ifNone: noneBlock ]
      detect:ifFound:ifNone: -> [ :predicate :foundBlock :noneBlock |
        self do: [ :each | (predicate value: each) ifTrue: [ ^foundBlock cull: each ] ].
        noneBlock value ]

      collect: -> [ :block | self copyEmpty fillFrom: self with: block; yourself ]
      select: -> [ :predicate | | kept |
        kept := self copyEmpty.
        self do: [ :each | (predicate value: each) ifTrue: [ kept add: each ] ].
        kept ]
      fold: -> [ :block | self reduce: block ]
      max -> [ self inject: self anyOne into: [ :max :each | max max: each ] ]
      min -> [ self inject: self anyOne into: [ :min :each | min min: each ] ]
      asArray -> [ | elements next |
        elements := Array new: self size.
        next := 0.
        self do: [ :each | elements at_: (next := next + 1) put: each ].
        elements ]
      bulkCopy:from:into:at: -> [ :count :start :target :targetStart |
        "It may act as a sequence without being one, and then its plain `at:` counts from 1."
        1 to: count do: [ :step | target at_: targetStart + step put: (self at_: start + step) ].
        true ]

      remove: -> [ :element | self remove: element ifAbsent: [ self errorNotFound: element ] ]
      removeAll -> [ self asArray do: [ :each | self remove: each ]. self ]
    }
    class { behavior
      new: -> [ :capacity | self new ]
      with: -> [ :element | self empty add: element; yourself ]
      withAll: -> [ :elements | (self new: elements size) addAll: elements; yourself ]
      newFrom: -> [ :elements | (self new: elements size) addAll: elements; yourself ]
    }
  }

  "A Bag whose counts lie in the dictionary `contents`."
  BagForSubclasses -> {
    class { refines Bag CollectionForSubclasses }
    instance { behavior
      { _contents _contents: } -> variable

      setContents: -> [ :counts | self _contents: counts. self ]
      valuesAndCounts -> [ self _contents ]
      size -> [ self _contents inject: 0 into: [ :size :count | size + count ] ]
      includes: -> [ :target | self _contents includesKey: target ]
      occurrencesOf: -> [ :target | self _contents at: target ifAbsent: [ 0 ] ]
      do: -> [ :block |
        self _contents keysAndValuesDo: [ :each :count | count timesRepeat: [ block value: each ] ].
        self ]
      doWithOccurrences: -> [ :block | self _contents keysAndValuesDo: block. self ]
      keysAndValuesDo: -> [ :block | self _contents keysAndValuesDo: block. self ]
      keysAndValuesDo_: -> [ :block | self keysAndValuesDo: block ]
      associationsDo: -> [ :block | self _contents associationsDo: block. self ]
      sortedElements -> [ self _contents associations sort ]
      asSet -> [ self _contents keys asSet ]

      add:withOccurrences: -> [ :element :count |
        self _contents at: element put: (self _contents at: element ifAbsent: [ 0 ]) + count.
        element ]
      remove:ifAbsent: -> [ :element :absentBlock | | left |
        left := (self _contents at: element ifAbsent: [ ^absentBlock value ]) - 1.
        left = 0
          ifTrue: [ self _contents removeKey: element ]
          ifFalse: [ self _contents at: element put: left ].
        element ]
      removeKey:ifAbsent: -> [ :element :absentBlock |
        self _contents removeKey: element ifAbsent: [ ^absentBlock value ].
        element ]
      removeAll -> [ self _contents removeAll. self ]
      postCopy -> [ self _contents: self _contents copy. self ]
    }
    class { behavior
      new -> [ self new: 4 ]
      new: -> [ :capacity |
        self basicNew initialize; setContents: (self contentsClass new: capacity); yourself ]
    }
  }

  IdentityBagForSubclasses -> { class { refines IdentityBag BagForSubclasses } }
  HeapForSubclasses -> { class { refines Heap CollectionForSubclasses } }

  "An Association that is made without `initialize`, `key:` or `value:`."
  AssociationForSubclasses -> {
    class { refines Association }
    instance { behavior
      key:value: -> [ :key :value | self _key: key; _value: value; yourself ]
    }
    class { behavior
      key: -> [ :key | self basicNew key: key ]
      key:value: -> [ :key :value | self basicNew key: key value: value ]
    }
  }
}
