"What Pharo's SUnit has, beyond the library's."
{ module 'PharoTests'
  { use 'Standard' }

  { extend TestAsserter instance { behavior
    assert:description:resumable: -> [ :condition :description :resumable |
      self assert: condition description: description ]
    deny:description:resumable: -> [ :condition :description :resumable |
      self deny: condition description: description ]
    should:description: -> [ :block :description | self assert: block description: description ]
    shouldnt:description: -> [ :block :description | self deny: block description: description ]
    assert:closeTo: -> [ :actual :expected |
      self assert: actual closeTo: expected precision: Float defaultComparisonPrecision ]
    assert:closeTo:precision: -> [ :actual :expected :precision |
      self assert: (actual closeTo: expected precision: precision) description: [
        self comparingStringBetween: actual and: expected ] ]
    deny:closeTo: -> [ :actual :unwanted |
      self deny: actual closeTo: unwanted precision: Float defaultComparisonPrecision ]
    deny:closeTo:precision: -> [ :actual :unwanted :precision |
      self deny: (actual closeTo: unwanted precision: precision) description: [
        actual printString, ' is too close to ', unwanted printString ] ]

    assertCollection:includesAny: -> [ :actual :wanted |
      self assert: (actual includesAny: wanted) description: [
        actual printString, ' has none of ', wanted printString ] ]
    denyCollection:includesAny: -> [ :actual :unwanted |
      self deny: (actual includesAny: unwanted) description: [
        actual printString, ' has some of ', unwanted printString ] ]
    denyCollection:includesAll: -> [ :actual :unwanted |
      self deny: (actual includesAll: unwanted) description: [
        actual printString, ' has all of ', unwanted printString ] ]
    denyCollection:hasSameElements: -> [ :actual :unwanted |
      self deny: (actual includesAll: unwanted) & (unwanted includesAll: actual) description: [
        actual printString, ' has just the elements of ', unwanted printString ] ]

    should:raise:whoseDescriptionDoesNotInclude:description: -> [ :block :exceptions :part :text |
      self should: block raise: exceptions withExceptionDo: [ :exception |
        self deny: (exception description includesSubstring: part) description: text ] ]
    should:notTakeMoreThan: -> [ :block :limit | | result |
      "The block is timed, not interrupted."
      self assert: [ result := block value ] timeToRun <= limit description: [
        'the block took more than ', limit printString ].
      result ]
    should:notTakeMoreThanMilliseconds: -> [ :block :limit |
      self should: block notTakeMoreThan: limit milliSeconds ]
    shouldFix: -> [ :block | self should: block raise: Exception ]
    executeShould:inScopeOf: -> [ :block :exceptions |
      [ block value. false ] on: exceptions do: [ :exception | true ] ]
    shouldnt:raise:whoseDescriptionIncludes:description: -> [ :block :exceptions :part :text |
      block on: exceptions do: [ :exception |
        self deny: (exception description includesSubstring: part) description: text ].
      self ]

    shouldnt:raise:whoseDescriptionDoesNotInclude:description: -> [ :block :exceptions :part :text |
      block on: exceptions do: [ :exception |
        self assert: (exception description includesSubstring: part) description: text ].
      self ]
    comparingStringBetween:and: -> [ :actual :expected |
      'Got ', actual printString, ' instead of ', expected printString, '.' ]

    defaultTestError -> [ Error ]
    defaultTestFailure -> [ TestFailure ]
    classForTestResult -> [ TestResult ]
    timeLimit: -> [ :duration | "Tests have no time limit." self ]
    skipOnPharoCITestingEnvironment -> [ self ]
  } }

  { extend TestResource
    instance { behavior
      isAvailable -> [ true ]
      isUnavailable -> [ self isAvailable not ]
    }
    class { behavior
      isAvailable -> [ self current isAvailable ]
      isUnavailable -> [ self isAvailable not ]
      resources -> [ #() ]
    }
  }

  { extend TestResult class { behavior
    error -> [ Error ]
    exError -> [ Error ]
    failure -> [ TestFailure ]
    skip -> [ TestSkipped ]
  } }

  { extend TestCase class { behavior
    testSelectors -> [
      self selectors select: [ :each | (each beginsWith: 'test') and: [ each isUnary ] ] ]
    allTestSelectors -> [ | inherits |
      self isConverted ifFalse: [ ^#() ].
      inherits := self testSelectors isEmpty or: [ self shouldInheritSelectors ].
      (self testSelectors
        union: (inherits ifTrue: [ self superclass allTestSelectors ] ifFalse: [ #() ])) sorted ]
    suite -> [
      TestSuite new
        addTests: (self allTestSelectors collect: [ :each | self selector: each ]);
        yourself ]
    buildSuite -> [ self suite ]
  } }

  { extend TestSuite
    instance { behavior
      { name title: (private) } -> variable
      name: -> [ :name | self title: name. self ]
    }
    class { behavior
      named: -> [ :name | self new name: name ]
    }
  }
}
