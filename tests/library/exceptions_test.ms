{ module 'exceptions_test'
  { use 'Standard' }

  Trouble -> { class { refines Error } }
  Question -> { class { refines Notification } instance { behavior  defaultAction -> [ #default ] } }
  Polite -> { class { refines Exception } instance { behavior  defaultAction -> [ self resume: 7 ] } }
  Picky -> {
    class { refines Error }
    class { behavior  handles: -> [ :exception | exception messageText = 'mine' ] }
  }

  "Keeps the order in which things happen."
  TracingTest -> {
    class { refines TestCase }
    instance { behavior
      { trace trace: } -> variable
      setUp -> [ self trace: OrderedCollection new ]
      note: -> [ :event | self trace add: event ]
      assertTrace: -> [ :events | self assert: self trace asArray equals: events ]
    }
  }

  HandlingTest -> {
    class { refines TracingTest }
    instance { behavior
      testNoSignal -> [ self assert: ([ 1 ] on: Error do: [ :e | 2 ]) equals: 1 ]
      testActionAnswersForTheBlock -> [
        self assert: ([ Trouble signal. 1 ] on: Error do: [ :e | 2 ]) equals: 2.
        self assert: ([ Question signal. 1 ] on: Question do: [ 2 ]) equals: 2 ]
      testReturn -> [
        self assert: ([ Trouble signal ] on: Error do: [ :e | e return: 3. 4 ]) equals: 3.
        self assert: ([ Trouble signal ] on: Error do: [ :e | e return. 4 ]) equals: nil ]
      testInnermostFittingHandlerWins -> [
        self
          assert: ([ [ [ Trouble signal ] on: Warning do: [ 1 ] ] on: Trouble do: [ 2 ] ]
            on: Error do: [ 3 ])
          equals: 2 ]
      testActionRunsOutsideItsOwnAndInnerHandlers -> [
        self
          assert: ([ [ [ Question signal ] on: Trouble do: [ #inner ] ]
            on: Question, Trouble do: [ Trouble signal ] ] on: Trouble do: [ #outer ])
          equals: #outer ]
      testHandlerEndsWithItsBlock -> [
        [ 1 ] on: Question do: [ :e | e resume: #stale ].
        [ :exit | [ exit value ] on: Question do: [ :e | e resume: #stale ] ] valueWithExit.
        [ Trouble signal ] on: Question, Trouble do: [ :e | ].
        self assert: Question signal equals: #default ]
      testSets -> [
        self assert: ([ 1 // 0 ] on: Trouble, Warning, ZeroDivide do: [ 1 ]) equals: 1.
        self assert: ([ Trouble signal ] on: Error - ZeroDivide do: [ 1 ]) equals: 1.
        self should: [ [ 1 // 0 ] on: Error - ArithmeticError do: [ 1 ] ] raise: ZeroDivide.
        self assert: (Error, Warning - (Trouble, Halt)) printString
          equals: 'Error, Warning - (Trouble, Halt)' ]
      testOwnHandles -> [
        self assert: ([ self error: 'mine' ] on: Picky do: [ 1 ]) equals: 1.
        self should: [ [ self error: 'other' ] on: Picky do: [ 1 ] ] raise: Error ]
      testBadSelectorIsAnErrorFurtherOut -> [
        self should: [ [ Trouble signal ] on: nil do: [ 1 ] ] raise: MessageNotUnderstood ]
      testClauses -> [
        self assert: ([ 1 // 0 ] on: Trouble do: [ 1 ] on: Error do: [ 2 ]) equals: 2.
        self assert: ([ 1 // 0 ] on: Trouble do: [ 1 ] on: Halt do: [ 2 ] on: Error do: [ 3 ])
          equals: 3.
        self should: [ [ 1 // 0 ] on: ZeroDivide do: [ Trouble signal ] on: Trouble do: [ 2 ] ]
          raise: Trouble ]
      testIfError -> [ self assert: ([ self error: 'x' ] ifError: [ :e | e messageText ]) equals: 'x' ]

      testRetry -> [ | tries |
        tries := 0.
        [ [ (tries := tries + 1) < 3 ifTrue: [ Trouble signal ] ] ensure: [ self note: tries ] ]
          on: Trouble do: [ :e | e retry ].
        self assertTrace: #(1 2 3) ]
      testRetryUsingStaysProtected -> [
        self
          assert: ([ Trouble signal: 'a' ] on: Trouble do: [ :e |
            e messageText = 'a' ifTrue: [ e retryUsing: [ Trouble signal: 'b' ] ].
            e messageText ])
          equals: 'b' ]
      testErrorWhileUnwindingOverridesRetry -> [
        self
          assert: ([ [ Trouble signal ] ensure: [ 1 // 0 ] ] on: Error do: [ :e |
            e class == Trouble ifTrue: [ e retry ].
            #second ])
          equals: #second ]
      testReturnFromAnInnerAction -> [
        self
          assert: ([ Trouble signal ] on: Trouble do: [ :first |
            [ 1 // 0 ] on: ZeroDivide do: [ first return: 1 ].
            2 ])
          equals: 1 ]
      testIsNested -> [
        self deny: ([ Question signal ] on: Question do: [ :e | e isNested ]).
        self assert: ([ [ Question signal ] on: Question do: [ :e | e isNested ] ]
          on: Notification do: [ #unused ]) ]
      testOutsideAHandler -> [ | kept |
        kept := [ Question signal ] on: Question do: [ :e | e ].
        { [ kept return: 1 ]. [ kept retry ]. [ kept pass ]. [ kept resume: 1 ] } do: [ :misuse |
          self should: misuse raise: Error withExceptionDo: [ :e |
            self assert: e messageText equals: 'this Question is not being handled' ] ] ]
    }
  }

  ResumingTest -> {
    class { refines TracingTest }
    instance { behavior
      testResume -> [
        self assert: ([ Question signal + Question signal ] on: Question do: [ :e | e resume: 2 ])
          equals: 4.
        self assert: ([ { Question signal } ] on: Question do: [ :e | e resume ]) equals: #(nil) ]
      testResumeZeroDivide -> [
        self assert: ([ 5 // 0 + 1 ] on: ZeroDivide do: [ :e | e resume: e dividend ]) equals: 6 ]
      testErrorsCannotBeResumed -> [
        self should: [ [ Trouble signal ] on: Trouble do: [ :e | e resume: 1 ] ]
          raise: IllegalResumeAttempt ]
      testDefaultActions -> [
        self assert: Notification signal equals: nil.
        self assert: Question signal equals: #default.
        self assert: Polite signal equals: 7 ]
      testPassResumesAtTheSignal -> [
        [ [ self note: Question signal ] on: Question do: [ :e | e pass. self note: #never ] ]
          on: Question do: [ :e | e resume: 1 ].
        [ self note: Question signal ] on: Question do: [ :e | e pass. self note: #never ].
        self assertTrace: #(1 #default) ]
      testOuterComesBack -> [
        [ [ self note: Question signal ] on: Question do: [ :e | e resume: e outer + 1 ] ]
          on: Question do: [ :e | e resume: 1 ].
        [ self note: Question signal ] on: Question do: [ :e | e resume: { e outer } ].
        self assertTrace: #(2 #(#default)) ]
      testReturnAfterOuterIsFromTheInnerHandler -> [
        self
          assert: ([ ([ Question signal ] on: Question do: [ :e | e outer. e return: 1 ]) + 10 ]
            on: Question do: [ :e | e resume ])
          equals: 11 ]
      testOuterThatReturns -> [
        self
          assert: ([ [ Trouble signal ] on: Trouble do: [ :e | e outer. 1 ] ] on: Error do: [ 2 ])
          equals: 2 ]
      testSignalAgainInsideTheAction -> [
        [ self note: Question signal ] on: Question do: [ :e |
          self note: ([ e signal ] on: Question do: [ e resume: 1 ]).
          self note: ([ e signal ] on: Question do: [ 2 ]).
          e resume: 3 ].
        self assertTrace: #(1 2 3) ]
      testResignalAsSeesInnerHandlers -> [
        [ [ Trouble signal ] on: ZeroDivide do: [ self note: #inner ] ]
          on: Trouble do: [ :e | [ e resignalAs: ZeroDivide new ] ensure: [ self note: #unwound ] ].
        self assertTrace: #(#unwound #inner) ]
      testResignalAsAfterPassResumesAtTheSignal -> [
        [ [ self note: Trouble signal ] on: Trouble do: [ :e | e pass ] ]
          on: Trouble do: [ :e | e resignalAs: Question new ].
        self assertTrace: #(#default) ]
    }
  }

  UnwindingTest -> {
    class { refines TracingTest }
    instance { behavior
      leave -> [ [ [ ^1 ] ifCurtailed: [ self note: #inner ] ] ensure: [ self note: #outer ]. 2 ]
      overrule -> [ [ ^1 ] ensure: [ ^2 ] ]
      escaper -> [ [ ^1 ] ]

      testNormalEnd -> [
        self assert: ([ 1 ] ensure: [ self note: #ensured ]) equals: 1.
        self assert: ([ 2 ] ifCurtailed: [ self note: #curtailed ]) equals: 2.
        self assertTrace: #(#ensured) ]
      testReturnRunsCleanupsInsideOut -> [
        self assert: self leave equals: 1.
        self assertTrace: #(#inner #outer) ]
      testCleanupMayReturn -> [ self assert: self overrule equals: 2 ]
      testActionRunsBeforeUnwinding -> [
        [ [ Trouble signal ] ensure: [ self note: #cleanup ] ] on: Trouble do: [ self note: #action ].
        self assertTrace: #(#action #cleanup) ]
      testResumingDoesNotUnwind -> [
        [ [ Question signal ] ifCurtailed: [ self note: #cleanup ] ]
          on: Question do: [ :e | e resume ].
        self assertTrace: #() ]
      testCleanupSeesTheHandlersAroundIt -> [
        [ [ [ [ Trouble signal ] on: Question do: [ :e | e resume: #tooDeep ] ]
          ensure: [ self note: Question signal ] ]
            on: Question do: [ :e | e resume: #around ] ] on: Trouble do: [ ].
        self assertTrace: #(#around) ]
      testDeadHome -> [ self should: [ self escaper value ] raise: BlockCannotReturn ]
      testCleanupMustBeABlock -> [ self should: [ [ 1 ] ensure: [ :x | ] ] raise: Error ]
    }
  }

  DescribingTest -> {
    class { refines TestCase }
    instance { behavior
      assert:says: -> [ :block :text |
        self assert: (block on: Exception do: [ :e | e description ]) equals: text ]

      testTextAndTag -> [
        self assert: Trouble new messageText equals: nil.
        self assert: [ Trouble signal ] says: 'Trouble'.
        self assert: [ Trouble signal: 'boom' ] says: 'Trouble: boom'.
        self assert: [ self error: 42 ] says: 'Error: 42'.
        self assert: (Trouble new messageText: 'boom'; tag) equals: 'boom'.
        self assert: (Trouble new messageText: 'boom'; tag: 3; tag) equals: 3 ]
      testLocation -> [
        self assert: Trouble new location equals: ''.
        self should: [ #() at: 0 ] raise: Error withExceptionDo: [ :e |
          self assert: (e location includesSubstring: 'exceptions_test.ms:') ] ]
      testNotUnderstood -> [
        self assert: [ 3 frob: 1 ] says: 'MessageNotUnderstood: Integer does not understand #frob:'.
        self assert: [ Trouble frob ]
          says: 'MessageNotUnderstood: Trouble class does not understand #frob' ]
      testState -> [
        self assert: [ #(1) at: 1 ] says: 'SubscriptOutOfBounds: 1 is not a valid index'.
        self assert: [ #(1) copy at: nil put: 1 ]
          says: 'SubscriptOutOfBounds: an UndefinedObject is not a valid index'.
        self assert: [ SubscriptOutOfBounds signalFor: 9 lowerBound: 1 upperBound: 3 in: #() ]
          says: 'SubscriptOutOfBounds: 9 is not between 1 and 3'.
        self assert: [ #(1) at: 0 put: 2 ] says: 'ModificationForbidden: this Array is immutable'.
        self assert: [ #[1] copy at: 0 put: 256 ] says: 'Error: a ByteArray cannot hold 256'.
        self assert: [ #(1) copy size: -1 ] says: 'Error: the size of an Array cannot be -1' ]
      testArguments -> [
        self assert: [ [ :x | ] value ] says: 'Error: the block takes 1 argument, not 0'.
        self assert: [ 3 perform: #+ ] says: 'Error: cannot perform #+ with 0 arguments'.
        self assert: [ 3 perform: 'abs' ] says: 'Error: cannot perform a String, only a selector'.
        self assert: [ [ ] valueWithArguments: 3 ]
          says: 'Error: arguments must be an Array, not an Integer' ]
      testObjectProtocol -> [
        self assert: [ True new ] says: 'Error: True cannot make new instances'.
        self assert: [ 3 assert: [ false ] ] says: 'AssertionFailure: Assertion failed'.
        self assert: [ 3 halt ] says: 'Halt: halt'.
        self assert: [ 3 notify: 'hm' ] says: 'Warning: hm'.
        self should: [ 3 subclassResponsibility ] raise: SubclassResponsibility.
        self should: [ 3 shouldNotImplement ] raise: ShouldNotImplement ]
    }
  }
}
