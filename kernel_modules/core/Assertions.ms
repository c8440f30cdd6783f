"What tests assert with."
{ module 'Assertions'
  { use 'Standard' }

  "An assertion did not hold. It is no Error, so the code under test cannot catch it by accident."
  TestFailure -> {
    class { refines Exception }
    instance { behavior
      isResumable -> [ false ]
    }
  }

  "Ends a test that neither passes nor fails."
  TestSkipped -> {
    class { refines Exception }
    instance { behavior
      isResumable -> [ false ]
    }
  }

  "The assertions. Each signals TestFailure unless it holds. A condition is a Boolean or a block,
  and a description is a String or a block."
  TestAsserter -> {
    class { refines Object }
    instance { behavior
      assert: -> [ :condition | self assert: condition value identicalTo: true ]
      assert:description: -> [ :condition :description |
        condition value == true ifFalse: [ self signalFailure: description value ].
        self ]
      deny: -> [ :condition | self assert: condition value identicalTo: false ]
      deny:description: -> [ :condition :description |
        self assert: condition value == false description: description ]
      should: -> [ :block | self assert: block ]
      shouldnt: -> [ :block | self deny: block ]

      assert:equals: -> [ :actual :expected |
        self assert: expected = actual description: [ self expected: expected got: actual ] ]
      deny:equals: -> [ :actual :unwanted |
        self deny: unwanted = actual description: [
          'expected anything but ', unwanted printString ] ]
      assert:identicalTo: -> [ :actual :expected |
        self assert: expected == actual description: [
          expected printString = actual printString
            ifTrue: [ 'expected ', expected printString, ' itself but got another object like it' ]
            ifFalse: [ self expected: expected got: actual ] ] ]
      deny:identicalTo: -> [ :actual :unwanted |
        self deny: unwanted == actual description: [
          'expected any object but ', unwanted printString ] ]
      assert:closeTo: -> [ :actual :expected |
        self assert: (actual closeTo: expected) description: [
          self expectedText: 'about ', expected printString got: actual ] ]
      assert:closeTo:precision: -> [ :actual :expected :precision |
        self assert: (actual - expected) abs <= precision description: [
          self expectedText: expected printString, ' within ', precision printString got: actual ] ]
      deny:closeTo: -> [ :actual :unwanted |
        self deny: (actual closeTo: unwanted) description: [
          self expectedText: 'nothing close to ', unwanted printString got: actual ] ]

      assertEmpty: -> [ :collection |
        self assert: collection isEmpty description: [
          self expectedText: 'an empty collection' got: collection ] ]
      denyEmpty: -> [ :collection |
        self deny: collection isEmpty description: [
          self expectedText: 'some elements' got: collection ] ]
      assertCollection:equals: -> [ :actual :expected | self assert: actual equals: expected ]
      denyCollection:equals: -> [ :actual :unwanted | self deny: actual equals: unwanted ]
      assertCollection:hasSameElements: -> [ :actual :expected | | missing extra |
        "Neither order nor repetition counts."
        missing := self elementsOf: expected notIn: actual.
        extra := self elementsOf: actual notIn: expected.
        self assert: missing isEmpty & extra isEmpty description: [
          (self expected: expected got: actual), '; missing ', missing printString, ', extra ',
            extra printString ] ]
      assertCollection:includesAll: -> [ :actual :wanted | | missing |
        missing := self elementsOf: wanted notIn: actual.
        self assert: missing isEmpty description: [
          actual printString, ' lacks ', missing printString ] ]

      should:raise: -> [ :block :exceptions |
        self should: block raise: exceptions withExceptionDo: [ :exception | ] ]
      should:raise:description: -> [ :block :exceptions :description |
        self assert: (self exceptionFrom: block among: exceptions) notNil description: description ]
      should:raise:withExceptionDo: -> [ :block :exceptions :check |
        "The check is given the exception, after the block has been unwound."
        check value: ((self exceptionFrom: block among: exceptions) ifNil: [
          self signalFailure: 'expected ', exceptions printString, ' but nothing was signalled' ]) ]
      should:raise:whoseDescriptionIncludes:description: ->
        [ :block :exceptions :part :description |
          self should: block raise: exceptions withExceptionDo: [ :exception |
            self
              assert: (exception description includesSubstring: part) description: description ] ]
      shouldnt:raise: -> [ :block :exceptions |
        (self exceptionFrom: block among: exceptions) ifNotNil: [ :exception |
          self signalFailure: 'expected no exception but got ', exception description ].
        self ]
      shouldnt:raise:description: -> [ :block :exceptions :description |
        self assert: (self exceptionFrom: block among: exceptions) isNil description: description ]

      fail -> [ self fail: 'the test failed' ]
      fail: -> [ :description | self signalFailure: description value ]
      signalFailure: -> [ :text | TestFailure signal: text ]
      skip -> [ TestSkipped signal ]
      skip: -> [ :reason | TestSkipped signal: reason ]
      skipIf: -> [ :condition | condition value ifTrue: [ self skip ] ]
      skipUnless: -> [ :condition | condition value ifFalse: [ self skip ] ]

      exceptionFrom:among: (private) -> [ :block :exceptions |
        [ block value. nil ] on: exceptions do: [ :exception | exception ] ]
      elementsOf:notIn: (private) -> [ :some :others |
        some asArray reject: [ :each | others includes: each ] ]
      expected:got: (private) -> [ :expected :actual |
        expected printString = actual printString ifTrue: [
          ^'expected ', expected printString, ' (', expected className, ') but got ',
            actual printString, ' (', actual className, '), which is not equal' ].
        self expectedText: expected printString got: actual ]
      expectedText:got: (private) -> [ :expected :actual | | text |
        "Long texts go one above the other, where the eye can compare them."
        text := actual printString.
        expected size + text size <= 60
          ifTrue: [ 'expected ', expected, ' but got ', text ]
          ifFalse: [ 'expected ', expected, (String with: Character lf), ' but got ', text ] ]
    }
  }
}
