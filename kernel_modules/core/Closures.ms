"Blocks: evaluating, looping, cleaning up and handling exceptions."
{ module 'Closures'
  { use 'Standard' }
  Handler (private) -> { from 'Handlers' }
  Runtime (private) -> { from 'Runtime' }

  "A block together with the variables around it."
  Closure -> {
    class { refines Object }
    instance { behavior
      value -> primitive [ "Evaluates the block." self invalidArgumentCount: 0 ]
      value: -> primitive [ :argument | self invalidArgumentCount: 1 ]
      value:value: -> primitive [ :first :second | self invalidArgumentCount: 2 ]
      value:value:value: -> primitive [ :first :second :third | self invalidArgumentCount: 3 ]
      value:value:value:value: -> primitive [ :first :second :third :fourth |
        self invalidArgumentCount: 4 ]
      value:value:value:value:value: -> [ :first :second :third :fourth :fifth |
        self valueWithArguments: { first. second. third. fourth. fifth } ]
      valueWithArguments: -> primitive [ :arguments |
        "Evaluates the block with the elements of an Array."
        self invalidArgumentCount: (Runtime countArguments: arguments) ]
      valueWithArgs: -> [ :arguments | self valueWithArguments: arguments ]
      valueWithPossibleArgs: -> [ :arguments | | fitted |
        "Leaves out the arguments that are too many, and passes nil for those that are missing."
        fitted := Array new: self numArgs.
        0 to: (fitted size min: arguments size) - 1 do: [ :index |
          fitted at: index put: (arguments at: index) ].
        self valueWithArguments: fitted ]
      valueWithExit -> [
        "Passes the receiver a block that leaves it at once."
        self value: [ ^nil ] ]

      cull: -> [ :argument |
        "Evaluates the block with as many of the arguments as it takes."
        self numArgs = 0 ifTrue: [ self value ] ifFalse: [ self value: argument ] ]
      cull:cull: -> [ :first :second |
        self numArgs < 2 ifTrue: [ self cull: first ] ifFalse: [ self value: first value: second ] ]
      cull:cull:cull: -> [ :first :second :third |
        self numArgs < 3
          ifTrue: [ self cull: first cull: second ]
          ifFalse: [ self value: first value: second value: third ] ]
      cull:cull:cull:cull: -> [ :first :second :third :fourth |
        self numArgs < 4
          ifTrue: [ self cull: first cull: second cull: third ]
          ifFalse: [ self value: first value: second value: third value: fourth ] ]

      "How many parameters the block has."
      numArgs -> primitive
      argumentCount -> [ self numArgs ]
      invalidArgumentCount: -> [ :count |
        "Sent in place of an evaluation with the wrong number of arguments."
        self error: 'the block takes ', (Runtime arguments: self numArgs), ', not ',
          (Runtime describe: count) ]
      messageNotUnderstood: -> [ :message | self doesNotUnderstand: message ]

      repeat -> primitive [
        "Evaluates the block again and again, until a `^` or an exception leaves it."
        self invalidArgumentCount: 0 ]
      whileTrue: -> [ :body |
        [ (Runtime truthOf: self value) ifFalse: [ ^nil ]. body value ] repeat ]
      whileFalse: -> [ :body |
        [ (Runtime truthOf: self value) ifTrue: [ ^nil ]. body value ] repeat ]
      whileTrue -> [ [ (Runtime truthOf: self value) ifFalse: [ ^nil ] ] repeat ]
      whileFalse -> [ [ (Runtime truthOf: self value) ifTrue: [ ^nil ] ] repeat ]
      whileNil: -> [ :body | [ self value isNil ] whileTrue: [ body value ] ]
      whileNotNil: -> [ :body | [ self value notNil ] whileTrue: [ body value ] ]
      doWhileTrue: -> [ :condition | | result |
        "Evaluates the receiver, then the condition, and answers the receiver's last value."
        [ result := self value. condition value ] whileTrue.
        result ]
      doWhileFalse: -> [ :condition | self doWhileTrue: [ condition value not ] ]

      ifCurtailed: -> primitive [ :cleanup |
        "Evaluates the receiver, and the cleanup only if a `^` or a handler leaves it early."
        self error: 'a protected block and its cleanup must be blocks without parameters' ]
      ensure: -> [ :cleanup | | result |
        "Evaluates the receiver, and then the cleanup, however the receiver is left. Only the end
        of the program, by `exit:` or an unhandled error, skips the cleanup."
        result := self ifCurtailed: cleanup.
        cleanup value.
        result ]
      on:do: -> [ :exceptions :action |
        "Evaluates the receiver. If that signals one of the exceptions (a class or an
        ExceptionSet), the action runs before anything is unwound, and its value is the answer."
        Handler protect: self from: exceptions with: action ]
      on:do:on:do: -> [ :first :firstAction :second :secondAction |
        "The first clause that fits is taken. Neither protects the other's action."
        self on: (ExceptionSet with: first with: second) do: [ :exception |
          (first handles: exception)
            ifTrue: [ firstAction cull: exception ]
            ifFalse: [ secondAction cull: exception ] ] ]
      on:do:on:do:on:do: -> [ :first :firstAction :second :secondAction :third :thirdAction |
        self
          on: first do: firstAction on: (ExceptionSet with: second with: third) do: [ :exception |
            (second handles: exception)
              ifTrue: [ secondAction cull: exception ]
              ifFalse: [ thirdAction cull: exception ] ] ]
      ifError: -> [ :action |
        "The receiver's value, or after an Error the action's, which may take the Error."
        self on: Error do: action ]
      assert -> [ "Signals AssertionFailure unless the block answers true." self assert: self ]

      isBlock -> [ true ]
      isClosure -> [ true ]
    }
  }
}
