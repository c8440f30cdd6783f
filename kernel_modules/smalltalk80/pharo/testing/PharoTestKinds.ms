"The kinds of test case that Pharo's SUnit offers."
{ module 'PharoTestKinds'
  { use 'Standard' }
  TestCaseForSubclasses (private) -> { from 'PharoSubclassing' }

  "Tests that look classes up by name."
  AbstractEnvironmentTestCase -> {
    class { refines TestCaseForSubclasses }
    instance { behavior
      _testingEnvironment -> [ Smalltalk ]
    }
    class { behavior
      isAbstract -> [ self == AbstractEnvironmentTestCase ]
    }
  }

  "The tests of one class. Pharo's own three, of coverage and protocols, are not among them."
  ClassTestCase -> {
    class { refines AbstractEnvironmentTestCase }
    instance { behavior
      classToBeTested -> abstract
      targetClass -> [ self classToBeTested ]
      selectorsToBeIgnored -> [ #() ]
    }
    class { behavior
      isAbstract -> [ self == ClassTestCase ]
    }
  }

  "Runs each test once for each case of `testParameters`. It counts as one, which fails if any does."
  ParametrizedTestCase -> {
    class { refines TestCaseForSubclasses }
    instance { behavior
      { chosen (private) chosen: (private) } -> variable
      parametersToUse -> [ self chosen ifNil: [ #() ] ]
      parametersToUse: -> [ :parameters | self chosen: parameters. self ]
      setUp -> [ self parametersToUse do: [ :each | each applyTo: self ]. self ]
      runCase -> [ | cases |
        cases := self chosen ifNil: [ self class testParameters expandMatrix ] ifNotNil: [ #() ].
        cases isEmpty ifTrue: [ ^super runCase ].
        cases do: [ :each | (self shallowCopy parametersToUse: each) runCase ].
        self ]
    }
    class { behavior
      isAbstract -> [ self == ParametrizedTestCase ]
      testParameters -> [ ParametrizedTestMatrix new ]
    }
  }

  "A value for one of a test's setters, or a block that makes it."
  ParametrizedTestExpandedParameter -> {
    class { refines Object }
    instance { behavior
      { selector setSelector: (private) } -> variable
      { valuable setValuable: (private) } -> variable
      asTestParameter -> [ self ]
      applyTo: -> [ :test | | value |
        value := self valuable isBlock
          ifTrue: [ self valuable cull: test ]
          ifFalse: [ self valuable ].
        test perform: self selector asMutator with: value ]
      printOn: -> [ :stream | stream print: self selector -> self valuable. self ]
    }
    class { behavior
      selector:valuable: -> [ :selector :valuable |
        self new setSelector: selector; setValuable: valuable; yourself ]
    }
  }

  { extend Association instance { behavior
    asTestParameter -> [ ParametrizedTestExpandedParameter selector: self key valuable: self value ]
  } }

  "Cases to test: every combination of the options, with each of the cases that are spelled out."
  ParametrizedTestMatrix -> {
    class { refines Object }
    instance { behavior
      { cases (private) cases: (private) } -> variable
      { combinations (private) combinations: (private) } -> variable
      addCase: -> [ :parameters |
        self cases: (self cases copyWith: (self parametersFrom: parameters)).
        self ]
      forSelector:addOptions: -> [ :selector :values | | options |
        options := values asArray collect: [ :each | self parametersFrom: { selector -> each } ].
        self combinations: (self cross: self combinations with: options).
        self ]
      expandMatrix -> [ self cross: self combinations with: self cases ]
      * -> [ :other |
        ParametrizedTestMatrix new
          cases: (self cross: self expandMatrix with: other asTestMatrix expandMatrix);
          yourself ]
      asTestMatrix -> [ self ]
      isEmpty -> [ self expandMatrix isEmpty ]
      isNotEmpty -> [ self isEmpty not ]

      parametersFrom: (private) -> [ :pairs |
        pairs asArray collect: [ :each | each asTestParameter ] ]
      cross:with: (private) -> [ :firsts :seconds |
        (firsts isEmpty or: [ seconds isEmpty ]) ifTrue: [ ^firsts, seconds ].
        firsts flatCollect: [ :first | seconds collect: [ :second | first, second ] ] ]
    }
    class { behavior
      new -> [ super new cases: #(); combinations: #(); yourself ]
    }
  }
}
