{ module 'pluggable_test'
  { use 'Standard' }

  PluggableCollectionTest -> {
    class { refines TestCase }
    instance { behavior
      ignoringCase: -> [ :table |
        table hashBlock: #size; equalBlock: [ :left :right | left sameAs: right ] ]
      testSet -> [ | set |
        set := self ignoringCase: PluggableSet new.
        set addAll: #('a' 'A' 'bb').
        self assert: set asArray equals: #('a' 'bb').
        self assert: ((set select: [ :each | each size = 2 ]) includes: 'BB') ]
      testDictionary -> [ | table |
        table := self ignoringCase: PluggableDictionary new.
        table at: 'a' put: 1; at: 'A' put: 2.
        self assert: table associations equals: { 'a' -> 2 } ]
    }
  }
}
