{ module 'sunit_test'
  { use 'Standard' }

  Log -> { expression OrderedCollection new }

  Database -> {
    class { refines TestResource }
    instance { behavior
      setUp -> [ Log add: #open ]
      tearDown -> [ Log add: #close ]
    }
  }

  "Its selectors do not start with `test`, so only SUnitTest runs them."
  Sample -> {
    class { refines TestCase }
    instance { behavior
      setUp -> [ Log add: #setUp ]
      tearDown -> [ Log add: #tearDown ]
      expectedFailures -> [ #(#known #mended) ]
      passes -> [ self assert: true ]
      fails -> [ [ self assert: false ] on: Error do: [ ] ]
      breaks -> [ 1 // 0 ]
      skips -> [ self skip. self fail ]
      known -> [ self fail ]
      mended -> [ self assert: true ]
    }
    class { behavior  resources -> [ { Database } ] }
  }

  SUnitTest -> {
    class { refines TestCase }
    instance { behavior
      setUp -> [ Log removeAll ]
      run:then: -> [ :selectors :check |
        check value: (TestSuite new
          addTests: (selectors collect: [ :each | Sample selector: each ]);
          run) ]
      check:says: -> [ :block :text | | actual |
        "Compares without the assertions, since they are what is being tested."
        actual := [ block value. 'nothing' ] on: TestFailure do: [ :failure | failure messageText ].
        actual = text ifFalse: [ self error: 'the failure said ', actual ] ]

      testResult -> [
        self run: #(#passes #fails #breaks #skips #known #mended) then: [ :result |
          self
            assert: ({ result passed. result failures. result errors. result skipped.
              result expectedDefects. result unexpectedPasses }
                collect: [ :tests | tests collect: [ :test | test selector ] ])
            equals: #((passes) (fails) (breaks) (skips) (known) (mended)).
          self assert: result runCount equals: 5.
          self assert: result printString equals: '1 passed, 3 failed'.
          self deny: result hasPassed ] ]
      testFixtures -> [
        self run: #(#passes #breaks) then: [ :result |
          self assert: Log asArray equals: #(open setUp tearDown setUp tearDown close) ] ]
      testComparisons -> [
        self check: [ self assert: 3 ] says: 'expected true but got 3'.
        self check: [ self deny: [ true ] ] says: 'expected false but got true'.
        self check: [ self assert: false description: [ 'why' ] ] says: 'why'.
        self check: [ self assert: 3 equals: 4 ] says: 'expected 4 but got 3'.
        self check: [ self assert: Object new equals: Object new ]
          says: 'expected an Object (Object) but got an Object (Object), which is not equal'.
        self check: [ self deny: 3 equals: 3 ] says: 'expected anything but 3'.
        self check: [ self assert: 'a' copy identicalTo: 'a' ]
          says: 'expected ''a'' itself but got another object like it'.
        self check: [ self deny: 3 identicalTo: 3 ] says: 'expected any object but 3'.
        self check: [ self assert: 0.1 + 0.2 closeTo: 0.3 ] says: 'nothing'.
        self check: [ self assert: 0.4 closeTo: 0.3 ] says: 'expected about 0.3 but got 0.4'.
        self check: [ self assert: 5 closeTo: 3 precision: 1 ]
          says: 'expected 3 within 1 but got 5' ]
      testCollections -> [
        self check: [ self assertEmpty: #(1) ] says: 'expected an empty collection but got #(1)'.
        self check: [ self denyEmpty: #() ] says: 'expected some elements but got #()'.
        self check: [ self assertCollection: #(2 1) hasSameElements: #(1 2) ] says: 'nothing'.
        self check: [ self assertCollection: #(1 2) hasSameElements: #(2 3) ]
          says: 'expected #(2 3) but got #(1 2); missing #(3), extra #(1)'.
        self check: [ self assertCollection: #(1) includesAll: #(1 2) ] says: '#(1) lacks #(2)' ]
      testExceptions -> [
        self check: [ self should: [ ] raise: Error ]
          says: 'expected Error but nothing was signalled'.
        self check: [ self shouldnt: [ self error: 'x' ] raise: Error ]
          says: 'expected no exception but got Error: x'.
        self check: [ self should: [ 1 // 0 ] raise: Error withExceptionDo: [ :e | self fail: 'y' ] ]
          says: 'y' ]
    }
  }
}
