"Test cases, suites and results."
{ module 'SUnit'
  { use 'Standard' }

  "Refine it, and write one unary method for each test, with a selector that starts with `test`.
  `msc test` runs each in a new instance, between `setUp` and `tearDown`."
  TestCase -> {
    class { refines TestAsserter }
    instance { behavior
      { name (private) name: (private) } -> variable
      { body (private) body: (private) } -> variable
      selector -> [ "The selector of the test that this instance runs." self name ]
      testSelector -> [ self name ]

      setUp -> [ "Runs before each test." self ]
      tearDown -> [ "Runs after each test, whatever became of the test or of `setUp`." self ]
      expectedFailures -> [
        "The selectors of tests that are known to fail. Such a test fails if it passes."
        #() ]
      shouldPass -> [ (self expectedFailures includes: self name) not ]

      performTest -> [ "Sends the test's own message." self body value: self ]
      runCase -> [
        "Runs the test and handles nothing. Override it to run every test inside something."
        self class resources do: [ :resource | resource current ].
        [ self setUp. self performTest ] ensure: [ self tearDown ] ]
      run -> [ "Answers a TestResult." (TestSuite new addTest: self; yourself) run ]
      run: -> [ :result | result runCase: self ]
      resources -> [ self class resources ]
      printOn: -> [ :stream |
        stream nextPutAll: self className; nextPutAll: '>>'; print: self name ]
    }
    class { behavior
      selector: -> [ :selector | self selector: selector with: [ :test | test perform: selector ] ]
      selector:with: -> [ :selector :block |
        "A test that runs by giving itself to the block, which needs no `perform:`."
        self new name: selector; body: block; yourself ]
      run: -> [ :selector | (self selector: selector) run ]
      isAbstract -> [
        "Whether the tests are only for subclasses to inherit. Write `self == MyTest`, since
        subclasses inherit this method too."
        self == TestCase ]
      shouldInheritSelectors -> [
        "Whether a class that has tests of its own also runs those that it inherits."
        true ]
      resources -> [ "The TestResource classes that the tests need." #() ]
    }
  }

  "Something costly that many tests share. It is set up once, and torn down when the run ends."
  TestResource -> {
    class { refines TestAsserter }
    instance { behavior
      setUp -> [ self ]
      tearDown -> [ self ]
    }
    class { behavior
      { shared (private) shared: (private) } -> variable
      current -> [ self shared ifNil: [ self shared: (self new setUp; yourself) ] ]
      reset -> [
        "Tears the resource down, if it has been set up."
        self shared ifNotNil: [ :resource | self shared: nil. resource tearDown ].
        self ]
    }
  }

  "Tests and other suites, to run from a program."
  TestSuite -> {
    class { refines Object }
    instance { behavior
      { tests tests: (private) } -> variable
      addTest: -> [ :test | self tests add: test ]
      addTests: -> [ :tests | self tests addAll: tests ]
      resources -> [ self tests inject: #() into: [ :all :test | all, test resources asArray ] ]
      run -> [ | result |
        "Answers a TestResult."
        result := TestResult new.
        [ self run: result ] ensure: [ self resources do: [ :resource | resource reset ] ].
        result ]
      run: -> [ :result | self tests do: [ :test | test run: result ] ]
    }
    class { behavior
      new -> [ super new tests: OrderedCollection new; yourself ]
    }
  }

  "Internal. What became of one test."
  TestOutcome -> {
    class { refines Object }
    instance { behavior
      { test test: (private) } -> variable
      "#passed, #failure, #error, #skipped, #expectedFailure or #unexpectedPass."
      { status status: (private) } -> variable
      { text text: (private) } -> variable
      { location location: (private) } -> variable

      run (private) -> [
        [ self test runCase ]
          on: TestFailure
          do: [ :failure | self note: #failure from: failure ]
          on: TestSkipped
          do: [ :skip | self note: #skipped from: skip ]
          on: Error, Halt
          do: [ :error | self note: #error from: error ].
        (self status == #skipped or: [ self test shouldPass ]) ifFalse: [ self expectFailure ] ]
      note:from: (private) -> [ :status :exception |
        "The first problem is the one to show, though `tearDown` may then run into another."
        (self status == #passed or: [ self status == #skipped ]) ifFalse: [ ^self ].
        self status: status; location: exception location.
        self text: (status == #error
          ifTrue: [ exception description ]
          ifFalse: [ (exception messageText ifNil: [ '' ]) displayString ]) ]
      expectFailure (private) -> [
        self status == #passed
          ifTrue: [ self status: #unexpectedPass; text: 'passed, but is among expectedFailures' ]
          ifFalse: [ self status: #expectedFailure ] ]
    }
    class { behavior
      of: -> [ :test | self new test: test; status: #passed; text: ''; location: ''; run; yourself ]
    }
  }

  "The tests that have run, sorted by what became of them."
  TestResult -> {
    class { refines Object }
    instance { behavior
      { outcomes (private) outcomes: (private) } -> variable
      runCase: -> [ :test | self outcomes add: (TestOutcome of: test). self ]

      passed -> [ self testsWith: #passed ]
      failures -> [ "The tests in which an assertion did not hold." self testsWith: #failure ]
      errors -> [ "The tests that signalled an Error." self testsWith: #error ]
      skipped -> [ self testsWith: #skipped ]
      expectedDefects -> [ self testsWith: #expectedFailure ]
      unexpectedPasses -> [ self testsWith: #unexpectedPass ]
      defects -> [ self errors, self failures, self unexpectedPasses ]

      runCount -> [ self outcomes size - self skippedCount ]
      passedCount -> [ self passed size ]
      failureCount -> [ self failures size ]
      errorCount -> [ self errors size ]
      skippedCount -> [ self skipped size ]
      expectedDefectCount -> [ self expectedDefects size ]
      unexpectedPassCount -> [ self unexpectedPasses size ]
      hasPassed -> [ self defects isEmpty ]
      hasFailures -> [ self failureCount > 0 ]
      hasErrors -> [ self errorCount > 0 ]
      printOn: -> [ :stream |
        stream print: self passedCount; nextPutAll: ' passed, '.
        stream print: self defects size; nextPutAll: ' failed' ]

      testsWith: (private) -> [ :status |
        (self outcomes asArray select: [ :each | each status == status ])
          collect: [ :each | each test ] ]
    }
    class { behavior
      new -> [ super new outcomes: OrderedCollection new; yourself ]
    }
  }
}
