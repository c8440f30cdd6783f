"A user's class refines XForSubclasses in place of the library's X. It has the instance variables of
Pharo's X, is made as that is, and sends itself what that does, so that overrides are reached and do
not go round in circles. The library's own instances lose none of their speed.

Where the superclasses of a dialect's class disagree, the more specific method wins, and otherwise
that of the first superclass."
{ module 'PharoSubclassing'
  { use 'Standard' }
  { use 'PharoCollectionSubclassing' (public) }
  { use 'PharoSequenceSubclassing' (public) }
  { use 'PharoOrderedSubclassing' (public) }
  { use 'PharoListSubclassing' (public) }
  { use 'PharoHashedSubclassing' (public) }
  { use 'PharoHashTables' (public) }
  { use 'PharoOrderedDictionarySubclassing' (public) }

  "A class with tests of its own inherits only those of an abstract superclass."
  TestCaseForSubclasses -> {
    class { refines TestCase }
    instance { behavior
      assert:equals: -> [ :actual :expected |
        "Pharo asks the actual value, and the library, which words the failure, the expected one."
        actual = expected ifTrue: [ ^self ].
        super assert: actual equals: expected.
        self
          assert: false description: actual printString, ' does not equal ', expected printString ]
    }
    class { behavior
      shouldInheritSelectors -> [ self superclass isAbstract ]
    }
  }
}
